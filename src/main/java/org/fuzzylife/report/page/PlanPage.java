package org.fuzzylife.report.page;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.fuzzylife.analysis.Result;
import org.fuzzylife.analysis.result.Basis;
import org.fuzzylife.analysis.result.Plan;
import org.fuzzylife.analysis.result.Quantity;
import org.fuzzylife.analysis.result.Returns;
import org.fuzzylife.analysis.result.Wording;
import org.fuzzylife.region.ScaleBound;
import org.fuzzylife.reliability.Replacement;

/** Lays out a plan. */
final class PlanPage {
  private PlanPage() {}

  static void add(Page page, Result result, Plan plan) {
    page.gap();
    Basis basis = result.basis();
    page.say(
        "Plan for "
            + plan.source()
            + (basis.has(Basis.Doubt.MODEL_REJECTED)
                ? ". The model is rejected, so do not act on this table."
                : "."));
    Map<String, Quantity> quantities = new LinkedHashMap<>();
    plan.forecasts()
        .forEach(forecast -> quantities.put(name(forecast, basis), forecast.expected()));
    Returns returns = plan.returns();
    Stream.ofNullable(returns)
        .flatMap(some -> some.costs().stream())
        .forEach(
            cost ->
                quantities.put(
                    "their cost within " + basis.age(Wording.exact(cost.horizon())),
                    cost.expected()));
    Plan.Renewal renewal = plan.renewal();
    if (renewal != null) {
      quantities.put(basis.heading("replacement age"), renewal.age());
      quantities.put("cost rate", renewal.costRate());
      // Under minimal repair these would price a new unit at the cost of a repair.
      if (renewal.saving().estimate() >= 0 || renewal.costs().policy() == Replacement.Policy.AGE) {
        quantities.put("run to failure", renewal.runToFailureCostRate());
        quantities.put("share saved", renewal.saving());
      }
    }
    QuantityTable.add(
        page,
        renewal == null ? "" : "policy: " + Wording.policy(renewal.costs().policy()),
        quantities,
        quantities.values().iterator().next().interval() == null ? Double.NaN : plan.level(),
        plan.model().uncertainty() instanceof ScaleBound);
    if (renewal != null) {
      page.explain(
          "Cost rate: one unit's long-run cost, divided by its "
              + (basis.unit().isEmpty() ? "time" : basis.unit())
              + " in service."
              + (quantities.containsKey("run to failure")
                  ? " Run to failure: the same with no planned replacement."
                  : ""));
    }
    if (returns != null && !returns.periods().isEmpty()) {
      List<List<String>> rows =
          page.table(List.of(basis.heading("Coming period"), "failures expected", "allow for"));
      returns
          .periods()
          .forEach(
              period ->
                  rows.add(
                      List.of(
                          Wording.exact(period.horizon()),
                          Wording.cell(period.expected()),
                          Wording.interval(period.range()))));
    }
  }

  /** A group's cells in the table of groups, by heading. */
  static Map<String, String> cells(Result group, Plan plan) {
    Map<String, String> cells = new LinkedHashMap<>();
    plan.forecasts()
        .forEach(
            forecast ->
                cells.put(
                    name(forecast, group.basis()),
                    Wording.cell(forecast.expected())
                        + " ("
                        + Wording.interval(forecast.range())
                        + ")"));
    Plan.Renewal renewal = plan.renewal();
    if (renewal != null) {
      String verdict = group.replacementVerdict().code();
      cells.put(
          group.basis().heading("replace at"),
          Double.isFinite(renewal.age().estimate())
              ? Wording.cell(renewal.age())
              : verdict.equals("does_not_pay") ? "never" : "-");
      cells.put("share saved", Wording.estimate(renewal.saving()));
      cells.put("verdict", verdict.replace('_', ' '));
    }
    return cells;
  }

  private static String name(Plan.Forecast forecast, Basis basis) {
    return "failures within " + basis.age(Wording.exact(forecast.horizon()));
  }
}
