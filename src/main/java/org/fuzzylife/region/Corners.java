package org.fuzzylife.region;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.fuzzylife.fuzzy.FuzzyNumber;
import org.fuzzylife.numeric.Lazy;
import org.fuzzylife.numeric.Normal;
import org.fuzzylife.numeric.Ordering;
import org.fuzzylife.numeric.Taylor;

/**
 * Points of a region from which a search may find a branch that a profile misses: the peaks, the
 * places where a part vanishes, and those at which each coordinate is least and greatest. Safe to
 * share between threads.
 */
final class Corners {
  /**
   * In an uneven region, a coordinate is followed out to this root, in case its profile comes back
   * in.
   */
  private static final double REACH = 3.2;

  /**
   * Tracing a region's extremes is dear, so it is done only at these levels. Between them, rungs
   * serve.
   */
  private static final double[] TRACED = {FuzzyNumber.LOWEST_LEVEL, 0.05, 0.1, 0.2, 0.5, 1};

  private final Ground ground;
  private final Landscape landscape;
  private final List<Profile> ofCoordinates = new ArrayList<>();
  private final List<double[]> landmarks;
  private final double[] roots;

  /** The radius from which a region holds points at which a part has vanished. */
  private final double collapse;

  private final Lazy<Boolean> uneven;
  private final Map<Double, List<double[]>> known = new ConcurrentHashMap<>();

  Corners(Ground ground) {
    this.ground = ground;
    landscape = ground.landscape();
    for (int index : ground.bounds().free()) {
      ofCoordinates.add(new Profile(ground, point -> -point[index]));
      ofCoordinates.add(new Profile(ground, point -> point[index]));
    }
    landmarks =
        Stream.concat(
                landscape.peaks().stream(),
                landscape.collapsed().stream().map(ground.bounds()::clamp))
            .toList();
    roots = landmarks.stream().mapToDouble(ground::rootAt).toArray();
    collapse =
        landscape.collapsed().isEmpty()
            ? Double.POSITIVE_INFINITY
            : roots[landscape.peaks().size()];
    double widest = Normal.radius(FuzzyNumber.LOWEST_LEVEL);
    uneven =
        new Lazy<>(
            () ->
                landscape.peaks().size() > 1
                    || collapse < widest
                    || !ofCoordinates.stream().allMatch(profile -> profile.isStraight(widest)));
  }

  /**
   * Whether the regions are so far from ellipsoids that a measure may have several local extremes.
   */
  boolean isUneven() {
    return uneven.get();
  }

  /**
   * Whether a region holds points at which a second Weibull has vanished, and so may be anything.
   */
  boolean freesAPart(double radius) {
    return radius >= collapse && landscape.collapsed().size() > 1;
  }

  /**
   * The points that a region only tends to, with infinite coordinates. Only a parameter can be read
   * from them.
   */
  Stream<double[]> limits(double alpha) {
    return Stream.concat(
        Normal.radius(alpha) >= collapse ? landscape.collapsed().stream() : Stream.empty(),
        at(alpha).stream()
            .filter(point -> !Arrays.equals(landscape.beyond(point), point))
            .map(landscape::beyond));
  }

  List<double[]> at(double alpha) {
    List<double[]> points = known.get(alpha);
    if (points == null) {
      double radius = Normal.radius(alpha);
      points =
          Stream.concat(
                  IntStream.range(0, roots.length)
                      .filter(i -> roots[i] <= radius)
                      .mapToObj(landmarks::get),
                  extremes(alpha))
              // Where the parts can change places, a parameter's range must cover both namings.
              .flatMap(point -> Stream.of(point, landscape.ordered(point)).distinct())
              .distinct()
              .toList();
      known.put(alpha, points);
    }
    return points;
  }

  private Stream<double[]> extremes(double alpha) {
    double radius = Normal.radius(alpha);
    double main = TRACED[Ordering.countBelow(TRACED, alpha - NestedCuts.ROUNDING)];
    if (main > alpha + NestedCuts.ROUNDING && alpha > FuzzyNumber.LOWEST_LEVEL) {
      return Stream.concat(
          ofCoordinates.stream().map(profile -> furthest(profile, radius).point()),
          main < 1 ? at(main).stream() : Stream.empty());
    }
    return Stream.concat(
        ofCoordinates.stream().map(profile -> extreme(profile, radius).point()),
        radius > collapse ? onFace(radius) : Stream.empty());
  }

  private Profile.Rung furthest(Profile profile, double radius) {
    return profile.furthest(radius, isUneven() ? Math.max(radius, REACH) : radius);
  }

  /** A vanished part that is free leaves its coordinates nothing to trace. */
  private Profile.Rung extreme(Profile profile, double radius) {
    Profile.Rung rung = furthest(profile, radius);
    if (freesAPart(radius)) {
      return rung;
    }
    Profile.Rung end = profile.at(radius);
    return rung.value() > end.value() ? rung : end;
  }

  /** The extremes of the one Weibull that is left where a part has vanished. */
  private Stream<double[]> onFace(double radius) {
    Ground face = ground.faceOf(landscape.collapsed().get(0));
    double[] top = landmarks.get(landscape.peaks().size());
    double[] bends = landscape.at(top).hessian;
    return Arrays.stream(face.bounds().free())
        .boxed()
        .flatMap(
            i ->
                Stream.of(-1, 1)
                    .map(
                        sign ->
                            new Rim(face, point -> sign * point[i], radius, Rim.ROOMY)
                                .from(top, 1 / Math.sqrt(-bends[Taylor.at(i, i)]))
                                .point()));
  }
}
