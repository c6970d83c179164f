package org.fuzzylife.numeric;

import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;
import org.fuzzylife.Internal;
import org.hipparchus.optim.MaxEval;
import org.hipparchus.optim.nonlinear.scalar.GoalType;
import org.hipparchus.optim.univariate.BrentOptimizer;
import org.hipparchus.optim.univariate.SearchInterval;
import org.hipparchus.optim.univariate.UnivariateObjectiveFunction;
import org.hipparchus.optim.univariate.UnivariatePointValuePair;

/** The greatest value of a function of one variable, and where it is taken. */
@Internal
public record Peak(double at, double value) {
  /** As shares of the range: how closely a peak is located, and how far inside an end is probed. */
  private static final double TOLERANCE = 1e-9;

  private static final double PROBE = 1e-6;
  private static final double ROUNDING = 1e-14;

  /**
   * Scans the range in equal steps and refines every local maximum, at the ends too. NaN counts as
   * least.
   */
  public static Peak of(DoubleUnaryOperator function, double from, double to, int steps) {
    DoubleUnaryOperator f =
        share -> {
          double value = function.applyAsDouble(position(from, to, share));
          return Double.isNaN(value) ? Double.NEGATIVE_INFINITY : value;
        };
    if (from == to) {
      return new Peak(from, f.applyAsDouble(0));
    }
    double[] values = new double[steps + 1];
    Arrays.setAll(values, i -> f.applyAsDouble((double) i / steps));
    Peak best = new Peak(0, values[0]);
    for (int i = 0; i <= steps; i++) {
      boolean top =
          (i == 0 || values[i] > values[i - 1]) && (i == steps || values[i] >= values[i + 1]);
      if (top) {
        Peak refined = refine(f, i, steps, values[i]);
        best = refined.value > best.value ? refined : best;
      }
    }
    return new Peak(position(from, to, best.at), best.value);
  }

  private static double position(double from, double to, double share) {
    return share == 1 ? to : from + (to - from) * share;
  }

  /** Near a smooth peak the values stop changing long before the place is settled. */
  private static boolean isSettled(
      int step, UnivariatePointValuePair before, UnivariatePointValuePair now) {
    return Math.abs(now.getPoint() - before.getPoint()) < PROBE
        && Math.abs(now.getValue() - before.getValue()) <= ROUNDING * Math.abs(now.getValue());
  }

  private static Peak refine(DoubleUnaryOperator f, int index, int steps, double value) {
    Peak scanned = new Peak((double) index / steps, value);
    double start = Math.max(PROBE, Math.min(1 - PROBE, scanned.at));
    if (Double.isInfinite(value) || (start != scanned.at && f.applyAsDouble(start) <= value)) {
      return scanned;
    }
    UnivariatePointValuePair found =
        new BrentOptimizer(TOLERANCE, TOLERANCE, Peak::isSettled)
            .optimize(
                new MaxEval(1000),
                new UnivariateObjectiveFunction(f::applyAsDouble),
                GoalType.MAXIMIZE,
                new SearchInterval(
                    Math.max(0, index - 1.0) / steps, Math.min(steps, index + 1.0) / steps, start));
    return found.getValue() > value ? new Peak(found.getPoint(), found.getValue()) : scanned;
  }
}
