package org.fuzzylife.distribution;

import java.util.stream.DoubleStream;
import org.apache.commons.numbers.gamma.LogBeta;
import org.fuzzylife.Internal;
import org.fuzzylife.numeric.LogSpace;

/** A system that works while at least k of its n identical, independent parts do. */
@Internal
public record IdenticalParts(int k, int n, Lifetime part) implements Lifetime {
  private static final double NEGLIGIBLE = 1e-17;

  /** The system's log cumulative hazard, and the log of its hazard over a part's. */
  private record State(double logCumulative, double logHazardRatio) {}

  private State state(double time) {
    double logCumulative = part.logCumulativeHazard(time);
    if (k == n || Double.isInfinite(logCumulative)) {
      return new State(
          logCumulative + Math.log(n), k == n || logCumulative > 0 ? Math.log(k) : logCumulative);
    }
    double logWorks = -Math.exp(logCumulative);
    double logFailed = Lifetime.logUnreliability(logCumulative);
    double odds = Math.exp(logWorks - logFailed);
    double logExactlyK =
        k * logWorks
            + (n - k) * logFailed
            - Math.log(n + 1.0)
            - LogBeta.value(k + 1.0, n - k + 1.0);
    // The binomial tail that leads away from the mean is the one that converges and keeps its
    // digits.
    if (k >= n * Math.exp(logWorks)) {
      double logSum = Math.log(tail(k, odds));
      return new State(Math.log(Math.max(0, -logExactlyK - logSum)), Math.log(k) - logSum);
    }
    double logDown =
        logExactlyK
            + Math.log(k / (n - k + 1.0))
            - (logWorks - logFailed)
            + Math.log(tail(n - k + 1, 1 / odds));
    return new State(
        Lifetime.logCumulativeHazardOf(logDown),
        Math.log(k) + logExactlyK - LogSpace.complement(logDown));
  }

  /** The binomial terms from this count up, relative to the first of them. */
  private double tail(int from, double odds) {
    double sum = 1;
    double term = 1;
    for (int j = from; j < n && term > NEGLIGIBLE * sum; j++) {
      term *= odds * (n - j) / (j + 1);
      sum += term;
    }
    return sum;
  }

  @Override
  public double logCumulativeHazard(double time) {
    return state(time).logCumulative;
  }

  @Override
  public double logHazard(double time) {
    double log = part.logHazard(time) + state(time).logHazardRatio;
    return Double.isNaN(log) ? DifferentParts.limitOfLogHazard(this, time) : log;
  }

  @Override
  public double tailPower() {
    return k * part.tailPower();
  }

  @Override
  public DoubleStream kinks() {
    return part.kinks();
  }

  @Override
  public DoubleStream landmarks() {
    return part.landmarks();
  }
}
