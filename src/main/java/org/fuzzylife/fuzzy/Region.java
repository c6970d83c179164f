package org.fuzzylife.fuzzy;

import java.util.function.DoubleFunction;
import org.fuzzylife.Internal;

/** A region of parameters: the image of a unit cube, whose coordinates are chosen one at a time. */
@Internal
public sealed interface Region<T> {
  /** A single member. */
  record Point<T>(T member) implements Region<T> {}

  /** The union of slices as a coordinate runs over [0, 1], to be scanned in so many steps. */
  record Sweep<T>(int steps, DoubleFunction<Region<T>> slice) implements Region<T> {}

  /** The union of the slices at each value of a bounded interval. */
  static <T> Region<T> along(Interval range, int steps, DoubleFunction<Region<T>> slice) {
    if (range.width() == 0) {
      return slice.apply(range.lower());
    }
    return new Sweep<>(
        steps,
        share -> slice.apply(share == 1 ? range.upper() : range.lower() + share * range.width()));
  }
}
