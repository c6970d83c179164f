package org.fuzzylife.distribution;

import org.fuzzylife.Internal;

/** The law of z = shape * log(t / scale). Each has a log-concave density with its mode at 0. */
@Internal
public abstract class Kernel {
  Kernel() {}

  /** The log density. */
  public abstract void density(double z, Term term);

  /** The log probability of a value above z. */
  public abstract void survival(double z, Term term);

  /** The log probability of a value below z. */
  public abstract void cumulative(double z, Term term);

  /** The z whose log survival probability is given. */
  public abstract double inverseLogSurvival(double logSurvival);

  /** log E[exp(z / shape)], which is log(mean / scale); infinite where the mean is. */
  public abstract double logMean(double shape);

  /**
   * How fast the density and survival function can vary between two values of z; it sets quadrature
   * orders.
   */
  public abstract double steepness(double lower, double upper);

  /** log(-log survival). */
  public double logCumulativeHazard(double z) {
    Term term = new Term();
    survival(z, term);
    if (term.log < -1e-20) {
      return Math.log(-term.log);
    }
    cumulative(z, term);
    return term.log;
  }

  /** log(density / survival). */
  public double logHazard(double z) {
    Term term = new Term();
    survival(z, term);
    if (term.log < -1e-20) {
      return Math.log(-term.slope);
    }
    density(z, term);
    return term.log;
  }
}
