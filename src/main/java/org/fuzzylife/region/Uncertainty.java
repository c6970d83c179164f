package org.fuzzylife.region;

import java.util.function.DoubleFunction;
import org.fuzzylife.Internal;
import org.fuzzylife.distribution.Lifetime;
import org.fuzzylife.fuzzy.Extension;
import org.fuzzylife.fuzzy.Interval;
import org.fuzzylife.fuzzy.Region;

/** What a fuzzy model knows of a lifetime: a nest of regions, one for each level. */
@Internal
public interface Uncertainty {
  /** The lifetime that serves as the point estimate. */
  Lifetime centre();

  /** The lifetimes that are possible at this level. */
  Region<Lifetime> region(double alpha);

  /** The measure's range at each level, on its link scale. */
  default DoubleFunction<Interval> cuts(Linked measure) {
    return alpha -> Extension.range(region(alpha), measure::link);
  }

  /** The measure's point estimate, on its link scale. */
  default double estimate(Linked measure) {
    return measure.link(centre());
  }

  /** Levels below this one use the cut at this one. */
  default double lowestLevel() {
    return 0;
  }

  /** Whether a cut at alpha is an interval of level 1 - alpha. */
  default boolean isStatistical() {
    return lowestLevel() > 0;
  }

  /** The same regions reduced to their vertices, where they have any. */
  default Uncertainty corners() {
    return this;
  }
}
