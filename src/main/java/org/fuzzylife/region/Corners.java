package org.fuzzylife.region;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.fuzzylife.fuzzy.FuzzyNumber;
import org.fuzzylife.numeric.Normal;

/**
 * Points of a region from which a search may find a branch that a profile misses: the peaks, the
 * places where a part vanishes, and those at which each coordinate is least and greatest. Safe to
 * share between threads.
 */
final class Corners {

  private final Landscape landscape;
  private final List<Profile> ofCoordinates = new ArrayList<>();
  private final List<double[]> landmarks;
  private final double[] roots;

  /** The radius from which a region holds points at which a part has vanished. */
  private final double collapse;

  private final Map<Double, List<double[]>> known = new ConcurrentHashMap<>();

  Corners(Ground ground) {

    landscape = ground.landscape();
    for (int index : landscape.bounds().free()) {
      ofCoordinates.add(new Profile(ground, point -> -point[index]));
      ofCoordinates.add(new Profile(ground, point -> point[index]));
    }
    landmarks =
        Stream.concat(
                landscape.peaks().stream(),
                landscape.collapsed().stream().map(landscape.bounds()::clamp))
            .toList();
    roots = landmarks.stream().mapToDouble(ground::rootAt).toArray();
    collapse =
        landscape.collapsed().isEmpty()
            ? Double.POSITIVE_INFINITY
            : roots[landscape.peaks().size()];
  }

  private boolean holdsCollapse(double alpha) {
    return Normal.radius(alpha) >= collapse;
  }

  /**
   * The points that a region only tends to, as where a part vanishes. A parameter can be read from
   * them as they are; any other measure needs them within the bounds.
   */
  Stream<double[]> limits(double alpha, boolean forParameter) {
    if (!holdsCollapse(alpha)) {
      return forParameter
          ? at(alpha).stream()
              .filter(point -> !Arrays.equals(landscape.beyond(point), point))
              .map(landscape::beyond)
          : Stream.empty();
    }
    return forParameter
        ? landscape.collapsed().stream()
        : IntStream.range(landscape.peaks().size(), roots.length)
            .filter(i -> roots[i] < collapse + 1e-6)
            .mapToObj(landmarks::get);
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
              .toList();
      known.put(alpha, points);
    }
    return points;
  }

  /**
   * Tracing a region's extremes is dear. So it is done only at the levels that bound the others,
   * and not once a vanished part has left the coordinates without limits.
   */
  private Stream<double[]> extremes(double alpha) {
    double radius = Normal.radius(alpha);
    double main = NestedCuts.mainLevel(alpha);
    boolean between = main > alpha + NestedCuts.ROUNDING;
    if ((!between || alpha < FuzzyNumber.LOWEST_LEVEL) && !holdsCollapse(alpha)) {
      return ofCoordinates.stream().map(profile -> profile.at(radius).point());
    }
    return Stream.concat(
        ofCoordinates.stream().map(profile -> profile.within(radius).point()),
        between && main < 1 ? at(main).stream() : Stream.empty());
  }
}
