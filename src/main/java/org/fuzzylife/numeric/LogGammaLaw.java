package org.fuzzylife.numeric;

import org.apache.commons.numbers.gamma.LogGamma;
import org.apache.commons.numbers.gamma.RegularizedGamma;
import org.fuzzylife.Internal;

/**
 * The law of v = log(x / shape), where x is gamma with scale 1. Everything is a logarithm, and
 * keeps its digits in both tails and at any shape.
 */
@Internal
public final class LogGammaLaw {
  /** From here on Stirling's series is exact to rounding, and the direct form cancels. */
  private static final double STIRLING = 20;

  /** Below this log density the library's probabilities near underflow. */
  private static final double FAR = -500;

  /**
   * Up to this shape the series and the fraction are short, and several times as fast as the
   * library.
   */
  private static final double MODERATE = 50;

  private static final int MOST_TERMS = 100_000;

  private final double shape;
  private final double peak;

  /** The law for a shape above 0. */
  public LogGammaLaw(double shape) {
    this.shape = shape;
    double square = 1 / (shape * shape);
    peak =
        shape < STIRLING
            ? shape * Math.log(shape) - shape - LogGamma.value(shape)
            : 0.5 * Math.log(shape)
                - Normal.LOG_ROOT_TWO_PI
                - (1.0 / 12
                        - square
                            * (1.0 / 360
                                - square * (1.0 / 1260 - square * (1.0 / 1680 - square / 1188))))
                    / shape;
  }

  public double density(double v) {
    double excess =
        Math.abs(v) > 0.02
            ? LogSpace.expm1(v) - v
            : v
                * v
                * (1.0 / 2
                    + v
                        * (1.0 / 6
                            + v
                                * (1.0 / 24
                                    + v
                                        * (1.0 / 120
                                            + v * (1.0 / 720 + v * (1.0 / 5040 + v / 40320))))));
    return Double.isInfinite(v) ? Double.NEGATIVE_INFINITY : peak - shape * excess;
  }

  /** The probability of a value above v, or of one below it. */
  public double tail(double v, boolean above) {
    double x = shape * Math.exp(v);
    double density = density(v);
    boolean moderate = shape >= 1 && shape <= MODERATE;
    boolean upper = moderate ? x > shape + 1.5 : v > 0;
    double outer;
    if (density == Double.NEGATIVE_INFINITY || Double.isNaN(density)) {
      outer = density;
    } else if (density < FAR || x < 1e-290) {
      outer = density + Math.log(upper ? fraction(x) : series(x));
    } else if (moderate) {
      outer = density + Math.log(upper ? convergedFraction(x) : series(x));
    } else {
      outer =
          Math.log(upper ? RegularizedGamma.Q.value(shape, x) : RegularizedGamma.P.value(shape, x));
    }
    return above == upper ? outer : LogSpace.complement(outer);
  }

  /** The lower tail over the density. */
  private double series(double x) {
    double term = 1 / shape;
    double sum = term;
    for (int n = 1; term > 1e-17 * sum && n < MOST_TERMS; n++) {
      term *= x / (shape + n);
      sum += term;
    }
    return sum;
  }

  /** The upper tail over the density: Legendre's fraction, which so far out needs few terms. */
  private double fraction(double x) {
    double rest = 0;
    for (int n = 30; n > 0; n--) {
      rest = n * (shape - n) / (x - shape + 2 * n + 1 + rest);
    }
    return 1 / (x - shape + 1 + rest);
  }

  /** The same fraction nearer the peak, by the recurrence of its convergents. */
  private double convergedFraction(double x) {
    double top = 1;
    double topBefore = 0;
    double bottom = x - shape + 1;
    double bottomBefore = 1;
    double change = 1;
    for (int n = 1; Math.abs(change) > 1e-17 * top * bottomBefore; n++) {
      double a = n * (shape - n);
      double b = x - shape + 2 * n + 1;
      double nextTop = b * top + a * topBefore;
      double nextBottom = b * bottom + a * bottomBefore;
      topBefore = top;
      bottomBefore = bottom;
      top = nextTop;
      bottom = nextBottom;
      change *= a;
    }
    return top / bottom;
  }
}
