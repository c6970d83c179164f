package org.fuzzylife.fuzzy;

import java.util.List;
import java.util.function.DoubleFunction;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import org.fuzzylife.Internal;

/** A region of parameters: the image of a unit cube, whose coordinates are chosen one at a time. */
@Internal
public sealed interface Region<T> {
  /** A single member. */
  record Point<T>(T member) implements Region<T> {}

  /** The union of slices as a coordinate runs over [0, 1], to be scanned in so many steps. */
  record Sweep<T>(int steps, DoubleFunction<Region<T>> slice) implements Region<T> {}

  /** A region too wide to scan, with a way of its own to find where a function is greatest. */
  record Searched<T>(Function<ToDoubleFunction<T>, T> best) implements Region<T> {}

  /** Several regions together. */
  record Union<T>(List<Region<T>> pieces) implements Region<T> {}

  /** The union of the regions that the function gives for this one's members. */
  default <U> Region<U> flatMap(Function<T, Region<U>> f) {
    if (this instanceof Sweep<T> sweep) {
      return new Sweep<>(sweep.steps, share -> sweep.slice.apply(share).flatMap(f));
    }
    if (this instanceof Searched<T> searched) {
      return new Searched<>(
          g ->
              Extension.greatest(
                      f.apply(
                          searched.best.apply(
                              member -> Extension.greatest(f.apply(member), g).value())),
                      g)
                  .member());
    }
    if (this instanceof Union<T> union) {
      return new Union<>(union.pieces.stream().map(piece -> piece.flatMap(f)).toList());
    }
    return f.apply(((Point<T>) this).member);
  }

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
