package org.fuzzylife.fuzzy;

import java.util.Objects;
import java.util.function.ToDoubleFunction;
import org.fuzzylife.Internal;
import org.fuzzylife.numeric.Peak;
import org.jspecify.annotations.Nullable;

/** The extension principle: the least and greatest value of a function over a region. */
@Internal
public final class Extension {
  /** The member of a region at which a function is greatest, and that value. */
  public record Extreme<T>(T member, double value) {}

  private Extension() {}

  /** The range of the function over the region. */
  public static <T> Interval range(Region<T> region, ToDoubleFunction<T> f) {
    return Interval.spanning(
        -greatest(region, member -> -f.applyAsDouble(member)).value(), greatest(region, f).value());
  }

  /**
   * Searches each coordinate in turn, so that it finds extremes inside the region as well as on its
   * edges.
   */
  public static <T> Extreme<T> greatest(Region<T> region, ToDoubleFunction<T> f) {
    Best<T> best = new Best<>(f);
    best.search(region);
    return Objects.requireNonNull(best.found);
  }

  private static final class Best<T> {
    private final ToDoubleFunction<T> function;
    private @Nullable Extreme<T> found;

    Best(ToDoubleFunction<T> function) {
      this.function = function;
    }

    double search(Region<T> region) {
      if (region instanceof Region.Sweep<T> sweep) {
        return Peak.of(share -> search(sweep.slice().apply(share)), 0, 1, sweep.steps()).value();
      }
      if (region instanceof Region.Union<T> union) {
        double greatest = Double.NEGATIVE_INFINITY;
        for (Region<T> piece : union.pieces()) {
          double value = search(piece);
          greatest = value > greatest ? value : greatest;
        }
        return greatest;
      }
      T member =
          region instanceof Region.Searched<T> searched
              ? searched.best().apply(function)
              : ((Region.Point<T>) region).member();
      double value = function.applyAsDouble(member);
      if (found == null || value > found.value() || Double.isNaN(found.value())) {
        found = new Extreme<>(member, value);
      }
      return value;
    }
  }
}
