package org.fuzzylife.reliability.plan;

import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.apache.commons.numbers.gamma.IncompleteGamma;
import org.fuzzylife.Internal;
import org.fuzzylife.distribution.Distribution;
import org.fuzzylife.distribution.Lifetime;
import org.fuzzylife.numeric.GaussRule;
import org.fuzzylife.numeric.LogSpace;
import org.fuzzylife.numeric.Roots;

/**
 * The replacement age of least cost rate for one lifetime, with that rate. The age is infinite if
 * no replacement pays.
 */
@Internal
public record BestAge(double age, double costRate) {
  /**
   * Replacement after this cumulative hazard comes for one unit in 1e13, and saves nothing that
   * rounding leaves.
   */
  private static final double LAST_HAZARD = 30;

  private static final double LAST_REPAIRS = 1e9;
  private static final int CELLS = 40;
  private static final GaussRule RULE = GaussRule.legendre(6);

  public static BestAge of(Lifetime life, boolean repairs, double planned, double failure) {
    BestAge best =
        !Double.isNaN(life.hazardPower())
            ? ofPowerLaw(life, repairs, planned, failure)
            : search(life, repairs, planned, failure, LAST_HAZARD);
    // A repaired unit can outlast that. It comes second, since a hazard that falls in the end would
    // always favour endless repair.
    best =
        repairs
                && Double.isInfinite(best.age)
                && !(life instanceof Distribution law && law.location() == 0)
            ? search(life, true, planned, failure, LAST_REPAIRS)
            : best;
    if (Double.isFinite(best.age)) {
      return best;
    }
    double lasting = life.logHazard(1e300);
    return new BestAge(
        best.age,
        failure
            * (!repairs
                ? Math.exp(-life.logMean())
                : lasting < life.logHazard(1e150) - 1e-6 ? 0 : Math.exp(lasting)));
  }

  private static BestAge never() {
    return new BestAge(Double.POSITIVE_INFINITY, Double.NaN);
  }

  /** The hazard is monotone, so the one point at which the cost rate is level is its minimum. */
  private static BestAge ofPowerLaw(Lifetime law, boolean repairs, double planned, double failure) {
    double shape = law.hazardPower();
    if (shape <= 1 || (!repairs && planned >= failure)) {
      return never();
    }
    double ratio = planned / (failure - planned);
    DoubleUnaryOperator excess =
        y ->
            Math.exp(y * (1 - 1 / shape)) * IncompleteGamma.Lower.value(1 / shape, Math.exp(y))
                + LogSpace.expm1(-Math.exp(y))
                - ratio;
    if (!repairs && !(excess.applyAsDouble(Math.log(LAST_HAZARD)) > 0)) {
      return never();
    }
    double hazard =
        repairs
            ? planned / failure / (shape - 1)
            : Math.exp(
                Roots.ofRising(
                    excess, Math.log(Math.min(LAST_HAZARD, ratio / (shape - 1))), 0.25, 700));
    double age = Math.exp(law.logTimeAt(hazard));
    return new BestAge(age, (repairs ? failure : failure - planned) * shape * hazard / age);
  }

  /** Any other hazard may rise and fall, so the cost rate is followed over all ages. */
  private static BestAge search(
      Lifetime life, boolean repairs, double planned, double failure, double lastHazard) {
    if (life.tailPower() == 0) {
      // Units that never fail cost nothing, and in the long run all others are replaced by such.
      return never();
    }
    double from = life.logTimeAt(1e-6 * Math.min(1, planned / failure));
    double to = Math.min(600, life.logTimeAt(lastHazard));
    if (!Double.isFinite(from) || !(to > from)) {
      return never();
    }
    // Half the cells cover the ages by which most units fail, and half the tail.
    double middle = Math.min(to, life.logTimeAt(2));
    double start = from;
    double area = Math.exp(from);
    double least = costRate(life, repairs, planned, failure, from, area);
    BestAge best = new BestAge(area, least);
    double price = repairs ? failure : failure - planned;
    double lastExcess = price * Math.exp(life.logHazard(area)) - least;
    for (double end : cellEnds(life, from, middle, to)) {
      double lower = start;
      double before = area;
      DoubleUnaryOperator areaTo =
          y ->
              repairs
                  ? Math.exp(y)
                  : before
                      + RULE.integrate(
                          x -> Math.exp(x - life.cumulativeHazard(Math.exp(x))), lower, y);
      DoubleUnaryOperator cost =
          y -> costRate(life, repairs, planned, failure, y, areaTo.applyAsDouble(y));
      DoubleUnaryOperator marginal = y -> price * Math.exp(life.logHazard(Math.exp(y)));
      area = areaTo.applyAsDouble(end);
      // The cost rate falls while it is above the marginal cost of running on.
      double excess =
          marginal.applyAsDouble(end) - costRate(life, repairs, planned, failure, end, area);
      if (excess > 0 && lastExcess <= 0) {
        double level =
            Roots.between(
                y -> marginal.applyAsDouble(y) - cost.applyAsDouble(y), lower, end, 1e-12);
        double rate = cost.applyAsDouble(level);
        best = rate < best.costRate ? new BestAge(Math.exp(level), rate) : best;
      }
      lastExcess = excess;
      start = end;
    }
    return best.costRate < (1 - 1e-12) * costRate(life, repairs, planned, failure, to, area)
        ? best
        : never();
  }

  public static double costRate(
      Lifetime life, boolean repairs, double planned, double failure, double logAge, double area) {
    double hazard = life.cumulativeHazard(Math.exp(logAge));
    return (planned + (repairs ? failure * hazard : (failure - planned) * -LogSpace.expm1(-hazard)))
        / area;
  }

  /** A law of several parts can change quickly anywhere, so its cells also follow its failures. */
  private static double[] cellEnds(Lifetime life, double from, double middle, double to) {
    return DoubleStream.concat(
            IntStream.rangeClosed(1, CELLS)
                .mapToDouble(
                    cell ->
                        2 * cell <= CELLS
                            ? from + (middle - from) * 2 * cell / CELLS
                            : middle + (to - middle) * Math.pow(2.0 * cell / CELLS - 1, 2)),
            life.landmarks().filter(end -> end > from && end < to))
        .sorted()
        .toArray();
  }
}
