package org.fuzzylife.likelihood;

import org.fuzzylife.data.Row;
import org.fuzzylife.data.Sample;
import org.fuzzylife.fuzzy.Form;
import org.fuzzylife.numeric.Batch;
import org.fuzzylife.numeric.GaussRule;
import org.fuzzylife.numeric.Jet;
import org.fuzzylife.numeric.LogSpace;

/**
 * Triangular failures under a Weibull, the commonest fuzzy records. Their Gauss nodes are laid out
 * afresh in every pass, a batch at a time: with vectorised exponentials that is faster than
 * fetching stored ones, and takes a fifth of the memory.
 */
final class TriangleTerms {
  // The fields of a record: its peak's centred log time and its count, then for each side the
  // signed width in log time from the
  // foot to the peak, and that width's size over expm1 of it.
  private static final int PEAK = 0;
  private static final int COUNT = 1;
  private static final int SIDES = 2;
  private static final int STRIDE = 6;

  /** A batch's nodes stay in the first-level cache. */
  private static final int NODES = 768;

  private static final int MOST_RECORD_NODES = 48;
  private static final double WIDEST = Math.exp(Batch.SMALL);
  private static final double ROUGHEST = NodeRules.greatestLimit(Form.TRAPEZOID);
  private static final ThreadLocal<Workspace> WORKSPACE = ThreadLocal.withInitial(Workspace::new);

  /**
   * The nodes of one batch, and for each of its records the index, the end of its nodes and the
   * peak's cumulative hazard.
   */
  private static final class Workspace {
    final double[] offsets = new double[NODES];
    final double[] memberships = new double[NODES];
    final double[] weights = new double[NODES];
    final double[] hazards = new double[NODES];
    final double[] growths = new double[NODES];
    final double[] densities = new double[NODES];
    final int[] records = new int[NODES];
    final int[] ends = new int[NODES];
    int nodes;
    int size;
  }

  private final Sample sample;
  private final Axes axes;
  private final int room;
  private final Row row = new Row();
  private final Pieces pieces = new Pieces();
  private final Contribution contribution;
  private int[] indices = {};
  private double[] table = {};
  private int size;

  TriangleTerms(Sample sample, Axes axes, int room) {
    this.sample = sample;
    this.axes = axes;
    this.room = room;
    contribution = new Contribution(axes.family().kernel());
  }

  boolean takes(Row record) {
    double[] p = record.points;
    return record.form == Form.TRAPEZOID
        && record.failed
        && p[1] == p[2]
        && p[0] >= record.entry
        && p[1] < WIDEST * p[0]
        && p[3] < WIDEST * p[1]
        && axes.family().isWeibull();
  }

  void add(int index, Row record) {
    if (size == 0) {
      indices = new int[room];
      table = new double[STRIDE * room];
    }
    double peak = record.points[1];
    int at = STRIDE * size;
    table[at + PEAK] = Math.log(peak) - axes.centre();
    table[at + COUNT] = record.count;
    for (int side = 0; side < 2; side++) {
      double rise = (peak - record.points[3 * side]) / record.points[3 * side];
      double width = LogSpace.log1p(rise);
      table[at + SIDES + 2 * side] = width;
      table[at + SIDES + 2 * side + 1] = Math.abs(width) / rise;
    }
    indices[size++] = index;
  }

  void addTo(Jet jet, double intercept, double shape, double logShape) {
    if (size == 0) {
      return;
    }
    Workspace work = WORKSPACE.get();
    for (int next = 0; next < size; ) {
      work.nodes = work.size = 0;
      for (; next < size && work.nodes <= NODES - MOST_RECORD_NODES; next++) {
        if (!layOut(next, intercept, shape, work)) {
          pieces.split(sample.read(indices[next], row));
          AdaptiveIntegral.ofThisThread().add(contribution, row, pieces, axes, intercept, shape);
          contribution.moveTo(jet, row.count);
        }
      }
      evaluate(work);
      sum(work, jet, intercept, shape, logShape);
    }
  }

  /** Appends a record's nodes, unless no Gauss rule bears it. */
  private boolean layOut(int record, double intercept, double shape, Workspace work) {
    int at = STRIDE * record;
    double z = shape * table[at + PEAK] - intercept;
    double hazard = Math.exp(z);
    double left = 0.5 * table[at + SIDES] * NodeRules.weibullDemand(shape, hazard);
    double right =
        -0.5
            * table[at + SIDES + 2]
            * NodeRules.weibullDemand(shape, Math.exp(z - shape * table[at + SIDES + 2]));
    if (!(left <= ROUGHEST && right <= ROUGHEST)) {
      return false;
    }
    layOutSide(left, table[at + SIDES], table[at + SIDES + 1], shape, hazard, work);
    layOutSide(right, table[at + SIDES + 2], table[at + SIDES + 3], shape, hazard, work);
    work.records[work.size] = record;
    work.ends[work.size++] = work.nodes;
    return true;
  }

  private static void layOutSide(
      double roughness, double width, double factor, double shape, double hazard, Workspace work) {
    if (width == 0) {
      return;
    }
    GaussRule rule =
        GaussRule.legendre(NodeRules.order(NodeRules.choose(Form.TRAPEZOID, roughness)));
    int first = work.nodes;
    for (int j = 0; j < rule.order(); j++) {
      double fromFoot = width * rule.node(j);
      work.memberships[first + j] = fromFoot;
      work.offsets[first + j] = shape * (fromFoot - width);
      work.weights[first + j] = factor * rule.weight(j);
      work.hazards[first + j] = hazard;
    }
    work.nodes += rule.order();
  }

  /**
   * Leaves in each weight its node's share of the integral, relative to the density at the peak.
   */
  private static void evaluate(Workspace work) {
    int nodes = work.nodes;
    double[] offsets = work.offsets;
    double[] hazards = work.hazards;
    double[] growths = work.growths;
    double[] densities = work.densities;
    double[] weights = work.weights;
    double[] memberships = work.memberships;
    System.arraycopy(offsets, 0, growths, 0, nodes);
    Batch.expm1(growths, nodes);
    for (int j = 0; j < nodes; j++) {
      densities[j] = offsets[j] - hazards[j] * growths[j];
    }
    Batch.expm1(densities, nodes);
    Batch.smallExpm1(memberships, nodes);
    for (int j = 0; j < nodes; j++) {
      weights[j] *= memberships[j] * (1 + densities[j]);
    }
  }

  private void sum(Workspace work, Jet jet, double intercept, double shape, double logShape) {
    int from = 0;
    for (int i = 0; i < work.size; i++) {
      double peak = shape * table[STRIDE * work.records[i] + PEAK];
      double hazard = work.hazards[from];
      double total = 0;
      double bySlope = 0;
      double byOffset = 0;
      double second = 0;
      double secondByOffset = 0;
      double secondBySquare = 0;
      for (int j = from; j < work.ends[i]; j++) {
        double x = peak + work.offsets[j];
        double u = hazard + hazard * work.growths[j];
        double first = work.weights[j] * (1 - u);
        double curved = first * (1 - u) - work.weights[j] * u;
        total += work.weights[j];
        bySlope += first;
        byOffset += x * first;
        second += curved;
        secondByOffset += x * curved;
        secondBySquare += x * x * curved;
      }
      double count = table[STRIDE * work.records[i] + COUNT];
      double inverse = 1 / total;
      double dx = bySlope * inverse;
      double dy = byOffset * inverse;
      jet.value += count * (logShape + peak - intercept - hazard + Math.log(total));
      jet.dx -= count * dx;
      jet.dy += count * (1 + dy);
      jet.dxx += count * (second * inverse - dx * dx);
      jet.dxy -= count * (secondByOffset * inverse - dx * dy);
      jet.dyy += count * (secondBySquare * inverse + dy - dy * dy);
      from = work.ends[i];
    }
  }
}
