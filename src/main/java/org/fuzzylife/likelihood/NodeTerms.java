package org.fuzzylife.likelihood;

import java.util.Arrays;
import org.fuzzylife.data.Row;
import org.fuzzylife.data.Sample;
import org.fuzzylife.distribution.Kernel;
import org.fuzzylife.distribution.Term;
import org.fuzzylife.fuzzy.Form;
import org.fuzzylife.numeric.Jet;
import org.fuzzylife.numeric.LogSpace;

/**
 * Records that need quadrature. Each keeps Gauss nodes between passes, and every pass checks that
 * they still bear the integrand; where they do not, the record is integrated adaptively instead.
 */
final class NodeTerms {
  /**
   * Nodes are chosen for this much more than the present demand, so that they outlast small steps.
   */
  private static final double MARGIN = 1.05;

  /** An adaptive integral costs about as much as choosing new nodes for this many records. */
  private static final int ADAPTIVE_COST = 8;

  // The fields of a record in the table.
  private static final int LOWER = 0;
  private static final int UPPER = 1;
  private static final int COUNT = 2;
  private static final int CAPACITY = 3;
  private static final int CEILING = 4;
  private static final int FLOOR = 5;
  private static final int STRIDE = 6;

  private static final byte DENSITY = 1;
  private static final byte FLAT = 2;

  private final Sample sample;
  private final Axes axes;
  private final Kernel kernel;
  private final int room;
  private final Row row = new Row();
  private final Pieces pieces = new Pieces();
  private final Term term = new Term();
  private final double[] sums = new double[Contribution.SUMS];
  private final Contribution contribution;
  private final Nodes nodes;
  private int[] indices = {};
  private int[] ends = {};
  private byte[] flags = {};
  private double[] table = {};
  private int size;
  private double constant;
  private int debt = Integer.MAX_VALUE;
  private double margin = MARGIN;

  NodeTerms(Sample sample, Axes axes, int room) {
    this.sample = sample;
    this.axes = axes;
    this.room = room;
    kernel = axes.family().kernel();
    contribution = new Contribution(kernel);
    nodes = new Nodes(axes.centre());
  }

  void add(int index, Row record) {
    if (size == 0) {
      indices = new int[room];
      ends = new int[room];
      flags = new byte[room];
      table = new double[STRIDE * room];
    }
    pieces.split(record);
    boolean gaussian = record.form == Form.GAUSSIAN;
    double reach = NodeRules.GAUSSIAN_REACH * record.points[1];
    double lower =
        gaussian
            ? Math.max(0, record.points[0] - reach)
            : pieces.count == 0 ? pieces.flatFrom : pieces.from[0];
    double upper =
        gaussian
            ? record.points[0] + reach
            : pieces.count == 0 ? lower : pieces.to[pieces.count - 1];
    table[STRIDE * size + LOWER] = Math.log(lower) - axes.centre();
    table[STRIDE * size + UPPER] = Math.log(upper) - axes.centre();
    table[STRIDE * size + COUNT] = record.count;
    table[STRIDE * size + FLOOR] = NodeRules.floor(record);
    flags[size] = (byte) ((pieces.density ? DENSITY : 0) | (pieces.hasFlat() ? FLAT : 0));
    indices[size++] = index;
    if (!pieces.density) {
      constant -= record.count * Math.log(record.areaBelow(Double.POSITIVE_INFINITY));
    }
  }

  void addTo(Jet jet, double intercept, double shape) {
    if (size == 0) {
      return;
    }
    if (debt >= size) {
      chooseNodes(intercept, shape);
    }
    jet.value += constant;
    for (int i = 0; i < size; i++) {
      int at = STRIDE * i;
      double demand =
          NodeRules.demand(kernel, table[at + LOWER], table[at + UPPER], intercept, shape);
      boolean smooth = demand <= table[at + CAPACITY];
      if (!smooth || !sumNodes(i, intercept, shape)) {
        debt += !smooth && demand <= table[at + CEILING] ? ADAPTIVE_COST : 0;
        pieces.split(sample.read(indices[i], row));
        AdaptiveIntegral.ofThisThread().add(contribution, row, pieces, axes, intercept, shape);
      }
      if ((flags[i] & FLAT) != 0) {
        pieces.split(sample.read(indices[i], row));
        contribution.addFlat(
            Math.log(pieces.flatFrom) - axes.centre(),
            Math.log(pieces.flatTo) - axes.centre(),
            LogSpace.ratio(pieces.flatTo, pieces.flatFrom),
            intercept,
            shape);
      }
      contribution.moveTo(jet, table[at + COUNT]);
    }
  }

  private boolean sumNodes(int record, double intercept, double shape) {
    int from = record == 0 ? 0 : ends[record - 1];
    int to = ends[record];
    boolean density = (flags[record] & DENSITY) != 0;
    Arrays.fill(sums, 0);
    double reference = Double.NEGATIVE_INFINITY;
    for (int j = from; j < to; j++) {
      double x = shape * nodes.logTimes[j];
      if (density) {
        kernel.density(x - intercept, term);
      } else {
        kernel.survival(x - intercept, term);
      }
      // Smoothness that suits the nodes also keeps them all within range of the first.
      reference = j == from ? term.log : reference;
      Contribution.accumulate(sums, nodes.weights[j] * Math.exp(term.log - reference), x, term);
    }
    if (Math.min(reference, term.log) < table[STRIDE * record + FLOOR] && to > from) {
      return false;
    }
    contribution.add(reference, sums, density, shape);
    return true;
  }

  /**
   * Rules only grow, and by a wider margin each time, so that a wandering caller soon stops paying
   * for them.
   */
  private void chooseNodes(double intercept, double shape) {
    nodes.size = 0;
    if (nodes.weights.length == 0) {
      nodes.resize(12 * size);
    }
    for (int i = 0; i < size; i++) {
      int at = STRIDE * i;
      double demand =
          margin * NodeRules.demand(kernel, table[at + LOWER], table[at + UPPER], intercept, shape);
      pieces.split(sample.read(indices[i], row));
      nodes.append(row, pieces, table[at + LOWER], Math.max(demand, 0.999 * table[at + CAPACITY]));
      ends[i] = nodes.size;
      table[at + CAPACITY] = nodes.capacity;
      table[at + CEILING] = nodes.ceiling;
    }
    debt = 0;
    margin = Math.min(3, margin * 1.3);
  }
}
