package org.fuzzylife.region;

import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.DoubleFunction;
import java.util.function.IntFunction;
import org.fuzzylife.Internal;
import org.fuzzylife.distribution.Distribution;
import org.fuzzylife.distribution.Lifetime;
import org.fuzzylife.fuzzy.Extension;
import org.fuzzylife.fuzzy.Interval;
import org.fuzzylife.fuzzy.Region;
import org.fuzzylife.numeric.LogSpace;

/**
 * The estimates that the records' own vagueness allows: at each of some levels, a convex polygon of
 * (intercept, shape). Between levels, a measure's range is interpolated.
 *
 * @param origin the log time from which the intercept, shape * (log scale - origin), is measured
 * @param polygons in the order of rising levels, from 0 to 1
 */
@Internal
public record ExtensionRegions(Distribution centre, double origin, List<Polygon> polygons)
    implements Uncertainty {
  /** The shape of a corner that stands for all greater ones. */
  public static final double STEEPEST = 1e12;

  /** Corners below this shape stand for all lesser ones, where a polygon is open below. */
  private static final double FLATTEST = 0.01;

  /** Such corners are moved out by this factor, to see whether a measure has a limit there. */
  private static final double FURTHER = 1e6;

  private static final double DIVERGING = 0.01;
  private static final int LEAST_STEPS = 24;

  /** One corner. */
  public record Corner(double intercept, double shape) {}

  /** The region at one level, with its corners in order round it. */
  public record Polygon(double alpha, List<Corner> corners, boolean openBelow) {
    /** Whether the shape has no upper limit. */
    public boolean openAbove() {
      return corners.stream().anyMatch(corner -> corner.shape >= STEEPEST);
    }
  }

  /**
   * No measure has a peak inside a polygon, as it can always gain by a change of shape or of scale.
   */
  private Region<Lifetime> outline(List<Corner> corners) {
    int count = corners.size();
    return new Region.Sweep<>(
        count * (1 + LEAST_STEPS / count),
        share -> {
          double place =
              Math.abs(share * count - Math.rint(share * count)) < 1e-12
                  ? Math.rint(share * count)
                  : share * count;
          Corner from = corners.get((int) place % count);
          Corner to = corners.get(((int) place + 1) % count);
          double along = place - Math.floor(place);
          // Steps that are even in log shape also resolve an edge that runs out to the steepest
          // corner.
          double span = LogSpace.ratio(to.shape, from.shape);
          double weight = span == 0 ? along : LogSpace.expm1(along * span) / LogSpace.expm1(span);
          double shape = from.shape * Math.exp(along * span);
          double intercept = (1 - weight) * from.intercept + weight * to.intercept;
          return new Region.Point<>(
              Distribution.ofLogScale(centre.family(), shape, origin + intercept / shape, 0));
        });
  }

  private int indexAtOrBelow(double alpha) {
    int index = 0;
    while (index < polygons.size() - 1 && polygons.get(index + 1).alpha <= alpha) {
      index++;
    }
    return index;
  }

  @Override
  public Region<Lifetime> region(double alpha) {
    return outline(polygons.get(indexAtOrBelow(alpha)).corners);
  }

  @Override
  public DoubleFunction<Interval> cuts(Linked measure) {
    Map<Integer, Interval> known = new ConcurrentHashMap<>();
    IntFunction<Interval> at =
        index -> known.computeIfAbsent(index, i -> range(polygons.get(i), measure));
    return alpha -> {
      int index = indexAtOrBelow(alpha);
      double below = polygons.get(index).alpha;
      if (below == alpha) {
        return at.apply(index);
      }
      double share = (alpha - below) / (polygons.get(index + 1).alpha - below);
      return at.apply(index).toward(at.apply(index + 1), share);
    };
  }

  private Interval range(Polygon polygon, Linked measure) {
    Interval near = Extension.range(outline(polygon.corners), measure::link);
    if (!polygon.openBelow && !polygon.openAbove()) {
      return near;
    }
    List<Corner> further =
        polygon.corners.stream()
            .map(
                corner ->
                    corner.shape >= STEEPEST
                        ? new Corner(corner.intercept * FURTHER, corner.shape * FURTHER)
                        : polygon.openBelow && corner.shape < FLATTEST
                            ? new Corner(corner.intercept, corner.shape / FURTHER)
                            : corner)
            .toList();
    return near.unboundedToward(Extension.range(outline(further), measure::link), DIVERGING);
  }
}
