package org.fuzzylife.analysis.result;

import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.function.Function;
import org.fuzzylife.Internal;
import org.fuzzylife.fuzzy.FuzzyNumber;
import org.fuzzylife.fuzzy.Interval;
import org.fuzzylife.numeric.Parallel;
import org.fuzzylife.region.KnownLifetime;
import org.fuzzylife.region.ScaleBound;
import org.fuzzylife.reliability.Estimate;
import org.fuzzylife.reliability.Fleet;
import org.fuzzylife.reliability.FuzzyModel;
import org.fuzzylife.reliability.Measure;
import org.fuzzylife.reliability.Replacement;
import org.jspecify.annotations.Nullable;

/** A fleet's forecast, and the best replacement age. */
@Internal
public record Plan(
    FuzzyModel model,
    String source,
    Fleet fleet,
    double level,
    List<Forecast> forecasts,
    @Nullable Renewal renewal,
    @Nullable Returns returns) {
  /**
   * The failures within a horizon: their expected number, and the range of the actual one.
   *
   * @param reach the age of the oldest running unit by then
   */
  public record Forecast(double horizon, double reach, Quantity expected, Interval range) {}

  /**
   * Planned replacement beside running to failure.
   *
   * @param ages those that may be the best: the surest interval, or else the widest cut
   */
  public record Renewal(
      Replacement costs,
      Quantity age,
      Interval ages,
      Quantity costRate,
      Quantity runToFailureCostRate,
      Quantity saving) {}

  private static final double NO_SAVING = 1e-4;

  /** Computes a forecast for each horizon, and the replacement if there are costs. */
  public static Plan of(
      NamedModel named,
      List<Double> horizons,
      Returns.Terms terms,
      @Nullable Replacement costs,
      double level,
      Query query,
      Consumer<String> warn) {
    FuzzyModel model = named.model();
    Fleet fleet = terms.applyTo(named.running().get(), horizons);
    boolean statistical = model.uncertainty().isStatistical();
    List<Forecast> forecasts =
        Parallel.map(horizons.size(), i -> forecast(named, fleet, horizons.get(i), level, query));
    if (!horizons.isEmpty() && fleet.units() == 0 && terms.shipments().isEmpty()) {
      warn.accept(
          "No unit is still running, so none is forecast to fail. A forecast needs records with"
              + " suspensions.");
    }
    if (!horizons.isEmpty() && !statistical) {
      warn.accept(
          "This model has no single confidence distribution, so each end of the actual count's"
              + " range is its worst case over the parameters' widest cuts.");
    }
    return new Plan(
        model,
        named.description(),
        fleet,
        level,
        forecasts,
        costs == null ? null : renewal(costs, named, level, query),
        null);
  }

  /**
   * This plan with the cost of its failures, and those of each period if the records came in
   * periods or units are shipped.
   */
  public Plan withReturns(NamedModel named, Returns.Terms terms, boolean byPeriod, Query query) {
    return new Plan(
        model,
        source,
        fleet,
        level,
        forecasts,
        renewal,
        Returns.of(this, named, terms, byPeriod, query));
  }

  static Forecast forecast(
      NamedModel named, Fleet fleet, double horizon, double level, Query query) {
    FuzzyModel model = named.model();
    boolean statistical = model.uncertainty().isStatistical();
    Measure expected = fleet.expectedFailures(horizon);
    FuzzyNumber fuzzy = model.of(expected);
    double reach = fleet.reach(model.uncertainty().centre(), horizon);
    return new Forecast(
        horizon,
        reach,
        Quantity.of(
                new Estimate(
                    model.estimate(expected),
                    Double.NaN,
                    statistical ? fuzzy.cut(1 - level) : null,
                    fuzzy,
                    statistical && named.calibrated() != null
                        ? named.surest().of(expected).cut(1 - level)
                        : null),
                query)
            .marked(named.basis().isBeyond(reach)),
        fleet.predictionInterval(model, horizon, level));
  }

  private static Renewal renewal(Replacement costs, NamedModel named, double level, Query query) {
    // With a known shape the share saved is the same at every scale, so a bound on the scale
    // settles it.
    List<Function<FuzzyModel, Estimate>> results =
        List.of(
            model -> costs.age(model, level),
            model -> costs.costRate(model, level),
            model -> costs.runToFailureCostRate(model, level),
            model ->
                costs.saving(
                    model.uncertainty() instanceof ScaleBound scale
                        ? new FuzzyModel(new KnownLifetime(scale.unit()))
                        : model,
                    level));
    List<Quantity> computed =
        Parallel.map(
            results.size(),
            i ->
                Quantity.of(results.get(i).apply(named.model()), query)
                    .withCalibrated(
                        named.calibrated() == null
                            ? null
                            : results.get(i).apply(named.surest()).interval().orElse(null)));
    Quantity age = computed.get(0);
    Interval ages =
        Objects.requireNonNullElseGet(
            age.surest(), () -> costs.age(named.surest(), level).fuzzy().cut(0));
    // Where the failure rate rises and falls, the best age can jump to "never" from a finite value.
    Interval saving = computed.get(3).surest();
    if (costs.policy() == Replacement.Policy.AGE
        && saving != null
        && saving.lower() < NO_SAVING
        && named.model().uncertainty().centre().landmarks().findAny().isPresent()) {
      ages = new Interval(ages.lower(), Double.POSITIVE_INFINITY);
    }
    return new Renewal(
        costs,
        age.marked(
            named
                .basis()
                .isBeyond(Double.isFinite(age.estimate()) ? age.estimate() : ages.lower())),
        ages,
        computed.get(1),
        computed.get(2),
        computed.get(3));
  }
}
