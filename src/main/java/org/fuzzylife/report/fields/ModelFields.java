package org.fuzzylife.report.fields;

import java.util.Optional;
import org.fuzzylife.analysis.Finding;
import org.fuzzylife.analysis.Result;
import org.fuzzylife.analysis.result.Derivation;
import org.fuzzylife.analysis.result.Plan;
import org.fuzzylife.analysis.result.PossibilityResult;
import org.fuzzylife.analysis.result.Prediction;
import org.fuzzylife.analysis.result.Quantity;
import org.fuzzylife.analysis.result.RateResult;
import org.fuzzylife.analysis.result.Returns;
import org.fuzzylife.analysis.result.Wording;

/** Names the fields of what follows from a model: a prediction, a possibility law or a plan. */
final class ModelFields {
  private final Fields out;
  private final QuantityFields quantities;

  ModelFields(Fields out) {
    this.out = out;
    quantities = new QuantityFields(out);
  }

  void prediction(Prediction prediction) {
    Derivation derivation = prediction.derivation();
    out.text("source", prediction.source());
    out.text("propagation", derivation.isPointwise() ? "pointwise" : "alpha-cut");
    if (!Double.isNaN(prediction.level())) {
      out.number("level", prediction.level());
    }
    quantities.named("mttf", prediction.mttf());
    quantities.list("lives", "fraction", prediction.lives());
    out.rowsAt(
        "at",
        "time",
        prediction.rows(),
        Prediction.Row::time,
        row ->
            row.quantities()
                .forEach((kind, quantity) -> quantities.named(Wording.name(kind), quantity)));
    Quantity between = prediction.between();
    if (between != null) {
      out.object(
          "between",
          () -> {
            out.number("from", derivation.between().get(0));
            out.number("to", derivation.between().get(1));
            quantities.write(between);
          });
    }
    if (prediction.discreteMttf() != null) {
      quantities.named("discrete_mttf", prediction.discreteMttf());
    }
    if (derivation.system() != null) {
      out.text("system", derivation.system().toString());
    }
    if (derivation.age() != null) {
      out.number("age", derivation.age());
    }
  }

  void rate(RateResult rate) {
    out.text("derivative", Wording.name(rate.derivative()));
    RateResult.Typed typed = rate.typed();
    if (typed != null) {
      out.object(
          "rate",
          () -> {
            out.text("literal", typed.rate().toString());
            quantities.closed(typed.closed());
          });
    }
    if (rate.isHukuhara()) {
      out.levels(
          "leaves_unit_interval",
          rate.limits(),
          RateResult.Limit::alpha,
          limit -> out.number("time", limit.time()));
    }
  }

  void possibility(PossibilityResult law) {
    out.text("source", law.source());
    out.text("time_kind", Wording.name(law.kind()));
    out.number("mean_failure_time", law.meanFailureTime());
    out.rowsAt(
        "at",
        "time",
        law.rows(),
        PossibilityResult.Row::time,
        row -> {
          out.number("cumulative", row.cumulative());
          out.number("survival", row.survival());
          out.number("failure_rate", row.failureRate());
          out.number("cumulative_rate", row.cumulativeRate());
        });
    if (law.age() != null) {
      out.number("age", law.age());
    }
  }

  void plan(Plan plan, Result result) {
    out.text("source", plan.source());
    out.number("level", plan.level());
    out.count("running_units", plan.fleet().units());
    out.rowsAt(
        "forecast",
        "horizon",
        plan.forecasts(),
        Plan.Forecast::horizon,
        forecast -> {
          quantities.named("expected_failures", forecast.expected());
          out.interval("prediction_interval", forecast.range());
        });
    Optional.ofNullable(plan.returns()).ifPresent(this::returns);
    Plan.Renewal renewal = plan.renewal();
    if (renewal != null) {
      out.object("replacement", () -> renewal(renewal, result.replacementVerdict()));
    }
  }

  private void returns(Returns returns) {
    if (!returns.periods().isEmpty()) {
      out.rowsAt(
          "periods",
          "period",
          returns.periods(),
          Plan.Forecast::horizon,
          period -> {
            quantities.named("expected_failures", period.expected());
            out.interval("prediction_interval", period.range());
          });
    }
    if (!returns.costs().isEmpty()) {
      out.rowsAt(
          "costs",
          "horizon",
          returns.costs(),
          Returns.Cost::horizon,
          cost -> {
            quantities.named("expected_cost", cost.expected());
            out.interval("prediction_interval", cost.range());
          });
    }
  }

  private void renewal(Plan.Renewal renewal, Finding verdict) {
    out.text("policy", Wording.policy(renewal.costs().policy()));
    quantities.named("age", renewal.age());
    quantities.named("cost_rate", renewal.costRate());
    quantities.named("run_to_failure_cost_rate", renewal.runToFailureCostRate());
    quantities.named("saving", renewal.saving());
    out.text("verdict", verdict.code());
    out.text("statement", verdict.text());
  }
}
