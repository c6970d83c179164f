package org.fuzzylife.likelihood;

import java.util.Arrays;
import org.fuzzylife.data.Row;
import org.fuzzylife.distribution.Family;
import org.fuzzylife.distribution.Kernel;
import org.fuzzylife.distribution.Term;
import org.fuzzylife.fuzzy.Form;
import org.fuzzylife.numeric.GaussKronrod;
import org.fuzzylife.numeric.LogSpace;

/**
 * Integrates a record of any width by adaptive Gauss-Kronrod quadrature over log time.
 *
 * <p>A quadrature rule cannot see a peak that falls between its nodes. So the first panels are laid
 * out from the density's mode, the piece's upper end and a Gaussian's centre, at their own scales.
 */
final class AdaptiveIntegral implements GaussKronrod.Integrand {
  private static final double TOLERANCE = 1e-11;

  /** A panel whose envelope lies this far, in log, below the peak is left out. */
  private static final double NEGLIGIBLE = 38;

  /** A panel next to the peak is halved until the envelope falls by less than this across it. */
  private static final double STEEP = 36;

  /**
   * Beyond a log integrand this large, rounding hides its variation and its peak value is the
   * answer.
   */
  private static final double SATURATED = 1e13;

  private static final int MAX_POINTS = 200;
  private static final ThreadLocal<AdaptiveIntegral> WORKSPACE =
      ThreadLocal.withInitial(AdaptiveIntegral::new);

  private final GaussKronrod quadrature = new GaussKronrod(Contribution.SUMS);
  private final double[] sums = new double[Contribution.SUMS];
  private final double[] points = new double[MAX_POINTS];
  private final double[] heights = new double[MAX_POINTS];
  private final Term term = new Term();
  private Kernel kernel = Family.WEIBULL.kernel();
  private Row row = new Row();
  private int count;
  private boolean density;
  private double intercept;
  private double shape;

  // The variable of integration is t = log(time / base), between lowest and highest.
  private double base;
  private double baseLog;
  private double lowest;
  private double highest;
  private double rise;
  private double peak;

  static AdaptiveIntegral ofThisThread() {
    return WORKSPACE.get();
  }

  void add(
      Contribution target,
      Row record,
      Pieces pieces,
      Axes axes,
      double atIntercept,
      double atShape) {
    kernel = axes.family().kernel();
    row = record;
    density = pieces.density;
    intercept = atIntercept;
    shape = atShape;
    for (int i = 0; i < pieces.count; i++) {
      base = row.form == Form.GAUSSIAN ? Math.max(row.points[0], row.points[1]) : pieces.to[i];
      baseLog = Math.log(base) - axes.centre();
      lowest = LogSpace.ratio(pieces.from[i], base);
      highest = LogSpace.ratio(pieces.to[i], base);
      boolean risesFromZero =
          pieces.from[i] == 0 && row.form != Form.GAUSSIAN && row.membership(0) == 0;
      rise = !risesFromZero ? 0 : row.form == Form.QUADRATIC ? 2 : 1;
      layOutPanels();
      int top = resolvePeak();
      peak = heights[top];
      integrate(top);
      target.add(peak + (density ? 0 : Math.log(base)), sums, density, shape);
    }
  }

  private void layOutPanels() {
    count = 0;
    double mode = Math.max(lowest, Math.min(highest, intercept / shape - baseLog));
    mark(mode);
    evaluateKernel(mode);
    double scale = 1 / (shape * Math.max(1, Math.abs(term.slope)));
    for (double step = 3.5; step < 150; step *= 3.7) {
      mark(mode - step * scale);
      mark(mode + step * scale);
    }
    mark(0);
    for (double step = 4; step < 100; step *= 3.5) {
      mark(-step);
    }
    if (row.form == Form.GAUSSIAN) {
      for (int step = -12; step <= 12; step += 4) {
        mark(LogSpace.log1p(Math.max(-1, (row.points[0] - base + step * row.points[1]) / base)));
      }
    }
    mark(lowest);
    Arrays.sort(points, 0, count);
    for (int i = 0; i < count; i++) {
      heights[i] = envelope(points[i]);
    }
  }

  private void mark(double t) {
    if (t >= lowest && t <= highest && Double.isFinite(t)) {
      points[count++] = t;
    }
  }

  private int resolvePeak() {
    while (true) {
      int top = 0;
      for (int i = 1; i < count; i++) {
        top = heights[i] > heights[top] ? i : top;
      }
      int left = top;
      while (left > 0 && points[left] == points[top]) {
        left--;
      }
      int right = top;
      while (right < count - 1 && points[right] == points[top]) {
        right++;
      }
      double leftRisk = risk(top, left, right);
      double rightRisk = risk(top, right, left);
      int panel = leftRisk > rightRisk ? left : right - 1;
      if (count == MAX_POINTS
          || Math.abs(heights[top]) > SATURATED
          || !(Math.max(leftRisk, rightRisk) > STEEP)) {
        return top;
      }
      System.arraycopy(points, panel + 1, points, panel + 2, count - panel - 1);
      System.arraycopy(heights, panel + 1, heights, panel + 2, count - panel - 1);
      count++;
      points[panel + 1] = 0.5 * (points[panel] + points[panel + 2]);
      heights[panel + 1] = envelope(points[panel + 1]);
    }
  }

  /**
   * How far the envelope may vary between the top and a neighbour: it may fall, or go on rising as
   * it came.
   */
  private double risk(int top, int neighbour, int opposite) {
    double width = Math.abs(points[neighbour] - points[top]);
    double run = Math.abs(points[opposite] - points[top]);
    double fall = heights[top] - heights[opposite];
    return width == 0
        ? 0
        : Math.max(
            heights[top] - heights[neighbour],
            run == 0 || fall > STEEP ? 0 : fall / run * width / 4);
  }

  private void integrate(int top) {
    if (Math.abs(peak) > SATURATED) {
      evaluateKernel(points[top]);
      Arrays.fill(sums, 0);
      Contribution.accumulate(sums, 1, shape * (baseLog + points[top]), term);
      return;
    }
    for (int i = 1; i < count; i++) {
      if (points[i] > points[i - 1] && Math.max(heights[i], heights[i - 1]) > peak - NEGLIGIBLE) {
        quadrature.add(this, points[i - 1], points[i]);
      }
    }
    // The integrand is only as accurate as the logarithms it is made from.
    evaluateKernel(points[top]);
    double size = Math.abs(intercept) + shape * (Math.abs(baseLog) + Math.abs(points[top]));
    quadrature.finish(
        this, TOLERANCE + 1e-15 * (Math.abs(peak) + size * (1 + Math.abs(term.slope))), sums);
  }

  private void evaluateKernel(double t) {
    double z = shape * (baseLog + t) - intercept;
    if (density) {
      kernel.density(z, term);
    } else {
      kernel.survival(z, term);
    }
  }

  /** The log integrand, less the bounded factor that a polynomial membership brings. */
  private double envelope(double t) {
    evaluateKernel(t);
    double log = term.log + (density ? 0 : t) + rise * t;
    if (row.form == Form.GAUSSIAN) {
      double deviations = (base - row.points[0] + base * LogSpace.expm1(t)) / row.points[1];
      log -= 0.5 * deviations * deviations;
    }
    return Double.isNaN(log) ? Double.NEGATIVE_INFINITY : log;
  }

  @Override
  public void evaluate(double t, double[] values) {
    double log = envelope(t) - peak;
    double weight;
    if (row.form != Form.GAUSSIAN) {
      double membership =
          t > -1
              ? row.form.membership(row.points, base, base * LogSpace.expm1(t))
              : row.membership(base * Math.exp(t));
      weight = membership == 0 ? 0 : membership * Math.exp(log - rise * t);
    } else {
      weight = Math.exp(log);
    }
    Arrays.fill(values, 0);
    Contribution.accumulate(values, weight, shape * (baseLog + t), term);
  }
}
