package org.fuzzylife.fuzzy;

import org.fuzzylife.Internal;

/** The forms a literal can take, as functions of their defining points. */
@Internal
public enum Form {
  /** One point. */
  EXACT(1),
  /** Two ends. */
  INTERVAL(2),
  /** Foot, shoulder, shoulder, foot; a triangle has equal shoulders. */
  TRAPEZOID(4),
  /** The points of membership 0, 1/2, 1, 1/2 and 0. */
  QUADRATIC(5),
  /** Centre and standard deviation. */
  GAUSSIAN(2);

  private final int points;

  Form(int points) {
    this.points = points;
  }

  /** How many numbers define the form. */
  public int points() {
    return points;
  }

  /**
   * The membership of base + offset. The two stay apart so that a very narrow record keeps its
   * digits.
   */
  public double membership(double[] p, double base, double offset) {
    double first = (base - p[0]) + offset;
    return switch (this) {
      case EXACT -> first == 0 ? 1 : 0;
      case INTERVAL -> first >= 0 && (p[1] - base) - offset >= 0 ? 1 : 0;
      case TRAPEZOID ->
          Math.min(
              ramp(first, p[1] - p[0]),
              p[3] == Double.POSITIVE_INFINITY ? 1 : ramp((p[3] - base) - offset, p[3] - p[2]));
      case QUADRATIC ->
          (base - p[2]) + offset <= 0
              ? parabolas(first, p[1] - p[0], p[2] - p[0])
              : parabolas((p[4] - base) - offset, p[4] - p[3], p[4] - p[2]);
      case GAUSSIAN -> Math.exp(-0.5 * square(first / p[1]));
    };
  }

  /** The lower end of the cut at alpha. */
  public double lower(double[] p, double alpha) {
    return switch (this) {
      case EXACT, INTERVAL -> p[0];
      case TRAPEZOID -> between(p[0], p[1], alpha);
      case QUADRATIC -> quadraticCut(p[0], p[1], p[2], alpha);
      case GAUSSIAN -> p[0] - p[1] * Math.sqrt(-2 * Math.log(alpha));
    };
  }

  /** The upper end of the cut at alpha. */
  public double upper(double[] p, double alpha) {
    return switch (this) {
      case EXACT -> p[0];
      case INTERVAL -> p[1];
      case TRAPEZOID -> between(p[3], p[2], alpha);
      case QUADRATIC -> quadraticCut(p[4], p[3], p[2], alpha);
      case GAUSSIAN -> p[0] + p[1] * Math.sqrt(-2 * Math.log(alpha));
    };
  }

  private static double ramp(double fromFoot, double width) {
    return fromFoot < 0 ? 0 : fromFoot >= width ? 1 : fromFoot / width;
  }

  private static double parabolas(double fromFoot, double toHalf, double toPeak) {
    if (fromFoot < 0 || fromFoot >= toPeak) {
      return fromFoot < 0 ? 0 : 1;
    }
    return fromFoot < toHalf
        ? 0.5 * square(fromFoot / toHalf)
        : 1 - 0.5 * square((toPeak - fromFoot) / (toPeak - toHalf));
  }

  private static double quadraticCut(double foot, double half, double peak, double alpha) {
    return alpha <= 0.5
        ? between(foot, half, Math.sqrt(2 * alpha))
        : between(peak, half, Math.sqrt(2 * (1 - alpha)));
  }

  private static double between(double from, double to, double share) {
    return share == 1 || from == to ? to : from + share * (to - from);
  }

  private static double square(double x) {
    return x * x;
  }
}
