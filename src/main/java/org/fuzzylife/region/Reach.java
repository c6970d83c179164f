package org.fuzzylife.region;

import java.util.Comparator;
import java.util.HashSet;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.ToDoubleFunction;
import org.fuzzylife.fuzzy.FuzzyNumber;
import org.fuzzylife.numeric.Curvature;
import org.fuzzylife.numeric.Lazy;
import org.fuzzylife.numeric.Normal;

/**
 * How far one measure can rise within each region. Its profile can end on a lesser branch, or never
 * reach the part of a region where the measure is infinite, or finite. So the end is checked
 * against the region's corners. Safe to share between threads.
 */
final class Reach {
  /** A point must beat a profile's end by this many standard errors to count as another branch. */
  private static final double BETTER = 1e-4;

  /** The level at which an uneven region is searched from every corner. */
  private static final double SURVEYED = 0.05;

  /** A search from a corner sets a low price on likelihood at first, and so keeps to the rim. */
  private static final double KEEN = 0.3;

  private final Ground ground;
  private final Corners corners;
  private final ToDoubleFunction<double[]> measure;
  private final Profile profile;
  private final Lazy<Optional<Profile.Rung>> rival = new Lazy<>(this::survey);

  Reach(Ground ground, Corners corners, ToDoubleFunction<double[]> measure) {
    this.ground = ground;
    this.corners = corners;
    this.measure = measure;
    profile = new Profile(ground, measure);
  }

  Profile.Rung at(double alpha) {
    Profile.Rung end = nearby(alpha);
    Profile.Rung found =
        corners.isUneven() && end.value() < Double.POSITIVE_INFINITY
            ? rival.get().orElse(null)
            : null;
    if (found == null) {
      return end;
    }
    if (Math.abs(alpha - SURVEYED) < NestedCuts.ROUNDING) {
      return found;
    }
    double[] start = alpha < SURVEYED ? found.point() : nearest(alpha, found.point());
    Profile.Rung other = from(start, end, alpha);
    return other.value() > end.value() ? other : end;
  }

  /** The profile's end, or that of the branch through a corner which beats it. */
  private Profile.Rung nearby(double alpha) {
    double radius = Normal.radius(alpha);
    Profile.Rung corner = null;
    for (double[] point : corners.at(alpha)) {
      double value = measure.applyAsDouble(point);
      if (corner == null || value > corner.value() || Double.isNaN(corner.value())) {
        corner = new Profile.Rung(point, value, radius, 0);
      }
    }
    if (Objects.requireNonNull(corner).value() == Double.POSITIVE_INFINITY) {
      return corner;
    }
    Profile.Rung end = profile.at(radius);
    return corner.value() == Double.NEGATIVE_INFINITY || !beats(corner, end)
        ? end
        : from(corner.point(), end, alpha);
  }

  private static boolean beats(Profile.Rung one, Profile.Rung other) {
    return !(one.value() <= other.value() + BETTER * other.slope());
  }

  /** The best end of any other branch, if there is one that beats the nearby end. */
  private Optional<Profile.Rung> survey() {
    // A free part has a branch on every cluster of failures, and no survey could visit them all.
    if (corners.freesAPart(Normal.radius(FuzzyNumber.LOWEST_LEVEL))) {
      return Optional.empty();
    }
    Profile.Rung first = nearby(SURVEYED);
    Profile.Rung best = first;
    Set<Double> seen = new HashSet<>();
    for (double[] point : corners.at(SURVEYED)) {
      double value = measure.applyAsDouble(point);
      if (best.value() < Double.POSITIVE_INFINITY && Double.isFinite(value) && seen.add(value)) {
        Profile.Rung other = from(point, best, SURVEYED);
        best = beats(other, best) ? other : best;
      }
    }
    return Optional.of(best).filter(end -> beats(end, first));
  }

  private Profile.Rung from(double[] start, Profile.Rung end, double alpha) {
    double radius = Normal.radius(alpha);
    double lead = (measure.applyAsDouble(start) - end.value()) / radius;
    double slope =
        Double.isFinite(lead)
            ? Math.max(lead, KEEN * (profile.spread() > 0 ? profile.spread() : -lead))
            : 1;
    return new Rim(ground, measure, radius, corners.freesAPart(radius) ? Rim.ROOMY : Rim.TIGHT)
        .from(start, slope, end.value() + BETTER * slope);
  }

  private double[] nearest(double alpha, double[] target) {
    return corners.at(alpha).stream()
        .min(
            Comparator.comparingDouble(
                point -> Curvature.longest(Curvature.moved(point, -1, target))))
        .orElseThrow();
  }
}
