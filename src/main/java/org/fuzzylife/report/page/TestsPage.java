package org.fuzzylife.report.page;

import java.util.List;
import org.fuzzylife.analysis.Comparison;
import org.fuzzylife.analysis.ComparisonTable;
import org.fuzzylife.analysis.Finding;
import org.fuzzylife.analysis.Result;
import org.fuzzylife.analysis.result.TestsResult;
import org.fuzzylife.analysis.result.Wording;
import org.fuzzylife.fuzzy.Interval;
import org.fuzzylife.gof.Tests;
import org.fuzzylife.numeric.Numbers;

/** Lays out the tests and the comparison with the empirical reliability. */
final class TestsPage {
  private TestsPage() {}

  static void addTests(Page page, Result result, TestsResult found) {
    Tests tests = found.tests();
    boolean textbook = found.ad().textbook().isPresent();
    List<List<String>> rows =
        page.table(
            List.of(
                "Test ("
                    + tests.bootstrap().replicates()
                    + " replicates"
                    + (tests.failedReplicates() > 0
                        ? ", " + tests.failedReplicates() + " not fitted)"
                        : ")"),
                "statistic",
                "p-value",
                "Monte Carlo error",
                textbook ? "p if parameters were known" : ""));
    rows.add(row("Kolmogorov-Smirnov", found.ks(), textbook, found.significance()));
    rows.add(row("Anderson-Darling", found.ad(), textbook, found.significance()));
    if (found.chiSquare() != null) {
      rows.add(
          row(
              "chi-square, " + tests.bins() + " bins",
              found.chiSquare(),
              textbook,
              found.significance()));
    }
    if (!found.rejected()) {
      page.say(result, Finding.Topic.FIT);
    }
  }

  private static List<String> row(
      String name, TestsResult.Test test, boolean textbook, double significance) {
    return List.of(
        name,
        Wording.number(test.statistic()),
        Wording.pValue(test.pValue(), 3, significance),
        Numbers.rounded(test.pValueError(), 1),
        textbook ? Wording.pValue(test.textbook().orElse(0), 3, significance) : "");
  }

  static void addComparison(Page page, Result result, ComparisonTable table, int mostRows) {
    List<Comparison.Line> lines = table.comparison().lines();
    if (lines.isEmpty()) {
      return;
    }
    String method = result.fitResult().orElseThrow().methodName();
    int most = result.timesWereChosen() ? lines.size() : mostRows;
    String title =
        lines.size() > most ? "R(t), " + most + " of " + lines.size() + " times" : "R(t)";
    List<List<String>> rows =
        page.table(List.of(result.basis().heading(title), "empirical", method, "Bayes"));
    Page.spread(lines.size(), most)
        .mapToObj(lines::get)
        .forEach(
            line ->
                rows.add(
                    List.of(
                        Wording.exact(line.time()),
                        Wording.number(line.empirical()),
                        Wording.number(line.mle()),
                        Wording.number(line.bayes()))));
    rows.add(
        List.of(
            "RMS distance", "", Wording.number(table.rmsMle()), Wording.number(table.rmsBayes())));
    double entry = table.comparison().empirical().conditionalOn();
    if (entry > 0) {
      page.say(
          "These are conditional on surviving to "
              + Wording.exact(entry)
              + ", the earliest entry age.");
    }
    ComparisonTable.OnRamp fuzzy = table.onRamp();
    if (fuzzy != null) {
      page.say(
          "Fuzzy reliability on the ramp "
              + result
                  .basis()
                  .age(Wording.interval(new Interval(fuzzy.ramp().from(), fuzzy.ramp().to())))
              + " (Al-Saadoon): "
              + method
              + " "
              + Wording.number(fuzzy.mle().reliability())
              + (fuzzy.bayes() == null
                  ? ""
                  : ", Bayes " + Wording.number(fuzzy.bayes().reliability()))
              + ".");
    }
  }
}
