package org.fuzzylife.reliability;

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

  /**
   * The share of the mean of a positive function that comes from the outermost edge of what was
   * explored.
   */
  double edgeShare(DoubleUnaryOperator function);

  /** The equal-tailed interval that leaves out the probability alpha. */
  default Interval interval(double alpha) {
    return Interval.spanning(quantile(alpha / 2), quantile(1 - alpha / 2));
  }
}
