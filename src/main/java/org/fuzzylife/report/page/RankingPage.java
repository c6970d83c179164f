package org.fuzzylife.report.page;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.fuzzylife.analysis.Finding;
import org.fuzzylife.analysis.Result;
import org.fuzzylife.analysis.result.Ranked;
import org.fuzzylife.analysis.result.TestsResult;
import org.fuzzylife.analysis.result.Wording;

/** Lays out a ranking. */
final class RankingPage {
  private RankingPage() {}

  static void add(Page page, Result result) {
    List<Ranked> ranking = result.models();
    Ranked.Score best = ranking.get(0).score();
    if (best == null) {
      page.gap();
      page.say("No distribution could be fitted with all its parameters free, so none is ranked.");
    } else {
      addTable(page, result, best);
    }
    addReasons(page, ranking);
  }

  private static void addTable(Page page, Result result, Ranked.Score best) {
    List<Ranked> ranking = result.models();
    boolean tested = ranking.stream().anyMatch(entry -> entry.tests() != null);
    List<String> heading =
        new ArrayList<>(
            List.of(
                "Distribution",
                "AIC",
                "above best",
                "BIC",
                result.basis().heading(Wording.lifeName(best.estimates().firstLife().at()))));
    heading.addAll(tested ? List.of("KS p", "AD p", "chi-sq p") : List.of());
    List<List<String>> rows = page.table(heading);
    ranking.forEach(entry -> rows.add(row(entry, tested, 1 - result.level())));
    page.gap();
    page.say(result, Finding.Topic.RANKING);
  }

  private static void addReasons(Page page, List<Ranked> ranking) {
    Map<String, List<String>> reasons = new LinkedHashMap<>();
    ranking.stream()
        .filter(entry -> !entry.reason().isEmpty())
        .forEach(
            entry ->
                reasons
                    .computeIfAbsent(entry.reason(), reason -> new ArrayList<>())
                    .add(entry.model().title()));
    reasons.forEach(
        (reason, names) -> page.say(Wording.capital(String.join(", ", names)) + ": " + reason));
  }

  private static List<String> row(Ranked entry, boolean tested, double significance) {
    Ranked.Score score = entry.score();
    if (score == null) {
      return List.of(entry.model().title(), "not fitted");
    }
    List<String> cells = new ArrayList<>(List.of(entry.model().title()));
    DoubleStream.of(score.aic(), score.aboveBest(), score.bic())
        .forEach(value -> cells.add(String.format(Locale.ROOT, "%.2f", value)));
    cells.add(Wording.estimate(score.estimates().firstLife().quantity()));
    if (tested) {
      Optional<TestsResult> tests = Optional.ofNullable(entry.tests());
      Stream.of(
              tests.map(TestsResult::ks),
              tests.map(TestsResult::ad),
              tests.map(TestsResult::chiSquare))
          .forEach(
              test ->
                  cells.add(
                      test.map(found -> Wording.pValue(found.pValue(), 4, significance))
                          .orElse("-")));
    }
    return cells;
  }
}
