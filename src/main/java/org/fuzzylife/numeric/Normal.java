package org.fuzzylife.numeric;

import org.apache.commons.numbers.gamma.Erfc;
import org.apache.commons.numbers.gamma.Erfcx;
import org.apache.commons.numbers.gamma.InverseErfc;
import org.fuzzylife.Internal;

/** The standard normal distribution. */
@Internal
public final class Normal {
  /** log of the square root of 2 pi. */
  public static final double LOG_ROOT_TWO_PI = 0.5 * Math.log(2 * Math.PI);

  private static final double ROOT_TWO = Math.sqrt(2);

  private Normal() {}

  /** The probability of a value below z. */
  public static double cdf(double z) {
    return 0.5 * Erfc.value(-z / ROOT_TWO);
  }

  /** log of the probability of a value above z, accurate in both tails. */
  public static double logSurvival(double z) {
    return z > 0
        ? Math.log(0.5 * Erfcx.value(z / ROOT_TWO)) - 0.5 * z * z
        : LogSpace.log1p(-cdf(z));
  }

  /** The density over the survival probability. */
  public static double hazard(double z) {
    return Math.sqrt(2 / Math.PI) / Erfcx.value(z / ROOT_TWO);
  }

  /** The value below which the probability is p. */
  public static double quantile(double p) {
    return -ROOT_TWO * InverseErfc.value(2 * p);
  }

  /** The half-width of the central interval that leaves out the probability alpha. */
  public static double radius(double alpha) {
    return alpha >= 1 ? 0 : -quantile(alpha / 2);
  }
}
