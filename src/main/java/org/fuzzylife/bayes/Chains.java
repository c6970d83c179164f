package org.fuzzylife.bayes;

import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;
import org.apache.commons.statistics.distribution.BetaDistribution;
import org.fuzzylife.fuzzy.Interval;
import org.fuzzylife.numeric.Normal;
import org.fuzzylife.numeric.Ordering;

/**
 * Draws of one quantity from several chains of equal, even length, with the diagnostics of Vehtari
 * et al. 2021.
 */
final class Chains {
  /** The probability below minus one standard deviation. */
  private static final double ONE_SIGMA = 0.1586553;

  private final double[] draws;
  private final int halves;
  private final int length;
  private final int[] order;

  /** The draws lie chain after chain. */
  Chains(double[] draws, int chains) {
    this.draws = draws;
    halves = 2 * chains;
    length = draws.length / halves;
    order = Ordering.of(draws);
  }

  /** The quantile, interpolated between neighbouring draws. */
  double quantile(double p) {
    double place = p * (draws.length - 1);
    double below = draws[order[(int) place]];
    double above = draws[order[(int) Math.ceil(place)]];
    return below == above ? below : below + (place - Math.floor(place)) * (above - below);
  }

  /** R-hat and the bulk and tail effective sizes. */
  Diagnostics diagnose() {
    double[] bulk = normalScores(draws, order);
    double median = quantile(0.5);
    double[] folded = new double[draws.length];
    Arrays.setAll(folded, i -> Math.abs(draws[i] - median));
    Spread spread = new Spread(bulk);
    return new Diagnostics(
        Math.max(spread.rHat(), new Spread(normalScores(folded, Ordering.of(folded))).rHat()),
        spread.effectiveSize(),
        Math.min(effectiveSizeAt(0.05), effectiveSizeAt(0.95)),
        halves / 2,
        draws.length);
  }

  /** The Monte Carlo standard error of the mean of a function of the draws. */
  double errorOfMean(DoubleUnaryOperator function) {
    double[] values = Arrays.stream(draws).map(function).toArray();
    double mean = Arrays.stream(values).average().orElseThrow();
    double variance =
        Arrays.stream(values).map(x -> (x - mean) * (x - mean)).sum() / (values.length - 1);
    return variance == 0 ? 0 : Math.sqrt(variance / new Spread(values).effectiveSize());
  }

  /** The draws that lie one Monte Carlo standard error either side of a quantile. */
  Interval aroundQuantile(double p) {
    double size = effectiveSizeAt(p);
    if (Double.isNaN(size)) {
      return new Interval(quantile(p), quantile(p));
    }
    BetaDistribution rank = BetaDistribution.of(size * p + 1, size * (1 - p) + 1);
    int first =
        (int) Math.max(1, Math.floor(rank.inverseCumulativeProbability(ONE_SIGMA) * draws.length));
    int last =
        (int)
            Math.min(
                draws.length,
                Math.ceil(rank.inverseCumulativeProbability(1 - ONE_SIGMA) * draws.length));
    return new Interval(draws[order[first - 1]], draws[order[last - 1]]);
  }

  private double effectiveSizeAt(double p) {
    double threshold = quantile(p);
    double[] below = new double[draws.length];
    Arrays.setAll(below, i -> draws[i] <= threshold ? 1 : 0);
    return new Spread(below).effectiveSize();
  }

  /** Tied draws, as every rejected proposal leaves, share their mean rank. */
  private static double[] normalScores(double[] values, int[] ranking) {
    double[] scores = new double[values.length];
    int start = 0;
    for (int end = 1; end <= values.length; end++) {
      if (end == values.length || values[ranking[end]] != values[ranking[start]]) {
        double score = Normal.quantile((0.5 * (start + 1 + end) - 0.375) / (values.length + 0.25));
        for (; start < end; start++) {
          scores[ranking[start]] = score;
        }
      }
    }
    return scores;
  }

  /** The variance within and between the half-chains. */
  private final class Spread {
    private final double[] centred;
    private final double within;
    private final double pooled;

    Spread(double[] values) {
      centred = new double[values.length];
      double[] means = new double[halves];
      for (int half = 0; half < halves; half++) {
        for (int i = half * length; i < (half + 1) * length; i++) {
          means[half] += values[i];
        }
        means[half] /= length;
        for (int i = half * length; i < (half + 1) * length; i++) {
          centred[i] = values[i] - means[half];
        }
      }
      double grand = Arrays.stream(means).sum() / halves;
      double variance = autocovariance(0);
      within = variance * length / (length - 1);
      pooled =
          variance
              + Arrays.stream(means).map(mean -> (mean - grand) * (mean - grand)).sum()
                  / (halves - 1);
    }

    private double autocovariance(int lag) {
      double sum = 0;
      for (int half = 0; half < halves; half++) {
        for (int i = half * length + lag; i < (half + 1) * length; i++) {
          sum += centred[i] * centred[i - lag];
        }
      }
      return sum / centred.length;
    }

    private double correlation(int lag) {
      return lag == 0 ? 1 : 1 - (within - autocovariance(lag)) / pooled;
    }

    double rHat() {
      return Math.sqrt(pooled / within);
    }

    /** Sums pairs of autocorrelations while they stay positive, letting none exceed the last. */
    double effectiveSize() {
      double time = -1;
      double ceiling = Double.POSITIVE_INFINITY;
      for (int lag = 0; ; lag += 2) {
        double even = correlation(lag);
        double pair = even + correlation(lag + 1);
        if (!(pair > 0) || lag >= length - 5) {
          time += pair >= 0 ? even : Math.max(0, even);
          break;
        }
        ceiling = Math.min(ceiling, pair);
        time += 2 * ceiling;
      }
      return pooled > 0
          ? centred.length / Math.max(time, 1 / Math.log10(centred.length))
          : Double.NaN;
    }
  }
}
