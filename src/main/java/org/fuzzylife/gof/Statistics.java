package org.fuzzylife.gof;

import org.fuzzylife.data.Row;
import org.fuzzylife.data.Sample;
import org.fuzzylife.distribution.Lifetime;
import org.fuzzylife.numeric.LogSpace;
import org.fuzzylife.numeric.Ordering;

/**
 * The three distances between a sample and a distribution. KS is the plain distance, not scaled by
 * the size.
 */
record Statistics(double ks, double ad, double chiSquare, double units) {
  /** The classical formulas where they apply, and their general form elsewhere. */
  static Statistics of(Sample sample, Lifetime fitted, int bins) {
    return sample.isComplete()
        ? classical(sample, fitted, bins)
        : ImputedDistribution.of(sample, fitted).statistics(bins);
  }

  private static Statistics classical(Sample sample, Lifetime fitted, int bins) {
    double[] logHazards = new double[sample.size()];
    Row row = new Row();
    for (int i = 0; i < logHazards.length; i++) {
      logHazards[i] = fitted.given(sample.read(i, row).terms).logCumulativeHazard(row.points[0]);
    }
    double n = (double) sample.units();
    double[] observed = new double[Math.max(1, bins)];
    double before = 0;
    double ks = 0;
    double sum = 0;
    for (int index : Ordering.of(logHazards)) {
      double count = sample.count(index);
      double hazard = Math.exp(logHazards[index]);
      double probability = -LogSpace.expm1(-hazard);
      double logProbability = hazard < 1e-17 ? logHazards[index] : Math.log(probability);
      ks = Math.max(ks, Math.max((before + count) / n - probability, probability - before / n));
      // The sum of 2i - 1 over the ranks that a tied record takes.
      double ranks = count * (2 * before + count);
      sum += ranks * logProbability - (2 * n * count - ranks) * hazard;
      observed[Math.min(observed.length - 1, (int) (probability * bins))] += count;
      before += count;
    }
    double chiSquare = 0;
    for (double count : observed) {
      chiSquare += (count - n / bins) * (count - n / bins) / (n / bins);
    }
    return new Statistics(ks, -n - sum / n, bins < 2 ? Double.NaN : chiSquare, n);
  }

  /**
   * The statistics on scales where their null distributions do not depend on the sample's size.
   * Steps add a small term to KS.
   */
  double[] comparable(boolean steps) {
    return new double[] {
      Math.sqrt(units) * ks + (steps ? 1 / (6 * Math.sqrt(units)) : 0), ad, chiSquare
    };
  }
}
