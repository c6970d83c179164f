package org.fuzzylife.reliability.plan;

import java.util.function.Function;
import org.apache.commons.numbers.gamma.RegularizedBeta;
import org.fuzzylife.Internal;
import org.fuzzylife.distribution.Lifetime;
import org.fuzzylife.fuzzy.Extension;
import org.fuzzylife.fuzzy.FuzzyNumber;
import org.fuzzylife.numeric.Normal;
import org.fuzzylife.region.Linked;
import org.fuzzylife.region.Uncertainty;

/**
 * The number of failures in a fleet. For given parameters it is taken as the binomial with the same
 * mean and variance. A fitted model mixes those over the confidence distribution of the mean; any
 * other gives each tail its worst case.
 */
@Internal
public final class FailureCount {
  /** The mean is found at this many scores on each side, and interpolated at the finer step. */
  private static final int KNOTS = 5;

  private static final double STEP = 0.02;
  private static final double REACH = 4;

  private final boolean mixed;
  private final double units;
  private final double knotStep = Normal.radius(FuzzyNumber.LOWEST_LEVEL) / KNOTS;

  /** At each knot, the sums of the units' chances and of their squares. */
  private final double[][] sums = new double[2 * KNOTS + 1][];

  public FailureCount(
      Uncertainty model, Linked mean, Function<Lifetime, double[]> moments, double units) {
    this.units = units;
    mixed = model.isStatistical();
    for (int i = 0; i < sums.length; i += mixed ? 1 : 2 * KNOTS) {
      double side = Math.signum((double) (i - KNOTS));
      double alpha =
          !mixed
              ? 0
              : Math.max(model.lowestLevel(), 2 * Normal.cdf(-Math.abs(i - KNOTS) * knotStep));
      sums[i] =
          moments.apply(
              side == 0
                  ? model.centre()
                  : Extension.greatest(model.region(alpha), life -> side * mean.link(life))
                      .member());
    }
  }

  /** The least count with at least this probability of not being exceeded. */
  public double quantile(double p) {
    double low = 0;
    double high = units;
    while (low < high) {
      double middle = Math.floor(0.5 * (low + high));
      double[] worst = sums[p < 0.5 ? 0 : 2 * KNOTS];
      if ((mixed ? mixture(middle) : cumulative(middle, worst[0], worst[1])) >= p) {
        high = middle;
      } else {
        low = middle + 1;
      }
    }
    return low;
  }

  private double mixture(double count) {
    double total = 0;
    double weights = 0;
    for (int i = 0; i <= 2 * REACH / STEP; i++) {
      double score = i * STEP - REACH;
      int knot = (int) Math.max(0, Math.min(2 * KNOTS - 1, score / knotStep + KNOTS));
      double share = score / knotStep + KNOTS - knot;
      double weight = Math.exp(-0.5 * score * score);
      total +=
          weight
              * cumulative(
                  count, Math.min(units, between(knot, 0, share)), between(knot, 1, share));
      weights += weight;
    }
    return total / weights;
  }

  private double between(int knot, int sum, double share) {
    double from = sums[knot][sum];
    double to = sums[knot + 1][sum];
    return from > 0 && to > 0
        ? from * Math.pow(to / from, share)
        : Math.max(0, from + share * (to - from));
  }

  private static double cumulative(double count, double mean, double squares) {
    // The floor on the chance makes a Poisson count of what would be a binomial with endless
    // trials.
    double chance = Math.max(1e-12, Math.min(1, squares / mean));
    return mean == 0 || count >= mean / chance
        ? 1
        : RegularizedBeta.complement(chance, count + 1, mean / chance - count);
  }
}
