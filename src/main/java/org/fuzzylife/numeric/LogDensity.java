package org.fuzzylife.numeric;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import org.fuzzylife.Internal;

/**
 * An unnormalised density on the line, given by its logarithm. It finds its own range, interpolates
 * the logarithm piecewise with an error check, and then gives tail probabilities to relative
 * accuracy.
 */
@Internal
public final class LogDensity {
  /** The range ends where the density has fallen this far, in log, below its peak. */
  private static final double DEPTH = 38;

  /**
   * No first panel falls by more than this, or its interpolant would spend itself on the far end.
   */
  private static final double MAX_FALL = 64;

  private static final double TOLERANCE = 3e-8;
  private static final int MAX_STEPS = 40;
  private static final int MAX_SPLITS = 40;
  private static final int MAX_DEPTH = 12;
  private static final GaussRule RULE = GaussRule.legendre(8);

  private record Panel(double from, double to, Chebyshev log, double fall) {
    double at(double x) {
      return log.at((x - from) / (to - from));
    }
  }

  private record Cell(Panel panel, double from, double to) {}

  private final DoubleUnaryOperator function;
  private final double noise;
  private final List<Panel> panels = new ArrayList<>();
  private final List<Cell> cells = new ArrayList<>();
  private final double[] below;
  private final double[] above;
  private double peak;
  private double error;
  private int splits;
  private boolean closed = true;

  /**
   * Explores from a start near the mode, given the rough width and the rounding noise of the
   * logarithm.
   */
  public LogDensity(
      DoubleUnaryOperator function, double start, double width, double reach, double noise) {
    this.function = function;
    this.noise = noise;
    double height = function.applyAsDouble(start);
    peak = height;
    march(start, height, 9.3 * width, start + reach);
    march(start, height, -9.3 * width, start - reach);
    panels.sort(Comparator.comparingDouble(Panel::from));
    for (Panel panel : panels) {
      int count = 2 + (int) Math.min(100, panel.fall / 4);
      for (int i = 0; i < count; i++) {
        double span = (panel.to - panel.from) / count;
        cells.add(new Cell(panel, panel.from + i * span, panel.from + (i + 1) * span));
      }
    }
    int n = cells.size();
    below = new double[n + 1];
    above = new double[n + 1];
    for (int i = 0; i < n; i++) {
      above[i] = mass(cells.get(i), cells.get(i).from, cells.get(i).to);
      below[i + 1] = below[i] + above[i];
    }
    for (int i = n - 1; i >= 0; i--) {
      above[i] += above[i + 1];
    }
  }

  private void march(double start, double startHeight, double firstStep, double limit) {
    double x = start;
    double height = startHeight;
    double step = firstStep;
    for (int i = 0; height > peak - DEPTH; i++) {
      if (i == MAX_STEPS || x == limit) {
        closed = false;
        return;
      }
      double end = Math.abs(step) < Math.abs(limit - x) ? x + step : limit;
      double endHeight = function.applyAsDouble(end);
      while (!(endHeight > height - MAX_FALL) && end != x) {
        end = Math.abs(end - x) < 4 * Math.ulp(x) ? x : x + 0.6 * (end - x);
        endHeight = function.applyAsDouble(end);
      }
      if (end == x) {
        return;
      }
      cover(
          Math.min(x, end),
          Math.max(x, end),
          new double[] {end < x ? endHeight : height, end < x ? height : endHeight},
          0);
      // A Gaussian tail needs only a short last step; a slower one needs ever longer steps.
      double needed =
          endHeight < height ? (endHeight - (peak - DEPTH - 2)) / (height - endHeight) : 2;
      step = (end - x) * Math.min(2, needed);
      x = end;
      height = endHeight;
    }
  }

  private void cover(double from, double to, double[] ends, int depth) {
    double[] values = ends;
    while (values.length < 17) {
      values = refined(values, from, to);
      if (values.length < 9) {
        continue;
      }
      double top = Double.NEGATIVE_INFINITY;
      double bottom = Double.POSITIVE_INFINITY;
      for (double value : values) {
        top = Math.max(top, value);
        bottom = Math.min(bottom, value);
      }
      peak = Math.max(peak, top);
      Chebyshev log = new Chebyshev(values);
      double weighted = log.error() * Math.exp(Math.min(0, top - peak + 12) / 1.5);
      if (weighted <= TOLERANCE + noise
          || (values.length == 17 && (depth == MAX_DEPTH || splits >= MAX_SPLITS))) {
        error = Math.max(error, log.error() * Math.exp(top - peak));
        panels.add(new Panel(from, to, log, top - bottom));
        return;
      }
    }
    splits++;
    cover(from, 0.5 * (from + to), new double[] {values[0], values[8]}, depth + 1);
    cover(0.5 * (from + to), to, new double[] {values[8], values[16]}, depth + 1);
  }

  private double[] refined(double[] values, double from, double to) {
    double[] finer = new double[2 * values.length - 1];
    for (int i = 0; i < finer.length; i++) {
      finer[i] =
          i % 2 == 0
              ? values[i / 2]
              : function.applyAsDouble(from + (to - from) * Chebyshev.node(i, finer.length));
    }
    return finer;
  }

  private double mass(Cell cell, double from, double to) {
    double sum = 0;
    for (int i = 0; i < RULE.order(); i++) {
      sum += RULE.weight(i) * Math.exp(cell.panel.at(from + (to - from) * RULE.node(i)) - peak);
    }
    return sum * (to - from);
  }

  /** Whether the density died away on both sides within reach. */
  public boolean isClosed() {
    return closed && above[0] > 0;
  }

  /** An estimate of the greatest error in the density, relative to its peak. */
  public double error() {
    return error;
  }

  /** The logarithm of the integral. */
  public double logTotal() {
    return peak + Math.log(above[0]);
  }

  /** The normal score of x: the standard normal value with the same cumulative probability. */
  public double score(double x) {
    int i = 0;
    while (i < cells.size() - 1 && cells.get(i).to < x) {
      i++;
    }
    Cell cell = cells.get(i);
    double lower = below[i] + mass(cell, cell.from, x);
    double upper = above[i + 1] + mass(cell, x, cell.to);
    return lower < upper ? Normal.quantile(lower / above[0]) : -Normal.quantile(upper / above[0]);
  }

  /** The x whose normal score is given. */
  public double atScore(double score) {
    double tail = Normal.cdf(-Math.abs(score)) * above[0];
    boolean left = score < 0;
    int i = 0;
    while (i < cells.size() - 1 && (left ? below[i + 1] < tail : above[i + 1] > tail)) {
      i++;
    }
    Cell cell = cells.get(i);
    double wanted = tail - (left ? below[i] : above[i + 1]);
    double low = cell.from;
    double high = cell.to;
    double x = 0.5 * (low + high);
    for (int iteration = 0; iteration < 60; iteration++) {
      double excess = left ? mass(cell, cell.from, x) - wanted : wanted - mass(cell, x, cell.to);
      double step = excess / Math.exp(cell.panel.at(x) - peak);
      if (Math.abs(step) < 1e-6 * (cell.to - cell.from)) {
        return x - step;
      }
      if (excess > 0) {
        high = x;
      } else {
        low = x;
      }
      x = x - step > low && x - step < high ? x - step : 0.5 * (low + high);
    }
    return x;
  }
}
