package org.fuzzylife.numeric;

import org.fuzzylife.Internal;

/** A smooth function of two variables. */
@Internal
@FunctionalInterface
public interface Surface {
  /** Overwrites the jet with the value and derivatives at (x, y). */
  void evaluate(double x, double y, Jet jet);

  /** The value and derivatives at (x, y), in a new jet. */
  default Jet at(double x, double y) {
    Jet jet = new Jet();
    evaluate(x, y, jet);
    return jet;
  }

  /** The value alone; minus infinity where it cannot be computed. */
  default double value(double x, double y) {
    double value = at(x, y).value;
    return Double.isNaN(value) ? Double.NEGATIVE_INFINITY : value;
  }
}
