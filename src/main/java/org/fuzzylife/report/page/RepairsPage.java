package org.fuzzylife.report.page;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;
import org.fuzzylife.analysis.Finding;
import org.fuzzylife.analysis.Result;
import org.fuzzylife.analysis.result.Basis;
import org.fuzzylife.analysis.result.Quantity;
import org.fuzzylife.analysis.result.RepairResult;
import org.fuzzylife.analysis.result.Wording;
import org.fuzzylife.gof.RepairTests;
import org.jspecify.annotations.Nullable;

/** Lays out a log of repairs. */
final class RepairsPage {
  private RepairsPage() {}

  static void add(Page page, Result result, RepairResult repairs) {
    Basis basis = result.basis();
    String interval = Wording.percent(repairs.fit().level()) + " interval";
    List<List<String>> parameters =
        page.table(List.of("Power law", "MLE", interval, "Bayes", interval));
    repairs
        .parameters()
        .forEach(
            (name, quantity) ->
                parameters.add(
                    row(FitPage.parameterName(name, basis), quantity, repairs.bayes().get(name))));
    page.say(
        "An asset is expected to have (age / scale)^shape repairs by each age."
            + (repairs.bayes().values().stream().anyMatch(Quantity::isMedian)
                ? " * The posterior median, where its mean does not exist."
                : ""));
    List<List<String>> means =
        page.table(
            List.of(
                basis.heading("Repairs per asset by the age"),
                "observed",
                interval,
                "fitted",
                interval));
    for (int i = 0; i < repairs.expected().size(); i++) {
      means.add(
          row(
              Wording.exact(repairs.expected().get(i).at()),
              repairs.meanCumulative().get(i).quantity(),
              repairs.expected().get(i).quantity()));
    }
    Map<String, Quantity> ahead =
        new LinkedHashMap<>(
            Map.of(basis.heading("time between repairs now"), repairs.betweenRepairs()));
    for (RepairResult.Ahead one : repairs.ahead()) {
      String within = " within " + basis.age(Wording.exact(one.horizon()));
      ahead.put("repairs" + within, one.expected());
      ahead.put("time between repairs" + within, one.betweenRepairs());
    }
    QuantityTable.add(page, "", ahead, repairs.fit().level(), false);
    List<List<String>> tests = page.table(List.of("Test of", "statistic", "p-value"));
    BiConsumer<String, RepairTests.Outcome> add =
        (name, test) ->
            tests.add(
                List.of(
                    name,
                    Wording.number(test.statistic()),
                    Wording.pValue(test.pValue(), 4, 1 - repairs.fit().level())));
    add.accept("no trend (Laplace)", repairs.trend());
    add.accept("the power law (Cramér-von Mises)", repairs.powerLaw());
    add.accept("like assets (Dean)", repairs.scatter());
    page.say(result, finding -> finding.code().equals("model_not_rejected"));
  }

  private static List<String> row(String name, @Nullable Quantity one, @Nullable Quantity other) {
    List<String> row = new ArrayList<>(List.of(name));
    for (Quantity quantity : Arrays.asList(one, other)) {
      row.addAll(
          quantity == null || Double.isNaN(quantity.estimate())
              ? List.of("-", "-")
              : List.of(Wording.cell(quantity), Wording.interval(quantity, quantity.interval())));
    }
    return row;
  }

  /** A group's cells in the table of groups, by heading. */
  static Map<String, String> cells(Result group, RepairResult repairs) {
    Map<String, String> cells = new LinkedHashMap<>();
    repairs
        .parameters()
        .forEach(
            (name, quantity) ->
                cells.put(
                    FitPage.parameterName(name, group.basis()),
                    Wording.estimate(quantity)
                        + " ("
                        + Wording.interval(quantity, quantity.interval())
                        + ")"));
    cells.put("between repairs", Wording.estimate(repairs.betweenRepairs()));
    repairs
        .ahead()
        .forEach(
            one ->
                cells.put(
                    "repairs within " + Wording.exact(one.horizon()),
                    Wording.cell(one.expected()) + " (" + Wording.interval(one.range()) + ")"));
    cells.put("verdict", group.findings(Finding.Topic.AGEING).get(0).code().replace('_', ' '));
    return cells;
  }
}
