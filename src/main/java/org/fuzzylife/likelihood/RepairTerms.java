package org.fuzzylife.likelihood;

import java.util.Arrays;
import org.fuzzylife.data.Row;
import org.fuzzylife.data.Sample;
import org.fuzzylife.fuzzy.Form;
import org.fuzzylife.numeric.GaussRule;
import org.fuzzylife.numeric.Jet;
import org.fuzzylife.numeric.LogSpace;

/**
 * Repairs under a power law. Each adds the log of the integral of its membership times N'(t), in
 * which the scale is a plain factor.
 */
final class RepairTerms {
  /** Below its upper end, a piece is followed until the power of age has fallen this far in log. */
  private static final double DEPTH = 45;

  private static final int GAUSSIAN_REACH = 8;

  private final Sample sample;
  private final double centre;
  private final Row row = new Row();
  private int[] vague = {};
  private int size;
  private double repairs;
  private double exactLogs;
  private double exactRepairs;

  /** The vague repairs' sum and its derivatives, at the last shape. */
  private final Jet known = new Jet();

  private double knownShape = Double.NaN;
  private double mass;
  private double first;
  private double second;

  RepairTerms(Sample sample, Axes axes) {
    this.sample = sample;
    centre = axes.centre();
  }

  void add(int index, Row record) {
    repairs += record.count;
    if (record.form == Form.EXACT) {
      exactRepairs += record.count;
      exactLogs += record.count * (Math.log(record.points[0]) - centre);
      return;
    }
    vague = size < vague.length ? vague : Arrays.copyOf(vague, 2 * size + 8);
    vague[size++] = index;
  }

  void addTo(Jet jet, double intercept, double shape, double logShape) {
    if (repairs == 0) {
      return;
    }
    if (shape != knownShape) {
      known.clear();
      for (int i = 0; i < size; i++) {
        sample.read(vague[i], row);
        addVague(shape);
      }
      knownShape = shape;
    }
    jet.add(known);
    jet.value += repairs * (logShape - intercept) + (shape - 1) * exactLogs - exactRepairs * centre;
    jet.dx -= repairs;
    jet.dy += repairs + shape * exactLogs;
    jet.dyy += shape * exactLogs;
  }

  private void addVague(double shape) {
    boolean bell = row.form == Form.GAUSSIAN;
    int edges = bell ? GAUSSIAN_REACH + 1 : row.form.points();
    double top = edge(edges - 1);
    mass = first = second = 0;
    for (int i = 1; i < edges; i++) {
      if (edge(i) > edge(i - 1)) {
        addPiece(edge(i - 1), edge(i), LogSpace.ratio(top, edge(i)), shape);
      }
    }
    double mean = first / mass;
    double slope = shape * (Math.log(top) - centre - mean);
    known.value += row.count * (Math.log(mass) + shape * (Math.log(top) - centre));
    known.dy += row.count * slope;
    known.dyy += row.count * (slope + shape * shape * (second / mass - mean * mean));
  }

  private double edge(int index) {
    return Math.max(
        row.entry,
        row.form == Form.GAUSSIAN
            ? row.points[0] + (2 * index - GAUSSIAN_REACH) * row.points[1]
            : row.points[index]);
  }

  /**
   * Integrates over the depth in log age below the piece's end, in panels that widen as the
   * integrand fades.
   */
  private void addPiece(double from, double to, double above, double shape) {
    double deepest = Math.min(LogSpace.ratio(to, from), DEPTH / shape);
    double depth = 0;
    for (double step = (row.form == Form.GAUSSIAN ? 0.5 : 3) / (shape + 2);
        depth < deepest;
        step *= 1.5) {
      double width = Math.min(step, deepest - depth);
      double roughness = row.form == Form.GAUSSIAN ? 1 : width * (shape + 2);
      GaussRule rule = GaussRule.legendre(roughness < 0.15 ? 4 : roughness < 1 ? 6 : 10);
      for (int j = 0; j < rule.order(); j++) {
        double below = depth + width * rule.node(j);
        double membership =
            below < 1
                ? row.form.membership(row.points, to, to * LogSpace.expm1(-below))
                : row.membership(Math.max(Double.MIN_NORMAL, to * Math.exp(-below)));
        double weight = width * rule.weight(j) * membership * Math.exp(-shape * (above + below));
        mass += weight;
        first += weight * (above + below);
        second += weight * (above + below) * (above + below);
      }
      depth += step;
    }
  }
}
