package org.fuzzylife.region;

import java.util.Objects;
import java.util.function.DoubleFunction;
import java.util.function.DoubleUnaryOperator;
import java.util.function.ToDoubleFunction;
import org.fuzzylife.Internal;
import org.fuzzylife.distribution.Lifetime;
import org.fuzzylife.fuzzy.FuzzyNumber;
import org.fuzzylife.fuzzy.Interval;
import org.fuzzylife.fuzzy.Region;
import org.fuzzylife.numeric.Normal;

/**
 * The confidence regions of a model with any number of parameters. A measure's range over one is
 * found by constrained optimisation, and is its profile-likelihood interval.
 */
@Internal
public final class ProfileRegions implements Uncertainty {
  /** A corner must beat a profile's end by this much before the search starts again from it. */
  private static final double BETTER = 1e-4;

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
            f -> {
              Profile profile =
                  new Profile(ground, point -> f.applyAsDouble(landscape.lifetime(point)));
              return landscape.lifetime(greatest(profile, alpha).point());
            });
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
    return landscape.hasBranches() ? new NestedCuts(search) : search;
  }

  /**
   * The measure's greatest value at each level. No search would reach the limits that a region only
   * tends to.
   */
  private DoubleUnaryOperator limits(ToDoubleFunction<double[]> measure, boolean isParameter) {
    Profile profile = new Profile(ground, measure);
    return alpha ->
        corners
                .limits(alpha, isParameter)
                .anyMatch(point -> measure.applyAsDouble(point) > OVERFLOW)
            ? Double.POSITIVE_INFINITY
            : greatest(profile, alpha).value();
  }

  /**
   * A profile can end on a lesser branch, or never reach the part of a region where the measure is
   * infinite, or finite. So its end is checked against the region's corners.
   */
  private Profile.Rung greatest(Profile profile, double alpha) {
    double radius = Normal.radius(alpha);
    Profile.Rung corner = null;
    for (double[] point : corners.at(alpha)) {
      double value = profile.measure().applyAsDouble(point);
      if (corner == null || value > corner.value() || Double.isNaN(corner.value())) {
        corner = new Profile.Rung(point, value, radius, 0);
      }
    }
    if (Objects.requireNonNull(corner).value() == Double.POSITIVE_INFINITY) {
      return corner;
    }
    Profile.Rung end = profile.at(radius);
    if (corner.value() <= end.value() + BETTER * end.slope()
        || corner.value() == Double.NEGATIVE_INFINITY) {
      return end;
    }
    return profile.beyond(corner, end, radius);
  }

  @Override
  public double lowestLevel() {
    return FuzzyNumber.LOWEST_LEVEL;
  }
}
