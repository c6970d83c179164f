package org.fuzzylife.likelihood;

import org.fuzzylife.numeric.Jet;
import org.fuzzylife.numeric.LogSpace;

/** Failures within an interval, whose probability has a closed form. */
final class FlatTerms {
  /** Each record holds its centred log start and end, its width in log time, and its count. */
  private static final int STRIDE = 4;

  private final double centre;
  private final int capacity;
  private final Contribution contribution;
  private double[] records = {};
  private int end;

  FlatTerms(Axes axes, int capacity) {
    this.centre = axes.centre();
    this.capacity = capacity;
    contribution = new Contribution(axes.family().kernel());
  }

  void add(double lower, double upper, double count) {
    if (end == 0) {
      records = new double[STRIDE * capacity];
    }
    double to = Math.log(upper) - centre;
    double width = LogSpace.ratio(upper, lower);
    records[end] = to - width;
    records[end + 1] = to;
    records[end + 2] = width;
    records[end + 3] = count;
    end += STRIDE;
  }

  void addTo(Jet jet, double intercept, double shape) {
    for (int i = 0; i < end; i += STRIDE) {
      contribution.addFlat(records[i], records[i + 1], records[i + 2], intercept, shape);
      contribution.moveTo(jet, records[i + 3]);
    }
  }
}
