package org.fuzzylife.region;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.DoubleFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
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

  private final Landscape landscape;
  private final Profile.Ground ground;
  private final List<Profile> ofCoordinates = new ArrayList<>();
  private final Map<Double, List<double[]>> corners = new ConcurrentHashMap<>();

  /** The regions around the landscape's highest peak. */
  public ProfileRegions(Landscape landscape) {
    this.landscape = landscape;
    ground = Profile.Ground.of(landscape);
    for (int index : landscape.bounds().free()) {
      ofCoordinates.add(profile(point -> -point[index]));
      ofCoordinates.add(profile(point -> point[index]));
    }
  }

  private Profile profile(ToDoubleFunction<double[]> measure) {
    return new Profile(ground, measure, landscape.peaks().get(0));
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
              ToDoubleFunction<double[]> measure =
                  point -> f.applyAsDouble(landscape.lifetime(point));
              return landscape.lifetime(
                  greatest(profile(measure), measure, Normal.radius(alpha)).point());
            });
  }

  @Override
  public DoubleFunction<Interval> cuts(Linked linked) {
    ToDoubleFunction<double[]> up = point -> linked.link(landscape.lifetime(point));
    ToDoubleFunction<double[]> down = point -> -up.applyAsDouble(point);
    Profile upper = profile(up);
    Profile lower = profile(down);
    Interval core = new Interval(estimate(linked), estimate(linked));
    DoubleFunction<Interval> search =
        alpha -> {
          double radius = Normal.radius(alpha);
          return alpha == 1
              ? core
              : Interval.spanning(
                      -greatest(lower, down, radius).value(), greatest(upper, up, radius).value())
                  .hull(core);
        };
    return landscape.hasBranches() ? new NestedCuts(search) : search;
  }

  /**
   * A profile can end on a lesser branch, or never reach the part of a region where the measure is
   * infinite, or finite. So its end is checked against the region's corners.
   */
  private Profile.Rung greatest(
      Profile profile, ToDoubleFunction<double[]> measure, double radius) {
    Profile.Rung corner = null;
    for (double[] point : corners(radius)) {
      double value = measure.applyAsDouble(point);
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
    Profile.Rung other = new Profile(ground, measure, corner.point()).at(radius);
    return other.value() > corner.value() && other.root() <= radius ? other : corner;
  }

  /** The peaks within a region, and its points at which each coordinate is least and greatest. */
  private List<double[]> corners(double radius) {
    List<double[]> known = corners.get(radius);
    if (known == null) {
      known =
          Stream.concat(
                  landscape.peaks().stream()
                      .filter(peak -> ground.rootAt(landscape.value(peak)) <= radius),
                  ofCoordinates.stream().map(profile -> profile.at(radius).point()))
              // Where the parts can change places, a parameter's range must cover both namings.
              .flatMap(point -> Stream.of(point, landscape.ordered(point)).distinct())
              .toList();
      corners.put(radius, known);
    }
    return known;
  }

  @Override
  public double lowestLevel() {
    return FuzzyNumber.LOWEST_LEVEL;
  }
}
