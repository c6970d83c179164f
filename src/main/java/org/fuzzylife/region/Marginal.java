package org.fuzzylife.region;

import java.util.function.DoubleUnaryOperator;
import org.fuzzylife.Internal;
import org.fuzzylife.fuzzy.Interval;

/** The posterior distribution of one measure, on its link scale. */
@Internal
public interface Marginal {
  /** The link below which the posterior probability is p. */
  double quantile(double p);

  /** The posterior mean of a function of the link. */
  double mean(DoubleUnaryOperator function);

  /** Whether the mean of a positive function owes too much to the far tail to be vouched for. */
  boolean isDominatedByTail(DoubleUnaryOperator function);

  /** The Monte Carlo standard error of {@link #mean}. */
  default double errorOfMean(DoubleUnaryOperator function) {
    return 0;
  }

  /** The links one Monte Carlo standard error either side of {@link #quantile}. */
  default Interval aroundQuantile(double p) {
    return new Interval(quantile(p), quantile(p));
  }

  /** The equal-tailed interval that leaves out the probability alpha. */
  default Interval interval(double alpha) {
    return Interval.spanning(quantile(alpha / 2), quantile(1 - alpha / 2));
  }
}
