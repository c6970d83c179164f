package org.fuzzylife.fuzzy;

import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.DoubleFunction;

/** A fuzzy number known through its cuts. */
final class DerivedNumber extends FuzzyNumber {
  private static final int BISECTIONS = 40;

  private final DoubleFunction<Interval> cuts;
  private final Map<Double, Interval> known = new ConcurrentHashMap<>();

  DerivedNumber(DoubleFunction<Interval> cuts) {
    this.cuts = cuts;
  }

  @Override
  Interval cutAt(double alpha) {
    Interval cut = known.get(alpha);
    if (cut == null) {
      cut = cuts.apply(alpha);
      known.put(alpha, cut);
    }
    return cut;
  }

  @Override
  public double membership(double x) {
    if (cutAt(1).contains(x)) {
      return 1;
    }
    double inside = 0;
    double outside = 1;
    for (int i = 0; i < BISECTIONS; i++) {
      double alpha = 0.5 * (inside + outside);
      if (cuts.apply(alpha).contains(x)) {
        inside = alpha;
      } else {
        outside = alpha;
      }
    }
    return inside;
  }
}
