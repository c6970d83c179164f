package org.fuzzylife.analysis;

import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.fuzzylife.InputException;
import org.fuzzylife.NoEstimateException;
import org.fuzzylife.analysis.result.Basis;
import org.fuzzylife.analysis.result.Quantity;
import org.fuzzylife.analysis.result.Query;
import org.fuzzylife.analysis.result.RepairResult;
import org.fuzzylife.analysis.result.Wording;
import org.fuzzylife.bayes.Calibration;
import org.fuzzylife.bayes.Posterior;
import org.fuzzylife.data.RepairLog;
import org.fuzzylife.data.Sample;
import org.fuzzylife.distribution.Family;
import org.fuzzylife.fuzzy.Interval;
import org.fuzzylife.gof.RepairTests;
import org.fuzzylife.mle.Fit;
import org.fuzzylife.mle.MaximumLikelihood;
import org.fuzzylife.numeric.Numbers;

/** Fits the power-law process to a log of repairs, and draws its conclusions. */
final class Repairs {
  private Repairs() {}

  static void run(Draft draft, Sample sample, Query query) {
    RepairLog log = draft.log;
    Settings settings = draft.settings;
    if (log == null) {
      throw new InputException(
          "repairs need a file that names each row's asset, and take no failure modes.");
    }
    if (settings.horizons.contains(0.0)) {
      throw new InputException("a horizon must be above 0.");
    }
    if (sample.failures() == 0) {
      throw new NoEstimateException(
          "No asset had a repair, so there is no failure rate to estimate.");
    }
    Fit fit = MaximumLikelihood.of(Family.WEIBULL).withLevel(settings.level).fit(log.sample());
    Posterior posterior = null;
    try {
      posterior = settings.brief ? null : settings.bayes().fit(log.sample());
      Optional.ofNullable(posterior).ifPresent(found -> found.warnings().forEach(draft::warn));
    } catch (NoEstimateException e) {
      draft.warn("Bayes is left out. " + e.getMessage());
    }
    RepairResult result =
        RepairResult.of(
            log,
            fit,
            posterior,
            (settings.brief ? settings.tests().atMost(99) : settings.tests())
                .of(log, fit.distribution()),
            settings.horizons,
            draft.basis,
            query);
    draft.repairs = result;
    if (log.assets().stream().allMatch(asset -> asset.entry() > 0)) {
      draft.warn(
          "No asset was watched from new, so the mean cumulative function counts only the repairs"
              + " since the first entry.");
    }
    double significance = 1 - settings.level;
    FitFindings.fewFailures(sample.failures())
        .ifPresent(caution -> draft.basis = draft.basis.with(caution));
    if (result.powerLaw().pValue() <= significance) {
      doubt(
          draft,
          Basis.Doubt.MODEL_REJECTED,
          result.powerLaw(),
          "The power law is rejected",
          "so do not rely on its shape or its forecasts. The mean cumulative function still holds;"
              + " look there for a bathtub, or a step after an overhaul.");
    } else if (!Double.isNaN(result.powerLaw().pValue())) {
      draft.findings.add(
          new Finding(
                  Finding.Topic.FIT,
                  "model_not_rejected",
                  "The power law is not rejected ("
                      + Wording.stated(result.powerLaw().pValue(), significance)
                      + ")"
                      + (sample.failures() < Calibration.ENOUGH_FAILURES
                          ? ", but with so few repairs the test is weak."
                          : "."))
              .with("p_value", result.powerLaw().pValue()));
    }
    if (result.scatter().pValue() <= significance) {
      doubt(
          draft,
          Basis.Doubt.ASSETS_DIFFER,
          result.scatter(),
          "The assets differ among themselves more than the model allows",
          "so its intervals are too narrow, and it describes no single asset. Look for bad actors"
              + " in the report, or split the assets with --by.");
    }
    draft.findings.add(
        verdict(result, draft.basis, significance)
            .with("p_value", result.trend().pValue())
            .with(result.shape().interval()));
    forecasts(draft, result);
  }

  private static void doubt(
      Draft draft, Basis.Doubt doubt, RepairTests.Outcome test, String what, String consequence) {
    draft.basis =
        draft.basis.with(
            new Basis.Caution(
                doubt,
                what
                    + " ("
                    + Wording.stated(test.pValue(), 1 - draft.settings.level)
                    + "), "
                    + consequence,
                Map.of("p_value", test.pValue())));
  }

  /**
   * The trend test needs no model, and the shape also compares old assets with young; a verdict
   * needs both.
   */
  private static Finding verdict(RepairResult result, Basis basis, double significance) {
    Interval shape = Objects.requireNonNull(result.shape().interval());
    RepairTests.Outcome trend = result.trend();
    boolean shown = trend.pValue() <= significance;
    boolean rising = trend.statistic() > 0;
    String evidence =
        " ("
            + (Double.isNaN(trend.pValue())
                ? ""
                : "trend " + Wording.stated(trend.pValue(), significance) + "; ")
            + "shape "
            + Wording.interval(result.shape(), shape)
            + ").";
    Finding.Topic topic = Finding.Topic.AGEING;
    if (basis.has(Basis.Doubt.MODEL_REJECTED)) {
      return new Finding(
          topic,
          "trend_uncertain",
          "No single trend describes these repairs"
              + (shown
                  ? ", though on the whole they come "
                      + (rising ? "more" : "less")
                      + " often with age ("
                      + Wording.stated(trend.pValue(), significance)
                      + ")."
                  : "."));
    }
    if (shown && (rising ? shape.lower() > 1 : shape.upper() < 1)) {
      return new Finding(
          topic,
          rising ? "deteriorating" : "improving",
          (rising
                  ? "The assets are deteriorating: repairs come more"
                  : "The assets are improving: repairs come less")
              + " often with age"
              + evidence);
    }
    return !shown
            && shape.lower() <= 1
            && shape.upper() >= 1
            && result.log().sample().failures() >= Calibration.ENOUGH_FAILURES
        ? new Finding(
            topic, "steady", "The assets are steady, as far as these records can tell" + evidence)
        : new Finding(
            topic,
            "trend_uncertain",
            "The records cannot tell whether the assets are improving, steady or deteriorating"
                + evidence);
  }

  private static void forecasts(Draft draft, RepairResult result) {
    Basis basis = draft.basis;
    String doubt = basis.has(Basis.Doubt.MODEL_REJECTED) ? ", by the rejected model" : "";
    draft.findings.add(
        new Finding(
                Finding.Topic.FORECAST,
                "between_repairs",
                "At their present ages, the assets average "
                    + basis.age(Wording.about(result.betweenRepairs()))
                    + " between repairs"
                    + doubt
                    + ".")
            .with("estimate", result.betweenRepairs().estimate())
            .with(result.betweenRepairs().interval()));
    for (RepairResult.Ahead ahead : result.ahead()) {
      String within = basis.age(Wording.exact(ahead.horizon()));
      draft.findings.add(
          new Finding(
                  Finding.Topic.FORECAST,
                  "forecast",
                  "If each of the "
                      + Numbers.counted(result.log().assets().size(), "asset")
                      + " runs "
                      + within
                      + " more, "
                      + Wording.about(ahead.expected())
                      + " repairs are expected"
                      + doubt
                      + "; allow for "
                      + Wording.interval(ahead.range())
                      + ".")
              .with("horizon", ahead.horizon())
              .with("estimate", ahead.expected().estimate())
              .with(ahead.range()));
    }
    if (Stream.concat(
            result.ahead().stream().map(RepairResult.Ahead::expected),
            result.expected().stream().map(Quantity.At::quantity))
        .anyMatch(Quantity::extrapolated)) {
      draft.findings.add(
          LifeFindings.extrapolated(
              Finding.Topic.FORECAST,
              "Results marked " + Wording.EXTRAPOLATED + " are extrapolated.",
              basis));
    }
  }
}
