package org.fuzzylife.analysis;

import java.util.ArrayList;
import java.util.List;
import org.fuzzylife.analysis.result.Plan;
import org.fuzzylife.analysis.result.Wording;
import org.fuzzylife.numeric.Numbers;
import org.fuzzylife.region.ScaleBound;

/** Whether planned replacement pays, and how many failures to allow for. */
final class PlanFindings {
  /** A saving below this share is not worth the planning. */
  private static final double SLIGHT = 0.01;

  private PlanFindings() {}

  static List<Finding> of(Plan plan) {
    List<Finding> found = new ArrayList<>();
    Plan.Renewal renewal = plan.renewal();
    if (renewal != null) {
      found.add(
          verdict(renewal, plan.model().uncertainty() instanceof ScaleBound)
              .with("age", renewal.age().estimate())
              .with(renewal.ages())
              .with("saving", renewal.saving().estimate()));
    }
    plan.forecasts().forEach(forecast -> found.add(forecast(plan, forecast)));
    return found;
  }

  /** With a bound on the scale the best age has no upper end, yet the share saved is known. */
  private static Finding verdict(Plan.Renewal renewal, boolean boundOnly) {
    Finding.Topic topic = Finding.Topic.REPLACEMENT;
    if (Double.isInfinite(renewal.ages().lower())) {
      return new Finding(
          topic,
          "does_not_pay",
          "Planned replacement does not pay: at these costs no age beats running to failure.");
    }
    double saving = Double.isFinite(renewal.saving().estimate()) ? renewal.saving().estimate() : 0;
    boolean unknown = !Double.isFinite(renewal.age().estimate());
    String best =
        "the best age is "
            + (unknown
                ? Wording.interval(renewal.age().interval())
                : Wording.estimate(renewal.age()))
            + (saving > 0
                ? ", which saves "
                    + (saving < SLIGHT ? "less than 1" : Numbers.rounded(100 * saving, 2))
                    + "% against running to failure"
                : ", though replacing at each failure would cost less, if that cost the same as"
                    + " a repair");
    if (Double.isInfinite(renewal.ages().upper()) && !boundOnly) {
      return new Finding(
          topic,
          "cannot_tell",
          "The data cannot tell whether planned replacement pays. At the estimate "
              + (unknown ? "no age beats running to failure" : best)
              + ", but the parameters' range holds both values at which it pays and values at which"
              + " it does not.");
    }
    return new Finding(
        topic,
        "pays",
        "Planned replacement "
            + (saving <= 0
                ? "beats endless repair: "
                : saving < SLIGHT ? "gains little: " : "pays: ")
            + best
            + ".");
  }

  private static Finding forecast(Plan plan, Plan.Forecast forecast) {
    return new Finding(
            Finding.Topic.FORECAST,
            "forecast",
            "Of the "
                + Numbers.counted(plan.fleet().units(), "running unit")
                + ", "
                + Wording.estimate(forecast.expected())
                + " are expected to fail within "
                + Wording.exact(forecast.horizon())
                + "; allow for "
                + Wording.interval(forecast.range())
                + " ("
                + Wording.percent(plan.level())
                + " prediction interval).")
        .with("horizon", forecast.horizon())
        .with("estimate", forecast.expected().estimate())
        .with(forecast.range());
  }
}
