package org.fuzzylife.numeric;

import org.fuzzylife.Internal;

/**
 * Arithmetic on logarithms. Java 17 reaches {@code Math.expm1} and {@code Math.log1p} through
 * native calls that cost several times {@code exp} and {@code log}, so the two are rebuilt from
 * those here.
 */
@Internal
public final class LogSpace {
  private static final double LOG_2 = Math.log(2);

  /** Beyond this, exp(x) - 1 loses at most two bits; within it, the series is exact to rounding. */
  private static final double SERIES_LIMIT = 0.25;

  private LogSpace() {}

  /** exp(x) - 1. */
  public static double expm1(double x) {
    if (Math.abs(x) >= SERIES_LIMIT) {
      return Math.exp(x) - 1;
    }
    double x2 = x * x;
    double x4 = x2 * x2;
    double low = (1 + x * (1.0 / 2)) + x2 * (1.0 / 6 + x * (1.0 / 24));
    double middle = (1.0 / 120 + x * (1.0 / 720)) + x2 * (1.0 / 5040 + x * (1.0 / 40320));
    double high =
        (1.0 / 362880 + x * (1.0 / 3628800)) + x2 * (1.0 / 39916800 + x * (1.0 / 479001600));
    return x * (low + x4 * (middle + x4 * high));
  }

  /** log(1 + x). */
  public static double log1p(double x) {
    double sum = 1 + x;
    if (sum == 1 || x == Double.POSITIVE_INFINITY) {
      return x;
    }
    // The quotient undoes the rounding of the sum.
    return Math.log(sum) * (x / (sum - 1));
  }

  /** log(1 - exp(x)) for x at most 0. */
  public static double complement(double x) {
    return x > -LOG_2 ? Math.log(-expm1(x)) : log1p(-Math.exp(x));
  }

  /** log(exp(x) + exp(y)). */
  public static double add(double x, double y) {
    double larger = Math.max(x, y);
    return Double.isInfinite(larger) ? larger : larger + log1p(Math.exp(-Math.abs(x - y)));
  }

  /** log(upper / lower), accurate however close or far apart the two are. */
  public static double ratio(double upper, double lower) {
    return upper < 2 * lower && lower < 2 * upper
        ? log1p((upper - lower) / lower)
        : Math.log(upper) - Math.log(lower);
  }
}
