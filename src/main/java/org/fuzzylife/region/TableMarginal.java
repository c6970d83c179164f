package org.fuzzylife.region;

import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;
import org.fuzzylife.numeric.Normal;
import org.fuzzylife.numeric.Roots;

/**
 * The posterior of a measure, from its values on parallel lines through the plane of scores. Along
 * a line, the probability below a value is exact once the crossings are known; across the lines,
 * the trapezoid rule converges exponentially if they lie as close as the measure's contours are
 * steep.
 */
final class TableMarginal implements Marginal {
  private static final double ALONG = 0.25;
  private static final int PROBED = 4;
  private static final int STENCIL = 6;
  private static final double[] RECIPROCALS = {0, 1, 1.0 / 2, 1.0 / 3, 1.0 / 4, 1.0 / 5};
  private static final double COARSEST = 0.5;
  private static final double FINEST = 1.0 / 64;

  /**
   * Spacing times steepness stays below these, for an error near 1e-8: of contours, and of the link
   * itself.
   */
  private static final double CONTOUR_SPACING = 0.7;

  private static final double LINK_SPACING = 0.4;

  /** The share of a mean that may come from the table's outermost edge. */
  private static final double EDGE_SHARE = 1e-3;

  /** A range of log shapes that fewer than about eight failures give. */
  private static final double WIDE = 5;

  private final double radius;
  private final double along;
  private final double[][] lines;

  /** For each line: 1 if it never falls, -1 if it never rises, and otherwise 0. */
  private final int[] trends;

  private final double[] lineWeights;
  private final double[] pointWeights;
  private final double middle;
  private final double spread;

  TableMarginal(CredibleRegions posterior, Linked measure) {
    radius = posterior.table().radius();
    double[] ratio = new double[2];
    double[] slope = new double[2];
    middle = measure.link(posterior.centre());
    boolean rises = false;
    boolean falls = false;
    for (int u = -PROBED; u <= PROBED; u++) {
      for (int v = -PROBED; v <= PROBED; v += 2) {
        double here = measure.link(posterior.at(u, v));
        double rise = measure.link(posterior.at(u + ALONG, v)) - here;
        double[] change = {
          Math.abs(rise), Math.abs(measure.link(posterior.at(u, v + ALONG)) - here)
        };
        if (change[0] + change[1] > 0 && Double.isFinite(change[0] + change[1])) {
          rises |= rise > 0;
          falls |= rise < 0;
          for (int axis = 0; axis < 2 && u * u + v * v < PROBED * PROBED; axis++) {
            ratio[axis] = Math.max(ratio[axis], change[axis] / change[1 - axis]);
            slope[axis] = u == 0 && v == 0 ? change[axis] / ALONG : slope[axis];
          }
        }
      }
    }
    spread = Math.hypot(slope[0], slope[1]);
    // A line that touches a contour, as one along which the measure turns must, spoils the rule.
    int across = ratio[0] <= ratio[1] || (rises && falls && Double.isFinite(ratio[0])) ? 0 : 1;
    double spacing = COARSEST;
    while (spacing > FINEST
        && (spacing * Math.hypot(1, ratio[across]) > CONTOUR_SPACING
            || spacing * slope[across] > LINK_SPACING)) {
      spacing /= 2;
    }
    lineWeights = normalWeights(spacing);
    // Toward small shapes a life grows like the exponential of an exponential.
    along = across == 1 && posterior.table().logShapes().width() > WIDE ? ALONG / 4 : ALONG;
    pointWeights = normalWeights(along);
    lines = new double[lineWeights.length][pointWeights.length];
    for (int i = 0; i < (across == 0 ? lineWeights : pointWeights).length; i++) {
      ParameterTable.Slice slice = posterior.slice(i * (across == 0 ? spacing : along) - radius);
      for (int j = 0; j < (across == 0 ? pointWeights : lineWeights).length; j++) {
        lines[across == 0 ? i : j][across == 0 ? j : i] =
            measure.link(slice.at(j * (across == 0 ? along : spacing) - radius));
      }
    }
    trends = Arrays.stream(lines).mapToInt(TableMarginal::trend).toArray();
  }

  private static int trend(double[] line) {
    boolean rises = true;
    boolean falls = true;
    for (int j = 1; j < line.length; j++) {
      rises &= line[j] >= line[j - 1];
      falls &= line[j] <= line[j - 1];
    }
    return rises ? 1 : falls ? -1 : 0;
  }

  private double[] normalWeights(double spacing) {
    double[] weights = new double[(int) Math.round(2 * radius / spacing) + 1];
    Arrays.setAll(weights, i -> Math.exp(-0.5 * (i * spacing - radius) * (i * spacing - radius)));
    double total = Arrays.stream(weights).sum();
    Arrays.setAll(weights, i -> weights[i] / total);
    return weights;
  }

  @Override
  public double quantile(double p) {
    if (spread == 0 && cumulative(Math.nextDown(middle)) <= p && cumulative(middle) >= p) {
      return middle;
    }
    double score = Normal.quantile(p);
    double start = Double.isFinite(middle) ? middle + spread * score : 0;
    // On the scale of scores the cumulative probability is nearly straight, so the root comes
    // quickly.
    return Roots.ofRising(
        link -> Normal.quantile(Math.min(1, cumulative(link))) - score,
        start,
        spread > 0 ? 0.3 * spread : 1,
        1e30);
  }

  private double cumulative(double link) {
    double total = 0;
    for (int i = 0; i < lines.length; i++) {
      double[] line = lines[i];
      boolean inside = line[0] <= link;
      double share = 0;
      int from = trends[i] == 0 ? 1 : firstCrossed(line, link);
      for (int j = from; j < line.length && (trends[i] == 0 || j == from); j++) {
        if ((line[j] <= link) != inside) {
          share += (inside ? 1 : -1) * Normal.cdf(crossing(line, j - 1, link) * along - radius);
          inside = !inside;
        }
      }
      total += lineWeights[i] * (inside ? share + 1 : share);
    }
    return Math.max(0, total);
  }

  /**
   * The first point of a monotone line that lies across the value from its start; its length if
   * none.
   */
  private static int firstCrossed(double[] line, double link) {
    boolean inside = line[0] <= link;
    int low = (line[line.length - 1] <= link) == inside ? line.length : 1;
    int high = line.length;
    while (low < high) {
      int half = (low + high) >>> 1;
      if ((line[half] <= link) == inside) {
        low = half + 1;
      } else {
        high = half;
      }
    }
    return low;
  }

  /** Where, in steps along the line, the polynomial through the nearest points takes the value. */
  private static double crossing(double[] line, int cell, double link) {
    double linear = (link - line[cell]) / (line[cell + 1] - line[cell]);
    int first = Math.max(0, Math.min(line.length - STENCIL, cell + 1 - STENCIL / 2));
    double[] differences = Arrays.copyOfRange(line, first, first + STENCIL);
    for (int order = 1; order < STENCIL; order++) {
      for (int i = STENCIL - 1; i >= order; i--) {
        differences[i] = (differences[i] - differences[i - 1]) * RECIPROCALS[order];
      }
    }
    double x = cell - first + linear;
    for (int iteration = 0; iteration < 2; iteration++) {
      double value = 0;
      double slope = 0;
      for (int i = STENCIL - 1; i >= 0; i--) {
        slope = slope * (x - i) + value;
        value = value * (x - i) + differences[i];
      }
      x -= (value - link) / slope;
    }
    double share = x + first - cell;
    return cell + (share >= 0 && share <= 1 ? share : Double.isNaN(linear) ? 0.5 : linear);
  }

  @Override
  public double mean(DoubleUnaryOperator function) {
    return meanBeyond(function, -1);
  }

  @Override
  public boolean isDominatedByTail(DoubleUnaryOperator function) {
    return meanBeyond(function, radius - 0.6) > EDGE_SHARE * mean(function);
  }

  private double meanBeyond(DoubleUnaryOperator function, double score) {
    double total = 0;
    for (int i = 0; i < lines.length; i++) {
      boolean outerLine = Math.abs(2.0 * i / (lines.length - 1) - 1) * radius > score;
      for (int j = 0; j < pointWeights.length; j++) {
        if (outerLine || Math.abs(j * along - radius) > score) {
          total += lineWeights[i] * pointWeights[j] * function.applyAsDouble(lines[i][j]);
        }
      }
    }
    return total;
  }
}
