package org.fuzzylife.numeric;

import org.fuzzylife.Internal;

/** A smooth function of any number of variables. */
@Internal
@FunctionalInterface
public interface Field {
  /** The value and derivatives at a point; not finite where they cannot be computed. */
  Taylor at(double[] point);

  /** The value alone, which may be quicker. */
  default double value(double[] point) {
    return at(point).value;
  }
}
