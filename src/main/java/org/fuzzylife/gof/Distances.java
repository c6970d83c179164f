package org.fuzzylife.gof;

import org.fuzzylife.numeric.LogSpace;

/**
 * Follows a distribution of u = F(t) from knot to knot, and sums its distances from the diagonal.
 */
final class Distances implements Knots.Visitor {
  /**
   * A piece this short, against its distance from 0 and 1, is integrated by Simpson's rule: the
   * closed form cancels.
   */
  private static final double SHORT = 0.01;

  private final int bins;
  private final double binWidth;

  /** The distance at each edge of a bin. */
  private final double[] gaps;

  private int edge = 1;
  private double hazard;
  private double u;
  private double gap;
  private double slope = -1;
  private double ks;
  private double ad;

  /** The bins are equal up to the share that failed, and the last runs on to 1. */
  Distances(int bins, double failedShare) {
    this.bins = bins;
    binWidth = failedShare / Math.max(1, bins);
    gaps = new double[Math.max(1, bins) + 1];
  }

  @Override
  public void visit(double next, double jump, double bend) {
    double rest = Math.exp(-hazard);
    double width = rest * -LogSpace.expm1(hazard - next);
    for (; edge < bins && edge * binWidth <= u + width; edge++) {
      gaps[edge] = gap + slope * (edge * binWidth - u);
    }
    ad += next > hazard ? piece(next, rest, width) : 0;
    gap += slope * width;
    u += width;
    hazard = next;
    ks = Math.max(ks, Math.max(Math.abs(gap), Math.abs(gap + jump)));
    gap += jump;
    slope += bend;
  }

  /** Runs on to u = 1, and gives the statistics of so many units. */
  Statistics finish(double units) {
    visit(Double.POSITIVE_INFINITY, 0, 0);
    double chiSquare = 0;
    for (int bin = 0; bin < bins; bin++) {
      double excess = gaps[bin + 1] - gaps[bin];
      chiSquare += excess * excess / (bin < bins - 1 ? binWidth : 1 - bin * binWidth);
    }
    return new Statistics(ks, units * ad, bins < 2 ? Double.NaN : units * chiSquare, units);
  }

  /** The integral of gap^2 / (u (1 - u)) over a piece on which the gap is a straight line. */
  private double piece(double next, double rest, double width) {
    if (width < SHORT * Math.min(u, rest)) {
      double middle = gap + 0.5 * slope * width;
      double end = gap + slope * width;
      return width
          / 6
          * (gap * gap / (u * rest)
              + 4 * middle * middle / ((u + 0.5 * width) * (rest - 0.5 * width))
              + end * end / ((u + width) * (rest - width)));
    }
    double atZero = gap - slope * u;
    double atOne = gap + slope * rest;
    return (u == 0 ? 0 : atZero * atZero * LogSpace.ratio(u + width, u))
        + (Double.isInfinite(next) ? 0 : atOne * atOne * (next - hazard))
        - slope * slope * width;
  }
}
