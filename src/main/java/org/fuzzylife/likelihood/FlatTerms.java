package org.fuzzylife.likelihood;

import org.fuzzylife.numeric.Batch;
import org.fuzzylife.numeric.Jet;
import org.fuzzylife.numeric.LogSpace;

/** Failures within an interval, whose probability has a closed form. */
final class FlatTerms {
  /** Each record holds its centred log start and end, its width in log time, and its count. */
  private static final int STRIDE = 4;

  private static final int BATCH = 256;

  /** Up to this argument {@link Batch#expm1} is good to 14 digits. */
  private static final double BATCH_RANGE = 20;

  private final double centre;
  private final int capacity;
  private final boolean weibull;
  private final Contribution contribution;
  private double[] records = {};
  private double[] hazards = {};
  private double[] gaps = {};
  private double[] odds = {};
  private int end;

  FlatTerms(Axes axes, int capacity) {
    this.centre = axes.centre();
    this.capacity = capacity;
    weibull = axes.family().isWeibull();
    contribution = new Contribution(axes.family().kernel());
  }

  void add(double lower, double upper, double count) {
    if (end == 0) {
      records = new double[STRIDE * capacity];
      hazards = new double[Math.min(capacity, BATCH)];
      gaps = new double[hazards.length];
      odds = new double[hazards.length];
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
    if (!weibull) {
      for (int at = 0; at < end; at += STRIDE) {
        addAny(at, jet, intercept, shape);
      }
      return;
    }
    for (int from = 0; from < end; from += STRIDE * hazards.length) {
      addWeibull(from, Math.min(hazards.length, (end - from) / STRIDE), jet, intercept, shape);
    }
  }

  private void addAny(int at, Jet jet, double intercept, double shape) {
    contribution.addFlat(records[at], records[at + 1], records[at + 2], intercept, shape);
    contribution.moveTo(jet, records[at + 3]);
  }

  /**
   * The probability is R(start) (1 - exp(-gap)), with the gap in cumulative hazard. Records beyond
   * this form's range take the general one.
   */
  private void addWeibull(int from, int size, Jet jet, double intercept, double shape) {
    for (int i = 0; i < size; i++) {
      hazards[i] = Math.exp(shape * records[from + STRIDE * i] - intercept);
      gaps[i] = shape * records[from + STRIDE * i + 2];
    }
    Batch.expm1(gaps, size);
    for (int i = 0; i < size; i++) {
      gaps[i] *= hazards[i];
      odds[i] = gaps[i];
    }
    Batch.expm1(odds, size);
    LogProduct logs = new LogProduct();
    for (int i = 0; i < size; i++) {
      int at = from + STRIDE * i;
      double width = shape * records[at + 2];
      double gap = gaps[i];
      if (!(gap > 1e-100 && gap < BATCH_RANGE && width < BATCH_RANGE)) {
        addAny(at, jet, intercept, shape);
        continue;
      }
      double x = shape * records[at];
      double against = 1 / odds[i];
      double spread = width * (hazards[i] + gap);
      double gapByShape = x * gap + spread;
      double slope = against * gap - hazards[i];
      double byShape = against * gapByShape - x * hazards[i];
      double curvature = against * (1 + against);
      double count = records[at + 3];
      jet.value -= count * hazards[i];
      logs.add(1 + against, count);
      jet.dx -= count * slope;
      jet.dy += count * byShape;
      jet.dxx += count * (slope - curvature * gap * gap);
      jet.dxy -= count * (byShape - curvature * gap * gapByShape);
      jet.dyy +=
          count
              * (byShape
                  + x * x * slope
                  + against * (2 * x + width) * spread
                  - curvature * gapByShape * gapByShape);
    }
    jet.value -= logs.sum();
  }
}
