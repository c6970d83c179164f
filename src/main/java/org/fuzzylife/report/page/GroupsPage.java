package org.fuzzylife.report.page;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.fuzzylife.analysis.Result;
import org.fuzzylife.analysis.result.Basis;
import org.fuzzylife.analysis.result.Census;
import org.fuzzylife.analysis.result.Estimates;
import org.fuzzylife.analysis.result.Fitted;
import org.fuzzylife.analysis.result.Grouping;
import org.fuzzylife.analysis.result.Ranked;
import org.fuzzylife.analysis.result.TestsResult;
import org.fuzzylife.analysis.result.Wording;
import org.jspecify.annotations.Nullable;

/** Lays out groups or failure modes as one table. */
final class GroupsPage {
  private GroupsPage() {}

  static void add(Page page, Result result, Grouping grouping) {
    Result example =
        result.groups().values().stream()
            .filter(group -> group.error().isEmpty())
            .findFirst()
            .orElseThrow();
    List<List<String>> rows =
        page.table(
            Stream.concat(
                    Stream.of(
                        grouping.column(),
                        result.assets() > 0 ? "assets" : "units",
                        result.assets() > 0 ? "repairs" : "failed"),
                    cells(example).keySet().stream())
                .toList());
    result
        .groups()
        .forEach(
            (name, group) -> {
              Census census = group.census().orElseThrow();
              List<String> row =
                  new ArrayList<>(
                      List.of(
                          name,
                          Long.toString(result.assets() > 0 ? group.assets() : census.units()),
                          Long.toString(census.failures())));
              group
                  .error()
                  .ifPresentOrElse(
                      why -> row.add("no estimate: " + why.split("(?<=\\.) |, so ", 2)[0]),
                      () -> row.addAll(cells(group).values()));
              rows.add(row);
            });
    page.explainMarks("in that group");
  }

  /** A group's cells by heading. The groups of one request all have the same headings. */
  private static Map<String, String> cells(Result group) {
    if (group.repairs().isPresent()) {
      return RepairsPage.cells(group, group.repairs().get());
    }
    if (group.plan().isPresent()) {
      return PlanPage.cells(group, group.plan().get());
    }
    Map<String, String> cells = new LinkedHashMap<>();
    group
        .fitted()
        .ifPresentOrElse(
            fitted -> addEstimates(cells, fitted, group.basis(), group.timesWereChosen()),
            () -> addRanking(cells, group.models()));
    if (group.comparison().isPresent()) {
      cells.put(
          "Bayes shape",
          Wording.estimate(
              group
                  .bayesResult()
                  .map(bayes -> bayes.estimates().parameters().get("shape"))
                  .orElse(null)));
    }
    if (group.comparison().isPresent() || group.tests().isPresent()) {
      cells.put("AD p", pValue(group.testsResult().orElse(null)));
    }
    return cells;
  }

  private static void addEstimates(
      Map<String, String> cells, Fitted fitted, Basis basis, boolean atTimes) {
    Estimates estimates = fitted.estimates();
    estimates
        .parameters()
        .forEach(
            (name, quantity) -> {
              cells.put(FitPage.parameterName(name, basis), Wording.estimate(quantity));
              if (cells.size() == 1) {
                cells.put(
                    Wording.percent(fitted.level()) + " interval",
                    Wording.interval(quantity, quantity.surest())
                        + (quantity.calibrated() == null ? "" : " (calibrated)"));
              }
            });
    cells.put(
        basis.heading(Wording.lifeName(estimates.firstLife().at())),
        Wording.cell(estimates.firstLife().quantity()));
    cells.put("MTTF", Wording.cell(estimates.mttf()));
    if (atTimes) {
      estimates
          .reliability()
          .forEach(
              row -> cells.put(FitPage.reliabilityName(row, basis), Wording.cell(row.quantity())));
    }
  }

  private static void addRanking(Map<String, String> cells, List<Ranked> ranking) {
    Ranked.Score next = ranking.get(1).score();
    cells.put("lowest AIC", ranking.get(0).model().title());
    cells.put("its AD p", pValue(ranking.get(0).tests()));
    cells.put("next", next == null ? "-" : ranking.get(1).model().title());
    cells.put("AIC above", next == null ? "-" : Wording.number(next.aboveBest()));
  }

  private static String pValue(@Nullable TestsResult tests) {
    return tests == null ? "-" : Wording.pValue(tests.ad().pValue(), 4, tests.significance());
  }
}
