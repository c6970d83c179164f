package org.fuzzylife.report.fields;

import java.util.List;
import java.util.Optional;
import org.fuzzylife.analysis.result.FittedReturns;
import org.fuzzylife.analysis.result.RepairResult;
import org.fuzzylife.analysis.result.Wording;
import org.fuzzylife.gof.RepairTests;

/** Names the fields of a log of repairs, and of a warranty chart. */
final class FieldRecordFields {
  private final Fields out;
  private final QuantityFields quantities;

  FieldRecordFields(Fields out) {
    this.out = out;
    quantities = new QuantityFields(out);
  }

  void repairs(RepairResult repairs) {
    out.count("assets", repairs.log().assets().size());
    out.number("level", repairs.fit().level());
    out.number("log_likelihood", repairs.fit().logLikelihood());
    out.object("parameters", () -> repairs.parameters().forEach(quantities::named));
    if (!repairs.bayes().isEmpty()) {
      out.object(
          "bayes",
          () -> out.object("parameters", () -> repairs.bayes().forEach(quantities::named)));
    }
    quantities.list("mean_cumulative", "time", repairs.meanCumulative());
    quantities.list("expected_repairs", "time", repairs.expected());
    quantities.named("time_between_repairs", repairs.betweenRepairs());
    out.rowsAt(
        "forecast",
        "horizon",
        repairs.ahead(),
        RepairResult.Ahead::horizon,
        ahead -> {
          quantities.named("expected_repairs", ahead.expected());
          out.interval("prediction_interval", ahead.range());
          quantities.named("time_between_repairs", ahead.betweenRepairs());
        });
    test("trend", repairs.trend());
    test("power_law", repairs.powerLaw());
    test("scatter", repairs.scatter());
    Optional.ofNullable(repairs.saved()).ifPresent(model -> out.model("model", model));
  }

  private void test(String key, RepairTests.Outcome test) {
    out.object(
        key,
        () -> {
          out.number("statistic", test.statistic());
          out.number("p_value", test.pValue());
        });
  }

  void warranty(FittedReturns returns) {
    out.text("ages", Wording.name(returns.chart().ages()));
    out.rows(
        "shipments",
        returns.chart().rows(),
        row -> new Fields.Row("", List.of(row.period()), null),
        row -> {
          out.text("period", row.period());
          out.count("units", row.units());
          out.count("returns", row.returned());
          out.number("fitted_returns", returns.of(row));
        });
  }
}
