package org.fuzzylife.likelihood;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.fuzzylife.data.Row;
import org.fuzzylife.fuzzy.Form;
import org.fuzzylife.model.Law;
import org.fuzzylife.numeric.GaussRule;
import org.fuzzylife.numeric.LogSpace;
import org.fuzzylife.numeric.LogSum;
import org.fuzzylife.numeric.Ordering;
import org.fuzzylife.numeric.Taylor;
import org.hipparchus.analysis.polynomials.PolynomialFunction;
import org.hipparchus.analysis.polynomials.PolynomialsUtils;

/**
 * Integrates a membership against any law, over log time. Each panel takes one Gauss rule, whose
 * last two Legendre coefficients tell whether it must be halved. An instance serves one thread.
 */
final class SlopedIntegral {
  private static final int ORDER = 8;
  private static final GaussRule RULE = GaussRule.legendre(ORDER);
  private static final double[][] LAST_TERMS = {legendre(ORDER - 2), legendre(ORDER - 1)};

  /** The error allowed a panel if its coefficients fell only geometrically; they fall faster. */
  private static final double TOLERANCE = 3e-10;

  private static final int MAX_DEPTH = 45;
  private static final int MAX_PANELS = 400;

  /** A panel whose ends both lie this far, in log, below the highest is left out. */
  private static final double NEGLIGIBLE = 30;

  private static final double FAINT = 23;

  /** At this share of a piece's end, in log, a membership has reached its value at age 0. */
  private static final double NEAR_ZERO = 37;

  private static final double[] BELOW_END = {0.7, 1.5, 2.5, 4, 6, 9, 13, 18, 25};
  private static final double[] BUMP_WIDTHS = {-30, -12, -5, -2, 0, 1.5, 3, 6, 12, 30};
  private static final double[] DEVIATIONS = {0, 1.5, 3, 4.5, 6, 8, 12, 20};
  private static final double GAUSSIAN_REACH = 38;

  private final Law law;
  private final Law.Expansion expansion;
  private final List<Law.Bump> bumps;
  private final LogSum sum;
  private final Taylor[] nodes = new Taylor[ORDER];
  private final double[] memberships = new double[ORDER];
  private final double[] factors = new double[ORDER];
  private final double[] marks;
  private Row row = new Row();
  private Law.Part part = Law.Part.DENSITY;
  private int count;
  private int panels;

  // The variable of integration is t = log(time / base), between lowest and highest.
  private double base;
  private double baseLog;
  private double origin;
  private double lowest;
  private double highest;

  SlopedIntegral(Law law, Law.Expansion expansion, LogSum sum, int size) {
    this.law = law;
    this.expansion = expansion;
    this.sum = sum;
    bumps = law.bumps();
    Arrays.setAll(nodes, i -> new Taylor(size));
    marks =
        new double
            [2 + BELOW_END.length + 2 * DEVIATIONS.length + bumps.size() * BUMP_WIDTHS.length];
  }

  /** The weights that give a function's coefficient of this Legendre polynomial. */
  private static double[] legendre(int degree) {
    PolynomialFunction polynomial = PolynomialsUtils.createLegendrePolynomial(degree);
    return IntStream.range(0, ORDER)
        .mapToDouble(j -> (2 * degree + 1) * polynomial.value(2 * RULE.node(j) - 1))
        .toArray();
  }

  /**
   * Adds the integral over one smooth piece of a record, of the density or of the survival.
   *
   * @param shift what the record's covariates add to the log of its scale
   */
  void add(Row record, double from, double to, boolean density, double shift) {
    row = record;
    part = density ? Law.Part.DENSITY : Law.Part.SURVIVAL;
    boolean bell = row.form == Form.GAUSSIAN;
    base = bell ? Math.max(row.points[0], row.points[1]) : to;
    baseLog = Math.log(base);
    origin = baseLog - shift;
    double start = bell ? Math.max(from, row.points[0] - GAUSSIAN_REACH * row.points[1]) : from;
    highest =
        bell
            ? LogSpace.ratio(Math.min(to, row.points[0] + GAUSSIAN_REACH * row.points[1]), base)
            : 0;
    lowest = LogSpace.ratio(start, base);
    if (start == 0) {
      lowest = 0;
      bumps.forEach(bump -> lowest = Math.min(lowest, bump.centre() - origin));
      lowest = Math.max(-600, lowest) - NEAR_ZERO;
      if (density && row.membership(0) > 0) {
        expansion.expand(Law.Part.CUMULATIVE, origin + lowest, nodes[0]);
        sum.add(row.membership(0), 0, nodes[0]);
      }
    }
    panels = 0;
    layOut();
    if (count == 2) {
      panel(lowest, highest, 0);
      return;
    }
    double[] heights = new double[count];
    Arrays.setAll(heights, i -> envelope(marks[i]));
    dropFaintMarks(heights);
    double[] depths = new double[count - 1];
    Arrays.setAll(depths, i -> -Math.max(heights[i], heights[i + 1]));
    // The highest panels come first, since the others need be accurate only beside them.
    int[] order = Ordering.of(depths);
    for (int i : order) {
      if (marks[i + 1] > marks[i] && depths[i] < depths[order[0]] + NEGLIGIBLE) {
        panel(marks[i], marks[i + 1], 0);
      }
    }
  }

  private void layOut() {
    count = 0;
    marks[count++] = lowest;
    marks[count++] = highest;
    for (int i = 0; i < BELOW_END.length && highest - lowest > 1.2; i++) {
      mark(-BELOW_END[i]);
    }
    for (Law.Bump bump : bumps) {
      for (int i = 0; i < BUMP_WIDTHS.length && highest - lowest > 3 * bump.width(); i++) {
        mark(bump.centre() + BUMP_WIDTHS[i] * bump.width() - origin);
      }
    }
    for (int i = 1; i < 2 * DEVIATIONS.length && row.form == Form.GAUSSIAN; i++) {
      double offset = (i % 2 == 0 ? 1 : -1) * DEVIATIONS[i / 2] * row.points[1];
      mark(LogSpace.log1p((row.points[0] - base + offset) / base));
    }
    Arrays.sort(marks, 0, count);
  }

  /** Joins neighbouring panels that are both so faint that one rough rule serves them. */
  private void dropFaintMarks(double[] heights) {
    double faint = Arrays.stream(heights).max().orElseThrow() - FAINT;
    int kept = 1;
    for (int i = 1; i < count; i++) {
      if (i == count - 1
          || heights[kept - 1] > faint
          || heights[i] > faint
          || heights[i + 1] > faint) {
        heights[kept] = heights[i];
        marks[kept++] = marks[i];
      }
    }
    count = kept;
  }

  private void mark(double t) {
    if (t > lowest && t < highest) {
      marks[count++] = t;
    }
  }

  /** The log of the integrand; at a foot, where that vanishes, of what lies just inside. */
  private double envelope(double t) {
    double membership = membership(t);
    double log =
        law.log(part, origin + t) + logFactor(t) + Math.log(membership > 0 ? membership : 1e-3);
    return Double.isNaN(log) ? Double.NEGATIVE_INFINITY : log;
  }

  private double membership(double t) {
    if (row.form == Form.GAUSSIAN) {
      return 1;
    }
    return t > -1
        ? row.form.membership(row.points, base, base * LogSpace.expm1(t))
        : row.membership(base * Math.exp(t));
  }

  /** What else multiplies the law: a Gaussian membership, which may underflow, and dx / dt. */
  private double logFactor(double t) {
    double deviations =
        row.form == Form.GAUSSIAN
            ? (base - row.points[0] + base * LogSpace.expm1(t)) / row.points[1]
            : 0;
    return (part == Law.Part.DENSITY ? 0 : baseLog + t) - 0.5 * deviations * deviations;
  }

  private void panel(double from, double to, int depth) {
    double width = to - from;
    int top = 0;
    for (int j = 0; j < ORDER; j++) {
      double t = from + width * RULE.node(j);
      expansion.expand(part, origin + t, nodes[j]);
      memberships[j] = width * RULE.weight(j) * membership(t);
      factors[j] = logFactor(t);
      top = nodes[j].value + factors[j] > nodes[top].value + factors[top] ? j : top;
    }
    double peak = nodes[top].value + factors[top];
    double mass = 0;
    double even = 0;
    double odd = 0;
    for (int j = 0; j < ORDER; j++) {
      double share = memberships[j] * Math.exp(nodes[j].value + factors[j] - peak);
      mass += share;
      even += share * LAST_TERMS[0][j];
      odd += share * LAST_TERMS[1][j];
    }
    double rough = Math.min(1, (Math.abs(even) + Math.abs(odd)) / mass);
    boolean coarse =
        rough * rough > TOLERANCE
            && rough * rough * Math.cbrt(rough * rough) * mass
                > TOLERANCE * (mass + Math.exp(sum.log() - peak));
    if (coarse && depth < MAX_DEPTH && panels++ < MAX_PANELS) {
      double middle = from + width / 2;
      boolean left = 2 * top < ORDER;
      panel(left ? from : middle, left ? middle : to, depth + 1);
      panel(left ? middle : from, left ? to : middle, depth + 1);
      return;
    }
    for (int j = 0; j < ORDER; j++) {
      sum.add(memberships[j], factors[j], nodes[j]);
    }
  }
}
