package org.fuzzylife.region;

import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.DoubleFunction;
import org.fuzzylife.fuzzy.FuzzyNumber;
import org.fuzzylife.fuzzy.Interval;
import org.fuzzylife.numeric.Ordering;

/**
 * Cuts that come from separate searches, made to lie within one another. Where a likelihood has
 * several branches, the search at one level can find a branch that the search at a lower one
 * misses.
 */
final class NestedCuts implements DoubleFunction<Interval> {
  /** Each cut at these levels takes in all those above it, and bounds those up to the next. */
  private static final double[] LEVELS = {
    FuzzyNumber.LOWEST_LEVEL, 0.05, 0.1, 0.2, 0.3, 0.4, 0.5, 0.6, 0.7, 0.8, 0.9, 1
  };

  /** The complement of a level, such as 1 - 0.95, is that level but for this. */
  static final double ROUNDING = 1e-12;

  private final DoubleFunction<Interval> search;
  private final Map<Integer, Interval> known = new ConcurrentHashMap<>();

  NestedCuts(DoubleFunction<Interval> search) {
    this.search = search;
  }

  @Override
  public Interval apply(double alpha) {
    int above = Ordering.countBelow(LEVELS, alpha - ROUNDING);
    if (LEVELS[above] <= alpha + ROUNDING) {
      return atLevel(above);
    }
    Interval cut = search.apply(alpha).hull(atLevel(above));
    return above == 0
        ? cut
        : new Interval(
            atLevel(above - 1).clamp(cut.lower()), atLevel(above - 1).clamp(cut.upper()));
  }

  private Interval atLevel(int index) {
    Interval cut = known.get(index);
    if (cut == null) {
      cut = search.apply(LEVELS[index]);
      cut = index + 1 < LEVELS.length ? cut.hull(atLevel(index + 1)) : cut;
      known.put(index, cut);
    }
    return cut;
  }
}
