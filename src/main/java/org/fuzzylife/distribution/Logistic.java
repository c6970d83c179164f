package org.fuzzylife.distribution;

import org.fuzzylife.numeric.LogSpace;

/** The kernel of the log-logistic: survival is 1 / (1 + exp(z)). */
final class Logistic extends Kernel {
  @Override
  public void density(double z, Term term) {
    survival(z, term);
    term.set(z + 2 * term.log, 1 + 2 * term.slope, 2 * term.curvature);
  }

  @Override
  public void survival(double z, Term term) {
    double small = Math.exp(-Math.abs(z));
    double share = 1 / (1 + small);
    term.set(
        -Math.max(z, 0) - LogSpace.log1p(small),
        z > 0 ? -share : -small * share,
        -small * share * share);
  }

  @Override
  public void cumulative(double z, Term term) {
    survival(-z, term);
    term.slope = -term.slope;
  }

  @Override
  public double inverseLogSurvival(double logSurvival) {
    return LogSpace.complement(logSurvival) - logSurvival;
  }

  @Override
  public double logMean(double shape) {
    return shape > 1
        ? Math.log(Math.PI / shape / Math.sin(Math.PI / shape))
        : Double.POSITIVE_INFINITY;
  }

  @Override
  public double steepness(double lower, double upper) {
    return 4;
  }
}
