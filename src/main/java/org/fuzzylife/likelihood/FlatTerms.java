package org.fuzzylife.likelihood;

import org.fuzzylife.numeric.Jet;
import org.fuzzylife.numeric.LogSpace;

/** Failures within an interval, whose probability has a closed form. */
final class FlatTerms {
  /** Each record holds its centred log start and end, its width in log time, and its count. */
  private static final int STRIDE = 4;

  private final double centre;
  private final int capacity; private final boolean weibull;
  private final Contribution contribution;
  private double[] records = {};
  private int end;

  FlatTerms(Axes axes, int capacity) {
    this.centre = axes.centre();
    this.capacity = capacity; weibull = axes.family().isWeibull();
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
      if (!weibull || !addWeibull(i, jet, intercept, shape)) {
        contribution.addFlat(records[i], records[i + 1], records[i + 2], intercept, shape);
        contribution.moveTo(jet, records[i + 3]);
      }
    }
  }

  /** The probability is R(start) (1 - exp(-gap)), with the gap in cumulative hazard; this form holds while neither overflows. */
  private boolean addWeibull(int at, Jet jet, double intercept, double shape) {
    double x = shape * records[at];
    double width = shape * records[at + 2];
    double hazard = Math.exp(x - intercept);
    double gap = hazard * LogSpace.expm1(width);
    if (!(gap > 1e-100 && gap < 300 && width < 30)) { return false; }
    double odds = 1 / LogSpace.expm1(gap);
    double spread = width * (hazard + gap);
    double gapByShape = x * gap + spread;
    double slope = odds * gap - hazard;
    double byShape = odds * gapByShape - x * hazard;
    double curvature = odds * (1 + odds);
    double count = records[at + 3];
    jet.value -= count * (hazard + Math.log(1 + odds));
    jet.dx -= count * slope;
    jet.dy += count * byShape;
    jet.dxx += count * (slope - curvature * gap * gap);
    jet.dxy -= count * (byShape - curvature * gap * gapByShape);
    jet.dyy += count * (byShape + x * x * slope + odds * (2 * x + width) * spread - curvature * gapByShape * gapByShape);
    return true;
  }
}
