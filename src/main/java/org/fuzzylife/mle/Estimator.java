package org.fuzzylife.mle;

import org.fuzzylife.Internal;
import org.fuzzylife.data.Sample;
import org.fuzzylife.distribution.Parametric;
import org.fuzzylife.likelihood.Designs;

/** A way to estimate a distribution from records. Implemented only by this package's classes. */
public interface Estimator {
  /**
   * Fits the records.
   *
   * @throws org.fuzzylife.NoEstimateException if they hold no estimate
   */
  Fit fit(Sample sample);

  /** The covariates that act on the scale. */
  @Internal
  default Designs design() {
    return Designs.NONE;
  }

  /** The point estimate alone, for a sample drawn from the given distribution. */
  @Internal
  default Parametric refit(Sample sample, Parametric source) {
    return fit(sample).lifetime();
  }
}
