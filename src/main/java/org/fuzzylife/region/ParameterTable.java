package org.fuzzylife.region;

import java.util.Arrays;
import java.util.List;
import org.fuzzylife.Internal;
import org.fuzzylife.distribution.Distribution;
import org.fuzzylife.distribution.Family;
import org.fuzzylife.distribution.Lifetime;
import org.fuzzylife.fuzzy.Interval;
import org.fuzzylife.fuzzy.Region;
import org.fuzzylife.numeric.Chebyshev;
import org.fuzzylife.numeric.Roots;

/**
 * A smooth map from the plane of scores (u, v) to the parameters: u fixes the shape, and v the
 * scale at that shape. Built from a likelihood, it takes discs to confidence regions. Built from a
 * posterior, it takes two independent standard normal variables to posterior draws.
 *
 * @param centre the log time from which the intercept, shape * (log scale - centre), is measured
 * @param radius the greatest score that the table covers
 * @param error an estimate of the interpolation error, in scores
 */
@Internal
public record ParameterTable(
    Family family, double centre, double radius, double error, List<Panel> panels) {
  /**
   * A range of log shapes, with a row at each of its Chebyshev points. A row holds the score u,
   * then the intercepts at the Chebyshev points of v in [-radius, radius].
   */
  public static final class Panel {
    private final double from;
    private final double to;
    private final double[][] rows;
    private final Chebyshev scores;
    private final Chebyshev[] curves;

    /** Keeps the rows; the caller must not change them. */
    public Panel(double from, double to, double[][] rows) {
      this.from = from;
      this.to = to;
      this.rows = rows;
      scores = new Chebyshev(Arrays.stream(rows).mapToDouble(row -> row[0]).toArray());
      curves =
          Arrays.stream(rows)
              .map(row -> new Chebyshev(Arrays.copyOfRange(row, 1, row.length)))
              .toArray(Chebyshev[]::new);
    }

    public double from() {
      return from;
    }

    public double to() {
      return to;
    }

    public double[][] rows() {
      return rows;
    }
  }

  /** The parameters that share one shape. */
  public final class Slice {
    private final double shape;
    private final double score;
    private final boolean varies;
    private final Chebyshev curve;

    private Slice(double logShape, double score, Chebyshev curve, boolean varies) {
      this.shape = Math.exp(logShape);
      this.score = score;
      this.curve = curve;
      this.varies = varies;
    }

    /** The score u of this shape. */
    public double score() {
      return score;
    }

    /** Whether the scale is free at this shape. */
    public boolean varies() {
      return varies;
    }

    /** The distribution at the score v. */
    public Distribution at(double v) {
      return Distribution.ofLogScale(
          family, shape, centre + curve.at(0.5 + 0.5 * v / radius) / shape, 0);
    }
  }

  /** The log shapes that the table covers. */
  public Interval logShapes() {
    return new Interval(panels.get(0).from, panels.get(panels.size() - 1).to);
  }

  /** The slice at a log shape within the table. */
  public Slice slice(double logShape) {
    int index = 0;
    while (index < panels.size() - 1 && panels.get(index).to < logShape) {
      index++;
    }
    Panel panel = panels.get(index);
    double[] basis =
        Chebyshev.basis(panel.rows.length, (logShape - panel.from) / (panel.to - panel.from));
    double score = 0;

    for (int i = 0; i < basis.length; i++) {
      score += basis[i] * panel.rows[i][0];
    }
    return new Slice(
        logShape, score, Chebyshev.combined(panel.curves, basis), panel.rows[0].length > 2);
  }

  /** The outermost log shape with this score, or the table's end if the score is never reached. */
  public double logShapeAt(double score) {
    double side = score < 0 ? -1 : 1;
    for (int p = 0; p < panels.size(); p++) {
      Panel panel = panels.get(side < 0 ? p : panels.size() - 1 - p);
      int count = panel.rows.length;
      double outer = side < 0 ? 0 : 1;
      for (int i = 0; i < count; i++) {
        double inner = Chebyshev.node(side < 0 ? i : count - 1 - i, count);
        if (side * (panel.scores.at(inner) - score) <= 0) {
          double share =
              i == 0 ? outer : Roots.between(x -> panel.scores.at(x) - score, inner, outer, 1e-13);
          return share == 1 ? panel.to : panel.from + share * (panel.to - panel.from);
        }
        outer = inner;
      }
    }
    return side < 0 ? logShapes().upper() : logShapes().lower();
  }

  /** The distribution at a pair of scores. */
  public Distribution at(double u, double v) {
    return slice(logShapeAt(u)).at(v);
  }

  /** The image of the disc with this radius. */
  public Region<Lifetime> disc(double size) {
    Interval range = Interval.spanning(logShapeAt(-size), logShapeAt(size));
    if (range.width() == 0) {
      return chord(range.lower(), size);
    }
    // The cosine makes the boundary smooth in the coordinate, where the chords shrink like a square
    // root.
    return new Region.Sweep<>(
        range.width() < 2 ? 8 : 24,
        share ->
            chord(range.lower() + range.width() * 0.5 * (1 - Math.cos(Math.PI * share)), size));
  }

  /** The part of that image at one log shape. */
  Region<Lifetime> chord(double logShape, double size) {
    Slice slice = slice(logShape);
    double half =
        slice.varies() ? Math.sqrt(Math.max(0, size * size - slice.score * slice.score)) : 0;
    return Region.along(new Interval(-half, half), 2, v -> new Region.Point<>(slice.at(v)));
  }
}
