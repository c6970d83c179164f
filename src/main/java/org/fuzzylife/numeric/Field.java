package org.fuzzylife.numeric;

import java.util.function.ToDoubleFunction;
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

  /** A field with its own way to the value alone. */
  static Field of(Field whole, ToDoubleFunction<double[]> alone) {
    return new Field() {
      @Override
      public Taylor at(double[] point) {
        return whole.at(point);
      }

      @Override
      public double value(double[] point) {
        return alone.applyAsDouble(point);
      }
    };
  }
}
