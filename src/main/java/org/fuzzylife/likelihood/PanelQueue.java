package org.fuzzylife.likelihood;

import org.fuzzylife.distribution.Kernel;
import org.fuzzylife.distribution.Lanes;
import org.fuzzylife.distribution.Term;
import org.fuzzylife.numeric.GaussRule;

/** Panels of different records that wait for one Gauss rule. */
final class PanelQueue {
  private final GaussRule rule;
  private final boolean density;
  private final boolean bell;
  private final double[] totals;
  private final Panels panels = new Panels();
  private final int[] records = new int[Lanes.ROOM];
  private final double[] anchors = new double[Lanes.ROOM];
  private double widest;

  /** Adds each panel's {@link Contribution#SUMS} sums to those of its record in the totals. */
  PanelQueue(int order, boolean density, boolean bell, double[] totals) {
    rule = GaussRule.legendre(order);
    this.density = density;
    this.bell = bell;
    this.totals = totals;
  }

  /**
   * Queues a panel that is anchored at its upper end. Its weight is then to be set.
   *
   * @param x that end's centred log time, times the shape
   */
  void add(int record, Term anchor, double x, double width) {
    int i = panels.lanes.size++;
    records[i] = record;
    panels.anchor(i, anchor);
    anchors[i] = x;
    panels.widths[i] = width;
    widest = width > widest ? width : widest;
  }

  /** Sets the last panel's weight, as {@link Panels} defines it but for the width. */
  void weigh(double a, double b, double c, Kernel kernel, double shape) {
    int i = panels.lanes.size - 1;
    double width = panels.widths[i];
    panels.constants[i] = a * width;
    panels.linears[i] = bell ? b : b * width;
    panels.squares[i] = bell ? c : c * width;
    if (i + 1 == Lanes.ROOM) {
      flush(kernel, shape);
    }
  }

  void flush(Kernel kernel, double shape) {
    int size = panels.lanes.size;
    if (size == 0) {
      return;
    }
    panels.clear();
    panels.integrate(rule, kernel, shape, density, bell, widest);
    double[][] sums = panels.finish(anchors);
    for (int k = 0; k < sums.length; k++) {
      for (int i = 0; i < size; i++) {
        totals[Contribution.SUMS * records[i] + k] += sums[k][i];
      }
    }
    panels.lanes.size = 0;
    widest = 0;
  }
}
