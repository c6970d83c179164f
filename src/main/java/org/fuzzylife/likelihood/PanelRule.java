package org.fuzzylife.likelihood;

import java.util.List;
import org.fuzzylife.model.Law;
import org.fuzzylife.numeric.Curvature;

/** The polynomial through a function's values at the Chebyshev points of a range of log time. */
final class PanelRule {
  static final int POINTS = 16;

  /**
   * A panel within so many widths of a bump may be no wider than as many, or its points could miss
   * it.
   */
  private static final double BUMP_WIDTHS = 12;

  /** Row k gives the coefficient of the Chebyshev polynomial of degree k, from the values. */
  private static final double[][] COEFFICIENTS = new double[POINTS][POINTS];

  private static final double[][] CARDINALS = new double[POINTS][POINTS];
  private static final double[] PLACES = new double[POINTS];

  static {
    for (int j = 0; j < POINTS; j++) {
      double angle = Math.PI * (j + 0.5) / POINTS;
      PLACES[j] = 0.5 + 0.5 * Math.cos(angle);
      for (int k = 0; k < POINTS; k++) {
        COEFFICIENTS[k][j] = (k == 0 ? 1.0 : 2.0) / POINTS * Math.cos(k * angle);
        CARDINALS[j][k] = COEFFICIENTS[k][j];
      }
    }
  }

  private PanelRule() {}

  static double place(double from, double to, int point) {
    return from + (to - from) * PLACES[point];
  }

  /**
   * The coefficients of the polynomial that is 1 at this point and 0 at the others. Not to be
   * changed.
   */
  static double[] cardinal(int point) {
    return CARDINALS[point];
  }

  /** How far the polynomial through the values may stray: the size of its last two terms. */
  static double error(double[] values) {
    return Math.abs(Curvature.dot(COEFFICIENTS[POINTS - 2], values))
        + Math.abs(Curvature.dot(COEFFICIENTS[POINTS - 1], values));
  }

  static boolean mayMiss(List<Law.Bump> bumps, double from, double to) {
    for (Law.Bump bump : bumps) {
      double reach = BUMP_WIDTHS * bump.width();
      if (to - from > reach && bump.centre() + reach > from && bump.centre() - reach < to) {
        return true;
      }
    }
    return false;
  }

  /**
   * Adds a multiple of each Chebyshev polynomial at x. The even and the odd degrees each have a
   * recurrence, so neither waits for the other.
   */
  static void addMoments(double x, double weight, double[] sums) {
    double second = 2 * x * x - 1;
    double evenBefore = weight * second;
    double even = weight;
    double oddBefore = weight * x;
    double odd = oddBefore;
    for (int k = 0; k < POINTS; k += 2) {
      sums[k] += even;
      sums[k + 1] += odd;
      double nextEven = 2 * second * even - evenBefore;
      double nextOdd = 2 * second * odd - oddBefore;
      evenBefore = even;
      oddBefore = odd;
      even = nextEven;
      odd = nextOdd;
    }
  }
}
