package org.fuzzylife.report.page;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.fuzzylife.analysis.Study;
import org.fuzzylife.analysis.StudyResult;
import org.fuzzylife.analysis.result.Wording;
import org.fuzzylife.numeric.Numbers;

/** Lays out a study: a table for each design. */
final class StudyPage {
  private StudyPage() {}

  static void add(Page page, StudyResult found) {
    Study study = found.study();
    page.say(
        study.replicates()
            + " samples of each size from a Weibull of shape "
            + Wording.exact(study.truth().shape())
            + " and scale "
            + Wording.exact(found.scale())
            + ". Priors: shape "
            + study.bayes().shapePrior()
            + ", rate "
            + study.bayes().ratePrior()
            + ". Coverage and median width are of "
            + Wording.percent(study.bayes().level())
            + " intervals; Monte Carlo errors are in brackets.");
    Map<String, List<List<String>>> tables = new HashMap<>();
    for (StudyResult.Row row : found.rows()) {
      Study.Result result = row.result();
      tables
          .computeIfAbsent(
              row.name(),
              design -> {
                page.gap();
                page.say(Wording.capital(design));
                return page.table(
                    List.of("size", "", "", "bias", "MSE", "coverage", "width", "no estimate"));
              })
          .add(
              List.of(
                  Integer.toString(row.design().size()),
                  Wording.method(result.method(), false),
                  result
                      .quantity()
                      .replace("reliability", "R(" + Wording.exact(study.time()) + ")"),
                  cell(result.bias()),
                  cell(result.mse()),
                  cell(result.coverage()),
                  cell(result.width()),
                  Integer.toString(result.noEstimate())));
    }
  }

  private static String cell(Study.Figure figure) {
    return Double.isFinite(figure.value())
        ? Numbers.rounded(figure.value(), 3)
            + " ("
            + Numbers.rounded(Double.isFinite(figure.error()) ? figure.error() : Double.NaN, 1)
            + ")"
        : "-";
  }
}
