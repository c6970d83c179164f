package org.fuzzylife.region;

import java.util.function.DoubleFunction;
import java.util.function.DoubleUnaryOperator;
import java.util.function.ToDoubleFunction;
import org.fuzzylife.Internal;
import org.fuzzylife.distribution.Lifetime;
import org.fuzzylife.fuzzy.FuzzyNumber;
import org.fuzzylife.fuzzy.Interval;
import org.fuzzylife.fuzzy.Region;

/**
 * The confidence regions of a model with any number of parameters. A measure's range over one is
 * found by constrained optimisation, and is its profile-likelihood interval.
 */
@Internal
public final class ProfileRegions implements Uncertainty {
  /** A link beyond this stands for 0 or infinity in any unit. */
  private static final double OVERFLOW = 1e4;

  private final Landscape landscape;
  private final Ground ground;
  private final Corners corners;

  /** The regions around the landscape's highest peak. */
  public ProfileRegions(Landscape landscape) {
    this.landscape = landscape;
    ground = Ground.of(landscape);
    corners = new Corners(ground);
  }

  public Landscape landscape() {
    return landscape;
  }

  @Override
  public Lifetime centre() {
    return landscape.lifetime(landscape.peaks().get(0));
  }

  @Override
  public Region<Lifetime> region(double alpha) {
    return alpha == 1
        ? new Region.Point<>(centre())
        : new Region.Searched<>(
            f ->
                landscape.lifetime(
                    new Reach(ground, corners, point -> f.applyAsDouble(landscape.lifetime(point)))
                        .at(alpha)
                        .point()));
  }

  @Override
  public DoubleFunction<Interval> cuts(Linked linked) {
    ToDoubleFunction<double[]> up = point -> linked.link(landscape.lifetime(point));
    DoubleUnaryOperator upper = limits(up, linked.isParameter());
    DoubleUnaryOperator lower = limits(point -> -up.applyAsDouble(point), linked.isParameter());
    Interval core = new Interval(estimate(linked), estimate(linked));
    DoubleFunction<Interval> search =
        alpha ->
            alpha == 1
                ? core
                : Interval.spanning(-lower.applyAsDouble(alpha), upper.applyAsDouble(alpha))
                    .hull(core);
    return landscape.hasBranches() || corners.isUneven() ? new NestedCuts(search) : search;
  }

  /**
   * The measure's greatest value at each level. No search would reach the limits that a region only
   * tends to.
   */
  private DoubleUnaryOperator limits(ToDoubleFunction<double[]> measure, boolean isParameter) {
    Reach reach = new Reach(ground, corners, measure);
    return alpha -> {
      boolean endless =
          isParameter
              ? corners
                  .limits(alpha)
                  .anyMatch(point -> measure.applyAsDouble(point) == Double.POSITIVE_INFINITY)
              : landscape.hasBranches()
                  && corners.at(alpha).stream()
                      .anyMatch(point -> measure.applyAsDouble(point) > OVERFLOW);
      return endless ? Double.POSITIVE_INFINITY : reach.at(alpha).value();
    };
  }

  @Override
  public double lowestLevel() {
    return FuzzyNumber.LOWEST_LEVEL;
  }
}
