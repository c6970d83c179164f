package org.fuzzylife.distribution;

import org.fuzzylife.Internal;

/** The logarithm of a function of z, with its first two derivatives; mutable so as to be reused. */
@Internal
public final class Term {
  public double log;
  public double slope;
  public double curvature;

  public void set(double log, double slope, double curvature) {
    this.log = log;
    this.slope = slope;
    this.curvature = curvature;
  }
}
