package org.fuzzylife.likelihood;

import java.util.Arrays;
import org.fuzzylife.distribution.Kernel;
import org.fuzzylife.distribution.Lanes;
import org.fuzzylife.distribution.Term;
import org.fuzzylife.numeric.Batch;
import org.fuzzylife.numeric.GaussRule;

/**
 * Panels of log time that wait for one Gauss rule. They are integrated side by side, one node at a
 * time, so every loop is a plain one that the compiler vectorises. Within a panel, e is the time
 * over that at its upper end, less 1.
 */
final class Panels {
  private static final int ROOM = Lanes.ROOM;

  private final GaussRule rule;
  private final boolean density;
  private final boolean bell;
  private final double[] totals;
  private final Lanes lanes = new Lanes();
  private final int[] records = new int[ROOM];
  private final double[] anchors = new double[ROOM];
  private final double[] shifts = new double[ROOM];
  private final double[] widths = new double[ROOM];
  private final double[] constants = new double[ROOM];
  private final double[] linears = new double[ROOM];
  private final double[] squares = new double[ROOM];
  private final double[] offsets = new double[ROOM];
  private final double[][] sums = new double[Contribution.SUMS][ROOM];

  private double widest;

  /** Adds each panel's {@link Contribution#SUMS} sums to those of its record in the totals. */
  Panels(int order, boolean density, boolean bell, double[] totals) {
    rule = GaussRule.legendre(order);
    this.density = density;
    this.bell = bell;
    this.totals = totals;
  }

  /**
   * Queues a panel, whose weight is then to be set.
   *
   * @param x the anchor's centred log time, times the shape
   * @param shift the step in z from the anchor to the panel's upper end
   */
  void add(int record, Term anchor, double x, double shift, double width) {
    int i = lanes.size++;
    records[i] = record;
    lanes.firsts[i] = anchor.slope;
    lanes.seconds[i] = anchor.curvature;
    anchors[i] = x;
    shifts[i] = shift;
    widths[i] = width;
    widest = width > widest ? width : widest;
  }

  /** The last panel's weight is a + b e + c e^2; for a bell, a exp(b e + c e^2). */
  void weigh(double a, double b, double c, Kernel kernel, double shape) {
    int i = lanes.size - 1;
    constants[i] = a;
    linears[i] = b;
    squares[i] = c;
    if (lanes.size == ROOM) {
      flush(kernel, shape);
    }
  }

  void flush(Kernel kernel, double shape) {
    int size = lanes.size;
    if (size == 0) {
      return;
    }
    for (double[] sum : sums) {
      Arrays.fill(sum, 0, size, 0);
    }
    for (int j = 0; j < rule.order(); j++) {
      place(-rule.node(j), shape, size);
      kernel.evaluate(lanes, density);
      applyWeights(rule.weight(j), size);
      accumulate(size);
    }
    scatter(size);
    lanes.size = 0;
    widest = 0;
  }

  private void place(double node, double shape, int size) {
    double[] steps = lanes.steps;
    for (int i = 0; i < size; i++) {
      double offset = node * widths[i];
      offsets[i] = offset;
      steps[i] = shifts[i] + shape * offset;
    }
    if (widest <= Batch.SMALL) {
      Batch.smallExpm1(offsets, size);
    } else {
      Batch.expm1(offsets, size);
    }
  }

  private void applyWeights(double weight, int size) {
    double[] values = lanes.values;
    double[] e = offsets;
    if (!density) {
      for (int i = 0; i < size; i++) {
        values[i] *= 1 + e[i];
      }
    }
    if (bell) {
      for (int i = 0; i < size; i++) {
        e[i] *= linears[i] + e[i] * squares[i];
      }
      Batch.exp(e, size);
      for (int i = 0; i < size; i++) {
        values[i] *= weight * constants[i] * e[i];
      }
    } else {
      for (int i = 0; i < size; i++) {
        values[i] *= weight * (constants[i] + e[i] * (linears[i] + e[i] * squares[i]));
      }
    }
  }

  private void accumulate(int size) {
    double[] values = lanes.values;
    double[] first = lanes.slopes;
    double[] second = lanes.curvatures;
    for (int i = 0; i < size; i++) {
      second[i] = values[i] * (first[i] * first[i] + second[i]);
      first[i] *= values[i];
    }
    addTo(sums[0], values, size);
    addAndStep(sums[1], first, size);
    addTo(sums[2], first, size);
    addAndStep(sums[3], second, size);
    addAndStep(sums[4], second, size);
    addTo(sums[5], second, size);
  }

  private static void addTo(double[] sum, double[] terms, int size) {
    for (int i = 0; i < size; i++) {
      sum[i] += terms[i];
    }
  }

  private void addAndStep(double[] sum, double[] terms, int size) {
    double[] steps = lanes.steps;
    for (int i = 0; i < size; i++) {
      sum[i] += terms[i];
      terms[i] *= steps[i];
    }
  }

  /** The sums were taken over steps from the anchor; a record's are over x itself. */
  private void scatter(int size) {
    for (int i = 0; i < size; i++) {
      int at = Contribution.SUMS * records[i];
      double x = anchors[i];
      double width = widths[i];
      totals[at] += width * sums[0][i];
      totals[at + 1] += width * sums[1][i];
      totals[at + 2] += width * (x * sums[1][i] + sums[2][i]);
      totals[at + 3] += width * sums[3][i];
      totals[at + 4] += width * (x * sums[3][i] + sums[4][i]);
      totals[at + 5] += width * (x * (x * sums[3][i] + 2 * sums[4][i]) + sums[5][i]);
    }
  }
}
