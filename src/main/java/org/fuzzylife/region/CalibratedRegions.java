package org.fuzzylife.region;

import java.util.List;
import java.util.function.DoubleFunction;
import org.fuzzylife.Internal;
import org.fuzzylife.distribution.Distribution;
import org.fuzzylife.distribution.Lifetime;
import org.fuzzylife.fuzzy.FuzzyNumber;
import org.fuzzylife.fuzzy.Interval;
import org.fuzzylife.fuzzy.Region;
import org.jspecify.annotations.Nullable;

/**
 * Confidence regions from a posterior under a matching prior.
 *
 * @param profile regions inside which no end may fall; null where the prior's coverage is exact
 */
@Internal
public record CalibratedRegions(
    Distribution centre, CredibleRegions posterior, @Nullable Uncertainty profile)
    implements Uncertainty {
  @Override
  public Region<Lifetime> region(double alpha) {
    return alpha == 1
        ? new Region.Point<>(centre)
        : new Region.Union<>(
            List.of(
                posterior.region(alpha),
                profile == null ? new Region.Point<>(centre) : profile.region(alpha)));
  }

  @Override
  public DoubleFunction<Interval> cuts(Linked measure) {
    Interval core = new Interval(estimate(measure), estimate(measure));
    DoubleFunction<Interval> credible = posterior.cuts(measure);
    DoubleFunction<Interval> least = profile == null ? alpha -> core : profile.cuts(measure);
    return alpha -> alpha == 1 ? core : credible.apply(alpha).hull(least.apply(alpha));
  }

  @Override
  public double lowestLevel() {
    return FuzzyNumber.LOWEST_LEVEL;
  }
}
