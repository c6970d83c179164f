package org.fuzzylife.likelihood;

import java.lang.ref.Reference;
import java.lang.ref.SoftReference;
import java.util.Arrays;
import java.util.List;
import org.fuzzylife.data.Row;
import org.fuzzylife.fuzzy.Form;
import org.fuzzylife.numeric.GaussRule;
import org.fuzzylife.numeric.LogSpace;

/**
 * A range of log time, with weights that integrate each record's membership against the polynomial
 * through a function's values at the panel's points. The weights do not depend on the function, so
 * they serve every law. Safe to share between threads.
 */
final class SharedPanel {
  static final int POINTS = PanelRule.POINTS;

  /**
   * The rule for a stretch of a membership, which is no wider than these in log time and in
   * deviations.
   */
  private static final GaussRule RULE = GaussRule.legendre(12);

  private static final double WIDEST = 3;
  private static final double WIDEST_BELL = 3.5;

  /**
   * Beyond so many deviations a Gaussian membership is below {@link #BELL_FOOT}, and is left out.
   */
  private static final double BELL_REACH = 9;

  static final double BELL_FOOT = Math.exp(-0.5 * BELL_REACH * BELL_REACH);

  final double from;
  final double to;

  /** The places, in the list of all, of the records that reach into the panel. */
  final int[] records;

  /** Each of those records' integral of its membership over the panel. */
  final double[] masses;

  /** For each point, the weights of all the records, so that loops over them are vectorised. */
  private final double[][] weights;

  private final List<Row> all;

  /** Each halving may double the weights, so they are kept only while there is room. */
  private volatile Reference<List<SharedPanel>> halves = new SoftReference<>(null);

  /** The panel over those of the candidates that reach into it. */
  SharedPanel(double from, double to, List<Row> all, int[] candidates) {
    this.from = from;
    this.to = to;
    int[] found = new int[candidates.length];
    double[] foundMasses = new double[found.length];
    double[][] foundMoments = new double[POINTS][found.length];
    Moments moments = new Moments();
    int count = 0;
    for (int record : candidates) {
      double[] sums = moments.of(all.get(record));
      if (sums[0] > 0) {
        for (int k = 0; k < POINTS; k++) {
          foundMoments[k][count] = sums[k];
        }
        foundMasses[count] = sums[0];
        found[count++] = record;
      }
    }
    records = Arrays.copyOf(found, count);
    masses = Arrays.copyOf(foundMasses, count);
    weights = new double[POINTS][count];
    for (int j = 0; j < POINTS; j++) {
      combine(foundMoments, PanelRule.cardinal(j), weights[j], count);
    }
    this.all = all;
  }

  /** The least age at which a record's membership counts. */
  static double lowest(Row row) {
    double[] p = row.points;
    return Math.max(row.entry, row.form == Form.GAUSSIAN ? p[0] - BELL_REACH * p[1] : p[0]);
  }

  /** The greatest such age. */
  static double highest(Row row) {
    double[] p = row.points;
    return Math.min(
        row.truncation,
        row.form == Form.GAUSSIAN ? p[0] + BELL_REACH * p[1] : p[row.form.points() - 1]);
  }

  List<SharedPanel> halves() {
    List<SharedPanel> known = halves.get();
    return known != null ? known : halve();
  }

  private synchronized List<SharedPanel> halve() {
    List<SharedPanel> known = halves.get();
    if (known == null) {
      double middle = 0.5 * (from + to);
      known =
          List.of(
              new SharedPanel(from, middle, all, records),
              new SharedPanel(middle, to, all, records));
      halves = new SoftReference<>(known);
    }
    return known;
  }

  double logTime(int point) {
    return PanelRule.place(from, to, point);
  }

  /** Writes the integral of the values against the membership of each of {@link #records}. */
  void integrate(double[] values, double[] integrals) {
    combine(weights, values, integrals, records.length);
  }

  private static void combine(double[][] rows, double[] factors, double[] sums, int count) {
    Arrays.fill(sums, 0, count, 0);
    for (int j = 0; j < POINTS; j += 2) {
      addTwo(factors[j], rows[j], factors[j + 1], rows[j + 1], sums, count);
    }
  }

  private static void addTwo(
      double a, double[] first, double b, double[] second, double[] sums, int count) {
    for (int i = 0; i < count; i++) {
      sums[i] += a * first[i] + b * second[i];
    }
  }

  /** Writes, for each point, the sum of the records' weights times their factors. */
  void sumWeights(double[] factors, double[] sums) {
    for (int j = 0; j < POINTS; j += 4) {
      double[] first = weights[j];
      double[] second = weights[j + 1];
      double[] third = weights[j + 2];
      double[] fourth = weights[j + 3];
      double a = 0;
      double b = 0;
      double c = 0;
      double d = 0;
      for (int i = 0; i < records.length; i++) {
        a += factors[i] * first[i];
        b += factors[i] * second[i];
        c += factors[i] * third[i];
        d += factors[i] * fourth[i];
      }
      sums[j] = a;
      sums[j + 1] = b;
      sums[j + 2] = c;
      sums[j + 3] = d;
    }
  }

  /** The integrals of one membership at a time against the panel's Chebyshev polynomials. */
  private final class Moments {
    private final double[] sums = new double[POINTS];

    double[] of(Row row) {
      Arrays.fill(sums, 0);
      double lowest = lowest(row);
      double highest = highest(row);
      if (row.form == Form.GAUSSIAN) {
        addPiece(row, lowest, highest);
      }
      for (int i = 1; i < row.form.points() && row.form != Form.GAUSSIAN; i++) {
        addPiece(row, Math.max(lowest, row.points[i - 1]), Math.min(highest, row.points[i]));
      }
      return sums;
    }

    /**
     * The variable is the log of the age over the piece's end, so that a narrow piece keeps its
     * digits.
     */
    private void addPiece(Row row, double start, double end) {
      if (!(start < end)) {
        return;
      }
      double origin = Math.log(end);
      double lower = Math.max(from - origin, LogSpace.ratio(start, end));
      for (double upper = Math.min(to - origin, 0); upper > lower; ) {
        double width = WIDEST;
        if (row.form == Form.GAUSSIAN) {
          width = Math.min(width, WIDEST_BELL * row.points[1] / (end * Math.exp(upper)));
        }
        double next = Math.max(lower, upper - width);
        addStretch(row, end, origin - from, next, upper - next);
        upper = next;
      }
    }

    private void addStretch(Row row, double end, double offset, double lower, double width) {
      for (int j = 0; j < RULE.order(); j++) {
        double t = lower + width * RULE.node(j);
        double membership =
            t > -1
                ? row.form.membership(row.points, end, end * LogSpace.expm1(t))
                : row.membership(end * Math.exp(t));
        PanelRule.addMoments(
            2 * (offset + t) / (to - from) - 1, width * RULE.weight(j) * membership, sums);
      }
    }
  }
}
