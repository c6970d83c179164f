package org.fuzzylife.gof;

import java.util.OptionalDouble;
import java.util.function.DoubleSupplier;

/** One goodness-of-fit test. Immutable. */
public final class TestResult {
  private final double statistic;
  private final int extreme;
  private final int replicates;
  private final DoubleSupplier textbook;

  TestResult(double statistic, int extreme, int replicates, DoubleSupplier textbook) {
    this.statistic = statistic;
    this.extreme = extreme;
    this.replicates = replicates;
    this.textbook = textbook;
  }

  /** The test statistic. */
  public double statistic() {
    return statistic;
  }

  /**
   * The p-value, calibrated by a bootstrap that refits each replicate. The data count as one, so it
   * is never 0.
   */
  public double pValue() {
    return (extreme + 1.0) / (replicates + 1.0);
  }

  /** The Monte Carlo standard error of the p-value. */
  public double monteCarloError() {
    return Math.sqrt((extreme + 1.0) * Math.max(replicates - extreme, 1) / replicates)
        / (replicates + 1.0);
  }

  /**
   * The textbook p-value, for complete exact data. It assumes known parameters, and is too large
   * for estimated ones.
   */
  public OptionalDouble pValueKnownParameters() {
    double p = textbook.getAsDouble();
    return Double.isNaN(p)
        ? OptionalDouble.empty()
        : OptionalDouble.of(Math.max(p, Double.MIN_NORMAL));
  }
}
