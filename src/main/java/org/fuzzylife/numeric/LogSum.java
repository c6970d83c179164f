package org.fuzzylife.numeric;

import org.fuzzylife.Internal;

/** The logarithm of a sum of terms that are given by their logarithms, with its derivatives. */
@Internal
public final class LogSum {
  /** The sum and its derivatives, over exp(scale). */
  private final Taylor total;

  private double scale = Double.NEGATIVE_INFINITY;

  /** An empty sum, in so many variables. */
  public LogSum(int size) {
    total = new Taylor(size);
  }

  /** Adds weight times exp(logFactor) times a term. The weight may be negative. */
  public void add(double weight, double logFactor, Taylor log) {
    double size = log.value + logFactor;
    if (weight == 0 || size == Double.NEGATIVE_INFINITY) {
      return;
    }
    if (size > scale) {
      double kept = Math.exp(scale - size);
      // What now counts for nothing may have had infinite derivatives.
      if (kept == 0) {
        total.set(0);
      } else {
        total.multiply(kept);
      }
      scale = size;
    }
    double share = size == scale ? weight : weight * Math.exp(size - scale);
    // A term of no weight may have infinite derivatives.
    if (share != 0) {
      double value = total.value + share;
      total.add(share, log);
      total.addOuter(share, log.gradient);
      total.value = value;
    }
  }

  /** The logarithm of the sum so far. */
  public double log() {
    return scale + Math.log(total.value);
  }

  /** Writes the logarithm, and starts afresh. */
  public void moveTo(Taylor out) {
    out.set(0);
    if (total.value != 0) {
      out.add(1 / total.value, total);
      out.addOuter(-1, out.gradient);
    }
    out.value = log();
    total.set(0);
    scale = Double.NEGATIVE_INFINITY;
  }
}
