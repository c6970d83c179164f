package org.fuzzylife.likelihood;

import org.fuzzylife.data.Row;
import org.fuzzylife.distribution.Kernel;
import org.fuzzylife.fuzzy.Form;

/**
 * Chooses the Gauss rule for a piece from how fast its integrand can vary.
 *
 * <p>A piece's <em>roughness</em> is its half-width in log time, times the record's
 * <em>demand</em>. The tables give the greatest roughness at which each order kept the relative
 * error below 1e-10 for every kernel and form; {@code NodeRulesTest} holds them to that against
 * adaptive quadrature.
 */
final class NodeRules {
  private static final int[] ORDERS = {2, 3, 4, 5, 6, 7, 8, 10, 12, 16, 24};
  static final int RULES = ORDERS.length;

  private static final double[] LINEAR_LIMITS = {
    0.0014, 0.042, 0.2, 0.51, 0.98, 1.6, 2.35, 4.2, 6.5, 12, 20
  };

  /** The greatest roughness that a Legendre rule bears. */
  static final double ROUGHEST = LINEAR_LIMITS[RULES - 1];

  private static final double[] QUADRATIC_LIMITS = {
    0.00004, 0.014, 0.12, 0.38, 0.8, 1.35, 1.95, 3.6, 5.6, 12, 20
  };

  /** For a Gaussian the half-width is its deviation over its centre. */
  private static final double[] HERMITE_LIMITS = {
    0.004, 0.031, 0.073, 0.12, 0.16, 0.2, 0.245, 0.48, 0.7, 1.05, 1.3
  };

  /** A Gaussian's steepness is judged this many deviations either side of its centre. */
  static final double GAUSSIAN_REACH = 2;

  /** Hermite nodes reach 8.6 deviations, and know nothing of a cut at zero or at the entry age. */
  static final double GAUSSIAN_CLEARANCE = 9;

  private NodeRules() {}

  /**
   * The rate at which the integrand can vary over log time, the membership's own share included.
   */
  static double demand(Kernel kernel, double lower, double upper, double intercept, double shape) {
    return demand(shape, kernel.steepness(shape * lower - intercept, shape * upper - intercept));
  }

  static double demand(double shape, double steepness) {
    return 2 + shape * steepness;
  }

  /**
   * The least log integrand at which a record's nodes can be trusted. A Gaussian is positive all
   * the way to zero, and far in a distribution's tail that faint overlap outweighs its own peak.
   */
  static double floor(Row row) {
    if (row.form != Form.GAUSSIAN) {
      return Double.NEGATIVE_INFINITY;
    }
    double clearance = row.points[0] / row.points[1];
    return 28 - 0.45 * clearance * clearance;
  }

  /** The least rule that bears the roughness, or the greatest if none does. */
  static int choose(Form form, double roughness) {
    double[] limits = limits(form);
    // Records come in no order, so a count is faster than a search that branches.
    long rule = 0;
    for (int i = 0; i < RULES - 1; i++) {
      rule += Double.doubleToRawLongBits(limits[i] - roughness) >>> 63;
    }
    return (int) rule;
  }

  static int order(int rule) {
    return ORDERS[rule];
  }

  static double limit(Form form, int rule) {
    return limits(form)[rule];
  }

  static double greatestLimit(Form form) {
    return limit(form, ORDERS.length - 1);
  }

  private static double[] limits(Form form) {
    return form == Form.GAUSSIAN
        ? HERMITE_LIMITS
        : form == Form.QUADRATIC ? QUADRATIC_LIMITS : LINEAR_LIMITS;
  }
}
