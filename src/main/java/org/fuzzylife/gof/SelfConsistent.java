package org.fuzzylife.gof;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.fuzzylife.data.Row;
import org.fuzzylife.data.Sample;
import org.fuzzylife.numeric.Ordering;

/**
 * The distribution of greatest fuzzy likelihood, which for intervals is Turnbull's estimate. EM
 * steps alone crawl when neighbouring ages explain the same records, so they alternate with
 * exchanges between neighbours (Yu 2010).
 */
final class SelfConsistent {
  /** The search ends when no age's optimality condition is off by more than this. */
  static final double TOLERANCE = 1e-7;

  private static final int MAX_ITERATIONS = 5000;

  /** Bounds the time, in products of a record and an age. */
  private static final double MAX_WORK = 3e9;

  /**
   * No exchange takes more than this share of a record's likelihood, so that Newton's step still
   * ascends.
   */
  private static final double MOST_LOST = 0.3;

  private static final double NEGLIGIBLE = 1e-12;

  private final double[] ages;
  private final double[][] columns;
  private final double[] counts;
  private final double[] likelihoods;
  private final double[] masses;

  /** The units that enter just before each age. */
  private final double[] entering;

  // The log-likelihood's derivative in each mass is its gain less its cost.
  private final double[] gains;
  private final double[] costs;
  private double violation = Double.POSITIVE_INFINITY;

  SelfConsistent(Sample sample, double[] ages) {
    this.ages = ages;
    columns = new double[ages.length][sample.size()];
    counts = new double[sample.size()];
    likelihoods = new double[sample.size()];
    masses = new double[ages.length];
    entering = new double[ages.length];
    gains = new double[ages.length];
    costs = new double[ages.length];
    Row row = new Row();
    for (int i = 0; i < counts.length; i++) {
      counts[i] = sample.read(i, row).count;
      entering[Ordering.countBelow(ages, Math.nextUp(row.entry))] += row.count;
      for (int j = 0; j < ages.length; j++) {
        columns[j][i] = Support.likelihood(row, ages[j]);
      }
    }
    Arrays.fill(masses, 1.0 / ages.length);
    double most = Math.min(MAX_ITERATIONS, MAX_WORK / ages.length / counts.length);
    for (int iteration = 0; iteration < most; iteration++) {
      differentiate();
      if (!(violation > TOLERANCE)) {
        break;
      }
      redistribute();
      exchange();
    }
  }

  /** How far the result is from the conditions that mark a maximum. */
  double violation() {
    return violation;
  }

  private void updateLikelihoods() {
    Arrays.fill(likelihoods, 0);
    double tail = Arrays.stream(masses).sum();
    for (int j = 0; j < ages.length; j++) {
      double mass = masses[j] / tail;
      double[] column = columns[j];
      masses[j] = mass;
      for (int i = 0; mass > 0 && i < column.length; i++) {
        likelihoods[i] += mass * column[i];
      }
    }
    tail = 0;
    for (int j = ages.length - 1; j >= 0; j--) {
      tail += masses[j];
      costs[j] = entering[j] == 0 ? 0 : entering[j] / tail;
    }
    for (int j = 1; j < ages.length; j++) {
      costs[j] += costs[j - 1];
    }
  }

  private void differentiate() {
    updateLikelihoods();
    double[] weights = new double[counts.length];
    Arrays.setAll(weights, i -> counts[i] / likelihoods[i]);
    violation = 0;
    for (int j = 0; j < ages.length; j++) {
      double[] column = columns[j];
      double gain = 0;
      for (int i = 0; i < column.length; i++) {
        gain += weights[i] * column[i];
      }
      gains[j] = gain;
      double excess = costs[j] == 0 ? 0 : gain / costs[j] - 1;
      violation = Math.max(violation, masses[j] > NEGLIGIBLE ? Math.abs(excess) : excess);
    }
  }

  /** The EM step, on the hazards: expected failures over expected units at risk. */
  private void redistribute() {
    double[] later = new double[ages.length];
    for (int j = ages.length - 2; j >= 0; j--) {
      later[j] = later[j + 1] + masses[j + 1] * gains[j + 1] - entering[j + 1];
    }
    double reliability = 1;
    for (int j = 0; j < ages.length; j++) {
      double failing = masses[j] * gains[j];
      // Some probability must pass a gap in which nobody was at risk, or later entrants would be
      // impossible.
      double passing = Math.max(later[j], NEGLIGIBLE * failing);
      masses[j] = failing == 0 ? 0 : reliability * failing / (failing + passing);
      reliability *= failing == 0 ? 1 : passing / (failing + passing);
    }
  }

  private void exchange() {
    int[] active =
        IntStream.range(0, ages.length).filter(j -> masses[j] > 0 || isWanted(j)).toArray();
    updateLikelihoods();
    for (int k = 1; k < active.length; k++) {
      exchange(active[k - 1], active[k]);
    }
  }

  private void exchange(int one, int other) {
    double[] to = columns[one];
    double[] from = columns[other];
    double toUnit = 1 / costs[one];
    double fromUnit = 1 / costs[other];
    double slope = 0;
    double curvature = 0;
    double lowest = 0;
    double highest = 0;
    for (int i = 0; i < counts.length; i++) {
      double change = to[i] * toUnit - from[i] * fromUnit;
      if (change != 0) {
        change /= likelihoods[i];
        slope += counts[i] * change;
        curvature += counts[i] * change * change;
        lowest = change < lowest ? change : lowest;
        highest = change > highest ? change : highest;
      }
    }
    if (!(curvature > 0) || Double.isInfinite(curvature)) {
      return;
    }
    double most = slope > 0 ? masses[other] * costs[other] : masses[one] * costs[one];
    double size =
        Math.min(
            most,
            Math.min(
                Math.abs(slope) / curvature, MOST_LOST / Math.abs(slope > 0 ? lowest : highest)));
    double step = Math.copySign(size, slope);
    masses[one] += step * toUnit;
    masses[other] -= step * fromUnit;
    if (size == most) {
      masses[slope > 0 ? other : one] = 0;
    }
    for (int i = 0; i < counts.length; i++) {
      likelihoods[i] += step * (to[i] * toUnit - from[i] * fromUnit);
    }
  }

  /** Whether an empty age would gain from probability, and more than its neighbours. */
  private boolean isWanted(int j) {
    double ratio = gains[j] / costs[j];
    return ratio > 1
        && (j == 0 || !(ratio < gains[j - 1] / costs[j - 1]))
        && (j == ages.length - 1 || !(ratio < gains[j + 1] / costs[j + 1]));
  }

  /** The estimate; what lies at an infinite age is known only to outlast the end. */
  Steps steps(double end) {
    double[] tails = new double[ages.length + 1];
    for (int j = ages.length - 1; j >= 0; j--) {
      tails[j] = tails[j + 1] + (masses[j] > NEGLIGIBLE ? masses[j] : 0);
    }
    int[] kept =
        IntStream.range(0, ages.length)
            .filter(j -> masses[j] > NEGLIGIBLE && ages[j] <= end)
            .toArray();
    return new Steps(
        Arrays.stream(kept).mapToDouble(j -> ages[j]).toArray(),
        Arrays.stream(kept).mapToDouble(j -> tails[j + 1] / tails[0]).toArray(),
        new double[0],
        end);
  }
}
