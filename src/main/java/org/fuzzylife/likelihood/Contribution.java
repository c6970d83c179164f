package org.fuzzylife.likelihood;

import java.util.Arrays;
import org.fuzzylife.distribution.Kernel;
import org.fuzzylife.distribution.Term;
import org.fuzzylife.numeric.Jet;
import org.fuzzylife.numeric.LogSpace;

/**
 * One record's probability and its derivatives, summed from parts and held relative to exp(scale).
 */
final class Contribution {
  /** How many sums {@link #add} takes. */
  static final int SUMS = 6;

  /** Narrower than this, against the kernel's steepness, a difference of probabilities cancels. */
  private static final double NARROW = 0.03;

  private static final double ROOT_THREE_FIFTHS = Math.sqrt(0.6);

  private final Kernel kernel;
  private final Term near = new Term();
  private final Term far = new Term();
  private final double[] sums = new double[SUMS];
  private final Jet total = new Jet();
  private double scale = Double.NEGATIVE_INFINITY;

  Contribution(Kernel kernel) {
    this.kernel = kernel;
  }

  /** Adds a weighted node, at x = shape * centred log time, to the sums that {@link #add} takes. */
  static void accumulate(double[] sums, double weight, double x, Term term) {
    // A node of no weight may have infinite derivatives.
    if (weight != 0) {
      double first = weight * term.slope;
      double second = first * term.slope + weight * term.curvature;
      sums[0] += weight;
      sums[1] += first;
      sums[2] += x * first;
      sums[3] += second;
      sums[4] += x * second;
      sums[5] += x * x * second;
    }
  }

  /**
   * Adds a part, exp(logScale) times its sums. A density's part also carries the shape as a factor.
   */
  void add(double logScale, double[] part, boolean density, double shape) {
    if (logScale == Double.NEGATIVE_INFINITY) {
      return;
    }
    double factor = density ? shape : 1;
    if (scale == Double.NEGATIVE_INFINITY) {
      scale = logScale;
    } else if (logScale > scale) {
      total.multiply(Math.exp(scale - logScale));
      scale = logScale;
    } else {
      factor *= Math.exp(logScale - scale);
    }
    double k = density ? 1 : 0;
    total.value += factor * part[0];
    total.dx -= factor * part[1];
    total.dy += factor * (part[2] + k * part[0]);
    total.dxx += factor * part[3];
    total.dxy -= factor * (part[4] + k * part[1]);
    total.dyy += factor * (part[5] + part[2] + k * (2 * part[2] + part[0]));
  }

  /**
   * Adds the probability of failing between two centred log times; the width is given to keep its
   * digits.
   */
  void addFlat(double from, double to, double width, double intercept, double shape) {
    double lower = shape * from;
    double upper = shape * to;
    Arrays.fill(sums, 0);
    if (Double.isInfinite(width)) {
      boolean open = to == Double.POSITIVE_INFINITY;
      if (open) {
        kernel.survival(lower - intercept, near);
      } else {
        kernel.cumulative(upper - intercept, near);
      }
      accumulate(sums, 1, open ? lower : upper, near);
      add(near.log, sums, false, shape);
    } else if (shape * width < NARROW
        && shape * width * kernel.steepness(lower - intercept, upper - intercept) < NARROW) {
      addNarrow(0.5 * (lower + upper), width, intercept, shape);
    } else {
      kernel.survival(lower - intercept, near);
      kernel.survival(upper - intercept, far);
      // Survival too close to 1 for its logarithm to hold the difference: work from the other tail.
      boolean leftTail = far.log > -1e-200;
      if (leftTail) {
        kernel.cumulative(upper - intercept, near);
        kernel.cumulative(lower - intercept, far);
      }
      double gap = far.log - near.log;
      double share = gap < -0.25 ? Math.exp(gap) : 1 + LogSpace.expm1(gap);
      accumulate(sums, 1, leftTail ? upper : lower, near);
      accumulate(sums, -share, leftTail ? lower : upper, far);
      if (gap >= -0.25) {
        sums[0] = -LogSpace.expm1(gap);
      }
      add(near.log, sums, false, shape);
    }
  }

  /** The three-point Gauss rule, which is exact to rounding on so narrow a piece. */
  private void addNarrow(double middle, double width, double intercept, double shape) {
    kernel.density(middle - intercept, near);
    accumulate(sums, width * 4 / 9, middle, near);
    for (int side = -1; side <= 1; side += 2) {
      double x = middle + side * 0.5 * shape * width * ROOT_THREE_FIFTHS;
      kernel.density(x - intercept, far);
      accumulate(sums, width * 5 / 18 * Math.exp(far.log - near.log), x, far);
    }
    add(near.log, sums, true, shape);
  }

  /** Adds count times the logarithm to the jet, and starts afresh. */
  void moveTo(Jet jet, double count) {
    double inverse = 1 / total.value;
    double dx = total.dx * inverse;
    double dy = total.dy * inverse;
    jet.value += count * (scale + Math.log(total.value));
    jet.dx += count * dx;
    jet.dy += count * dy;
    jet.dxx += count * (total.dxx * inverse - dx * dx);
    jet.dxy += count * (total.dxy * inverse - dx * dy);
    jet.dyy += count * (total.dyy * inverse - dy * dy);
    total.clear();
    scale = Double.NEGATIVE_INFINITY;
  }
}
