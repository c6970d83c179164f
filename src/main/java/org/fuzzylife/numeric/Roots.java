package org.fuzzylife.numeric;

import java.util.function.DoubleUnaryOperator;
import org.fuzzylife.Internal;
import org.hipparchus.analysis.solvers.BrentSolver;

/** Roots of functions of one variable. */
@Internal
public final class Roots {
  private static final int MAX_EVALUATIONS = 5000;

  /** Stands in for an infinite value, on which Brent's interpolation would give NaN. */
  private static final double HUGE = 1e100;

  private Roots() {}

  /** The root between two points at which the function has opposite signs. */
  public static double between(DoubleUnaryOperator f, double a, double b, double tolerance) {
    if (a == b) {
      return a;
    }
    return new BrentSolver(4e-16, tolerance, 0)
        .solve(
            MAX_EVALUATIONS,
            x -> Math.max(-HUGE, Math.min(HUGE, f.applyAsDouble(x))),
            Math.min(a, b),
            Math.max(a, b));
  }

  /**
   * The root of a rising function, bracketed by steps that double from the start. Infinite when the
   * sign does not change within {@code reach} of the start.
   */
  public static double ofRising(DoubleUnaryOperator f, double start, double step, double reach) {
    double value = f.applyAsDouble(start);
    if (value == 0) {
      return start;
    }
    double direction = value < 0 ? 1 : -1;
    double near = start;
    for (double distance = step; ; distance *= 2) {
      double far = start + direction * Math.min(distance, reach);
      if (direction * f.applyAsDouble(far) >= 0) {
        return between(f, near, far, 1e-12 * step);
      }
      if (distance >= reach) {
        return direction * Double.POSITIVE_INFINITY;
      }
      near = far;
    }
  }
}
