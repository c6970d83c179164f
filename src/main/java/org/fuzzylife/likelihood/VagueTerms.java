package org.fuzzylife.likelihood;

import java.util.Arrays;
import java.util.BitSet;
import org.fuzzylife.data.Row;
import org.fuzzylife.data.Sample;
import org.fuzzylife.distribution.Kernel;
import org.fuzzylife.distribution.Term;
import org.fuzzylife.fuzzy.Form;
import org.fuzzylife.numeric.GaussRule;
import org.fuzzylife.numeric.Jet;
import org.fuzzylife.numeric.LogSpace;

/**
 * Records that need quadrature, under any family. Their panels are chosen afresh in every pass, for
 * the parameters in hand.
 */
final class VagueTerms {
  /** A straight record this rough in all can share one anchor among its pieces. */
  private static final double ROUGHEST_STRAIGHT = 24;

  private final Sample sample;
  private final Axes axes;
  private final Kernel kernel;
  private final int room;
  private final Row row = new Row();
  private final Pieces pieces = new Pieces();
  private final Term term = new Term();
  private final double[] sums = new double[Contribution.SUMS];
  private final Contribution contribution;
  private int[] indices = {};
  private int[] ends = {};

  /**
   * For each straight record: its count, negative if it averages the survival; its upper end's
   * centred log; and then, from there down, each piece's width in log time and the membership's
   * slope. Other records have nothing here.
   */
  private double[] table = {};

  private int size;
  private double constant;

  VagueTerms(Sample sample, Axes axes, int room) {
    this.sample = sample;
    this.axes = axes;
    this.room = room;
    kernel = axes.family().kernel();
    contribution = new Contribution(kernel);
  }

  void add(int index, Row record) {
    if (size == 0) {
      indices = new int[room];
      ends = new int[room + 1];
    }
    double[] p = record.points;
    int last = record.form.points() - 1;
    int at = ends[size];
    if ((record.form == Form.TRAPEZOID || record.form == Form.INTERVAL)
        && p[0] > 0
        && p[0] >= record.entry
        && !record.isOpen()) {
      int needed = last == 1 ? 4 : p[1] == p[2] ? 6 : 8;
      table =
          at + needed <= table.length ? table : Arrays.copyOf(table, at + needed * (room - size));
      table[at++] = record.failed ? record.count : -record.count;
      table[at++] = Math.log(p[last]) - axes.centre();
      for (int i = last; i > 0; i--) {
        if (p[i] > p[i - 1]) {
          double rise = (p[i] - p[i - 1]) / p[i - 1];
          table[at++] = LogSpace.log1p(rise);
          table[at++] = last == 1 || i == 2 ? 0 : (2 - i) * (1 + 1 / rise);
        }
      }
    }
    indices[size++] = index;
    ends[size] = at;
    if (!record.failed && !record.isOpen()) {
      constant -= record.count * Math.log(record.areaBelow(Double.POSITIVE_INFINITY));
    }
  }

  void addTo(Jet jet, double intercept, double shape) {
    if (size == 0) {
      return;
    }
    PanelQueues queues = PanelQueues.ofThisThread();
    Arrays.fill(queues.totals, 0, Contribution.SUMS * size, 0);
    BitSet others = new BitSet(size);
    BitSet unqueued = new BitSet();
    for (int i = 0; i < size; i++) {
      if (!queueStraight(i, queues, intercept, shape)) {
        others.set(i);
        pieces.split(sample.read(indices[i], row));
        unqueued.set(
            i,
            hermiteRule(intercept, shape) >= 0
                || !queues.layout.add(i, row, pieces, axes, intercept, shape));
      }
    }
    queues.flush(kernel, shape);
    jet.value += constant;
    for (int i = others.nextSetBit(0); i >= 0; i = others.nextSetBit(i + 1)) {
      System.arraycopy(queues.totals, Contribution.SUMS * i, sums, 0, sums.length);
      addOther(i, unqueued.get(i) ? Double.NaN : queues.scales[i], intercept, shape);
      contribution.moveTo(jet, row.count);
    }
    addStraight(jet, queues, others, Math.log(shape));
  }

  /** As {@link Contribution} would, for records of one part. */
  private void addStraight(Jet jet, PanelQueues queues, BitSet others, double logShape) {
    double[] totals = queues.totals;
    LogProduct logs = new LogProduct();
    for (int i = others.nextClearBit(0); i < size; i = others.nextClearBit(i + 1)) {
      int at = Contribution.SUMS * i;
      double count = Math.abs(table[ends[i]]);
      double density = table[ends[i]] > 0 ? 1 : 0;
      double inverse = 1 / totals[at];
      double dx = totals[at + 1] * inverse;
      double dy = totals[at + 2] * inverse;
      logs.add(totals[at], count);
      jet.value += count * (queues.scales[i] + density * logShape);
      jet.dx -= count * dx;
      jet.dy += count * (density + dy);
      jet.dxx += count * (totals[at + 3] * inverse - dx * dx);
      jet.dxy -= count * (totals[at + 4] * inverse - dx * dy);
      jet.dyy += count * (totals[at + 5] * inverse + dy - dy * dy);
    }
    jet.value += logs.sum();
  }

  private boolean queueStraight(int record, PanelQueues queues, double intercept, double shape) {
    int from = ends[record];
    int to = ends[record + 1];
    if (from == to) {
      return false;
    }
    double top = table[from + 1];
    double whole = 0;
    double widest = 0;
    for (int at = from + 2; at < to; at += 2) {
      whole += table[at];
      widest = table[at] > widest ? table[at] : widest;
    }
    boolean density = table[from] > 0;
    double z = shape * top - intercept;
    kernel.anchor(z, density, term);
    double demand = 0.5 * NodeRules.demand(shape, kernel.steepness(z - shape * whole, z, term));
    if (!(whole * demand <= ROUGHEST_STRAIGHT && widest * demand <= NodeRules.ROUGHEST)) {
      return false;
    }

    queues.scales[record] = density ? term.log : term.log + top + axes.centre();
    double below = 0;
    for (int at = from + 2; at < to; at += 2) {
      double factor = density ? 1 : Math.exp(-below);
      Panels queue =
          queues.queue(NodeRules.choose(Form.TRAPEZOID, table[at] * demand), density, false);
      queue.add(record, term, shape * top, -shape * below, table[at]);
      queue.weigh(table[at + 1] < 0 ? 0 : factor, factor * table[at + 1], 0, kernel, shape);
      below += table[at];
    }
    return true;
  }

  /** The scale is that of the record's panels; NaN if it has none. */
  private void addOther(int record, double scale, double intercept, double shape) {
    pieces.split(sample.read(indices[record], row));
    int hermite = Double.isNaN(scale) ? hermiteRule(intercept, shape) : -1;
    if (!Double.isNaN(scale)) {
      contribution.add(scale, sums, pieces.density, shape);
    } else if (hermite >= 0) {
      addHermite(GaussRule.hermite(NodeRules.order(hermite)), intercept, shape);
    } else {
      AdaptiveIntegral.ofThisThread().add(contribution, row, pieces, axes, intercept, shape);
    }
    if (pieces.hasFlat()) {
      contribution.addFlat(
          Math.log(pieces.flatFrom) - axes.centre(),
          Math.log(pieces.flatTo) - axes.centre(),
          LogSpace.ratio(pieces.flatTo, pieces.flatFrom),
          intercept,
          shape);
    }
  }

  /**
   * The rule that bears the row, if it is a narrow Gaussian well clear of age 0 and of the far
   * tails; else -1.
   */
  private int hermiteRule(double intercept, double shape) {
    double middle = row.points[0];
    double deviation = row.points[1];
    if (row.form != Form.GAUSSIAN
        || middle - NodeRules.GAUSSIAN_CLEARANCE * deviation <= row.entry) {
      return -1;
    }
    double lower = Math.log(middle - NodeRules.GAUSSIAN_REACH * deviation) - axes.centre();
    double upper = Math.log(middle + NodeRules.GAUSSIAN_REACH * deviation) - axes.centre();
    double roughness =
        deviation / middle * NodeRules.demand(kernel, lower, upper, intercept, shape);
    kernel.at(shape * upper - intercept, pieces.density, term);
    return roughness <= NodeRules.greatestLimit(Form.GAUSSIAN) && term.log >= NodeRules.floor(row)
        ? NodeRules.choose(Form.GAUSSIAN, roughness)
        : -1;
  }

  private void addHermite(GaussRule rule, double intercept, double shape) {
    double reference = 0;
    for (int j = 0; j < rule.order(); j++) {
      double time = row.points[0] + row.points[1] * rule.node(j);
      double x = shape * (Math.log(time) - axes.centre());
      kernel.at(x - intercept, pieces.density, term);
      reference = j == 0 ? term.log : reference;
      Contribution.accumulate(
          sums,
          row.points[1]
              * rule.weight(j)
              / (pieces.density ? time : 1)
              * Math.exp(term.log - reference),
          x,
          term);
    }
    contribution.add(reference, sums, pieces.density, shape);
  }
}
