package org.fuzzylife.report.page;

import org.fuzzylife.Internal;
import org.fuzzylife.analysis.Finding;
import org.fuzzylife.analysis.Result;
import org.fuzzylife.numeric.Numbers;

/** Lays out a whole result, section by section. */
@Internal
public final class Pages {
  /** The rows of a long table that one screen has room for. */
  public static final int SCREEN_ROWS = 4;

  private Pages() {}

  /** The page, with long tables cut to about so many rows. */
  public static Page of(Result result, int mostRows) {
    Page page = new Page();
    result
        .census()
        .ifPresent(
            census ->
                page.say(
                    result.source()
                        + ": "
                        + (result.assets() > 0
                            ? Numbers.counted(census.failures(), "repair")
                                + " of "
                                + Numbers.counted(result.assets(), "asset")
                            : Numbers.counted(census.sample().size(), "record")
                                + ", "
                                + Numbers.counted(census.units(), "unit")
                                + " ("
                                + census.failures()
                                + " failed, "
                                + census.suspensions()
                                + " suspended)")));
    result.reading().ifPresent(reading -> page.say(reading.summary()));
    page.gap();
    page.say(result, finding -> isAnswer(finding, result));
    result.grouping().ifPresent(grouping -> GroupsPage.add(page, result, grouping));
    result.fitted().ifPresent(first -> FitPage.add(page, result, first));
    EffectsPage.add(page, result);
    result.repairs().ifPresent(repairs -> RepairsPage.add(page, result, repairs));
    result.testsResult().ifPresent(tests -> TestsPage.addTests(page, result, tests));
    if (!result.ranked().isEmpty() && (result.fit().isEmpty() || mostRows > SCREEN_ROWS)) {
      RankingPage.add(page, result);
    }
    result
        .comparisonTable()
        .ifPresent(table -> TestsPage.addComparison(page, result, table, mostRows));
    result.prediction().ifPresent(prediction -> PredictionPage.add(page, result, prediction));
    result.possibility().ifPresent(law -> PredictionPage.add(page, law));
    result.plan().ifPresent(plan -> PlanPage.add(page, result, plan));
    result.study().ifPresent(study -> StudyPage.add(page, study));
    page.explainMarks("in the records");
    return page;
  }

  /** Whether a finding leads the page. The others stand beside their tables, or are in them. */
  private static boolean isAnswer(Finding finding, Result result) {
    return switch (finding.topic()) {
      case REPLACEMENT, FORECAST, CHOICE, PARTS, EFFECTS, BASIS, GROUPS -> true;
      case AGEING -> result.plan().isEmpty();
      case FIT -> finding.code().equals("model_rejected");
      case LIVES ->
          finding.code().equals("extrapolated")
              || (finding.code().equals("life") && result.census().isPresent());
      default -> false;
    };
  }
}
