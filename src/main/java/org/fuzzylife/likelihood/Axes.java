package org.fuzzylife.likelihood;

import org.fuzzylife.Internal;
import org.fuzzylife.distribution.Distribution;
import org.fuzzylife.distribution.Family;

/**
 * The coordinates in which every pipeline works: z = shape * (log t - centre) - intercept, with the
 * intercept as a surface's x and the log shape as its y. Centring makes both free of the time unit.
 */
@Internal
public record Axes(Family family, double centre) {
  /** The distribution at a point. */
  public Distribution at(double intercept, double logShape) {
    double shape = Math.exp(logShape);
    return Distribution.ofLogScale(family, shape, centre + intercept / shape, 0);
  }

  /** The intercept of a distribution. */
  public double intercept(Distribution distribution) {
    return distribution.shape() * (distribution.logScale() - centre);
  }
}
