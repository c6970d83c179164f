package org.fuzzylife.gof;

import java.util.Arrays;
import org.apache.commons.statistics.distribution.ChiSquaredDistribution;
import org.apache.commons.statistics.inference.KolmogorovSmirnovTest;

/** The p-values that hold for complete exact data when the parameters are known in advance. */
final class Textbook {
  /**
   * Beyond this many units, sqrt(n) D has reached its limit law but for a 1 / (6 sqrt(n)) shift.
   */
  private static final int KS_LARGEST = 100_000;

  private Textbook() {}

  /**
   * The library gives its exact distribution only through a test, so it gets a sample with this
   * distance.
   */
  static double ks(double distance, long units) {
    int n = (int) Math.min(units, KS_LARGEST);
    double d =
        n == units
            ? distance
            : (Math.sqrt((double) units) * distance
                    + 1 / (6 * Math.sqrt((double) units))
                    - 1 / (6 * Math.sqrt(n)))
                / Math.sqrt(n);
    double[] sample = new double[n];
    Arrays.setAll(sample, i -> Math.max(0, Math.min(1, (i + 1.0) / n - d)));
    return KolmogorovSmirnovTest.withDefaults().test(sample, u -> u).getPValue();
  }

  static double chiSquare(double statistic, int bins) {
    return ChiSquaredDistribution.of(bins - 1).survivalProbability(statistic);
  }

  /**
   * The limit law and its correction for n, with the coefficients of Marsaglia and Marsaglia 2004.
   */
  static double ad(double statistic, long units) {
    double z = statistic;
    double n = (double) units;
    if (z > 8) {
      // The correction does not vanish in the far tail, where the limit's leading term is the
      // better guide.
      return Math.sqrt(3 / (Math.PI * z)) * Math.exp(-z) * (1 - 7 / (36 * z));
    }
    double limit =
        z < 2
            ? Math.exp(-1.2337141 / z)
                / Math.sqrt(z)
                * polynomial(z, 2.00012, 0.247105, -0.0649821, 0.0347962, -0.011672, 0.00168691)
            : Math.exp(
                -Math.exp(
                    polynomial(z, 1.0776, -2.30695, 0.43424, -0.082433, 0.008056, -0.0003146)));
    double knee = 0.01265 + 0.1757 / n;
    double correction;
    if (limit > 0.8) {
      correction =
          polynomial(limit, -130.2137, 745.2337, -1705.091, 1950.646, -1116.360, 255.7844) / n;
    } else if (limit < knee) {
      double t = limit / knee;
      correction =
          Math.sqrt(t) * (1 - t) * (49 * t - 102) * polynomial(1 / n, 0, 0.00006, 0.00078, 0.0037);
    } else {
      correction =
          polynomial(
                  (limit - knee) / (0.8 - knee),
                  -0.00022633,
                  6.54034,
                  -14.6538,
                  14.458,
                  -8.259,
                  1.91864)
              * polynomial(1 / n, 0, 0.04213, 0.01365);
    }
    return Math.min(1, 1 - limit - correction);
  }

  private static double polynomial(double x, double... coefficients) {
    double value = 0;
    for (int i = coefficients.length - 1; i >= 0; i--) {
      value = value * x + coefficients[i];
    }
    return value;
  }
}
