package org.fuzzylife.gof;

import java.util.Arrays;
import org.fuzzylife.data.Row;
import org.fuzzylife.data.Sample;
import org.fuzzylife.distribution.Lifetime;
import org.fuzzylife.fuzzy.Form;
import org.fuzzylife.numeric.GaussRule;
import org.fuzzylife.numeric.LogSpace;
import org.fuzzylife.numeric.Ordering;

/**
 * The empirical distribution of u = F(t), with each unit spread over the ages that its record
 * allows, in the fitted distribution's proportions. Under the right model its expectation is the
 * diagonal, however the units were observed. A late entrant's u is conditional on its entry.
 */
final class ImputedDistribution {
  /**
   * A membership is a stack of cuts. These levels are symmetric, so the cuts of a partition still
   * tile the ages.
   */
  private static final GaussRule LEVELS = GaussRule.legendre(4);

  /** A steeper ramp becomes a step, as its slope would drown the others' in rounding. */
  private static final double STEEPEST = 1e7;

  /**
   * A piece this short, against its distance from 0 and 1, is integrated by Simpson's rule: the
   * closed form cancels.
   */
  private static final double SHORT = 0.01;

  /** Keeps the logarithms finite for a record that the fit thinks impossible. */
  private static final double LEAST_HAZARD = 1e-300;

  private static final double MOST_HAZARD = 1e300;

  private final Lifetime fitted;
  private final double units;
  private final double[] from = new double[2 * LEVELS.order()];
  private final double[] to = new double[from.length];
  private final double[] weights = new double[from.length];
  private double failedShare;
  // The points, by cumulative hazard, at which the distribution jumps or changes its slope.
  private double[] hazards;
  private double[] jumps;
  private double[] bends;
  private int size;

  private ImputedDistribution(Sample sample, Lifetime fitted) {
    this.fitted = fitted;
    units = (double) sample.units();
    hazards = new double[sample.size() + 2];
    jumps = new double[hazards.length];
    bends = new double[hazards.length];
  }

  static ImputedDistribution of(Sample sample, Lifetime fitted) {
    ImputedDistribution imputed = new ImputedDistribution(sample, fitted);
    sample.forEach(imputed::add);
    return imputed;
  }

  private void add(Row row) {
    Lifetime own = fitted.given(row.terms);
    double share = row.count / units;
    double start = own.cumulativeHazard(row.entry);
    double risk =
        Double.isInfinite(row.truncation)
            ? 1
            : -LogSpace.expm1(start - own.cumulativeHazard(row.truncation));
    failedShare += row.isFailure() ? share : 0;
    int pieces = split(row);
    double least = Double.POSITIVE_INFINITY;
    for (int i = 0; i < pieces; i++) {
      boolean point = from[i] == to[i];
      from[i] =
          Math.max(0, Math.min(MOST_HAZARD, given(risk, own.cumulativeHazard(from[i]) - start)));
      // An open range runs on to u = 1, and so takes in any units that never fail.
      if (to[i] < Double.POSITIVE_INFINITY) {
        to[i] =
            point
                ? from[i]
                : Math.max(
                    from[i],
                    Double.isInfinite(to[i])
                        ? to[i]
                        : given(risk, own.cumulativeHazard(to[i]) - start));
      }
      least = Math.min(least, from[i]);
    }
    double total = 0;
    for (int i = 0; i < pieces && pieces > 1; i++) {
      weights[i] *= Math.exp(least - from[i]) * -LogSpace.expm1(from[i] - to[i]);
      total += weights[i];
    }
    for (int i = 0; i < pieces; i++) {
      addRamp(from[i], to[i], share * (total > 0 ? weights[i] / total : 1.0 / pieces));
    }
  }

  /** The cumulative hazard of a unit that is known to fail within a span which has this risk. */
  private static double given(double risk, double hazard) {
    return risk == 1
        ? hazard
        : -LogSpace.log1p(Math.max(-1 + 1e-12, LogSpace.expm1(-hazard) / risk));
  }

  /** Writes the record as a mixture of ranges of age, and returns their number. */
  private int split(Row row) {
    boolean failure = row.failed || row.isOpen();
    if (row.form == Form.EXACT || (row.form == Form.INTERVAL && failure)) {
      from[0] = row.lower(0);
      to[0] = failure ? row.upper(0) : Double.POSITIVE_INFINITY;
      return 1;
    }
    int pieces = 0;
    for (int level = 0; level < LEVELS.order(); level++) {
      double lower = row.lower(LEVELS.node(level));
      double upper = row.upper(LEVELS.node(level));
      // A vague suspension is an exact one at any age in its cuts; two Gauss points stand for each
      // cut.
      for (int side = -1; side <= (failure ? -1 : 1); side += 2) {
        from[pieces] =
            failure ? lower : 0.5 * (lower + upper + side * (upper - lower) / Math.sqrt(3));
        to[pieces] = failure ? upper : Double.POSITIVE_INFINITY;
        weights[pieces++] = LEVELS.weight(level) * (failure ? 1 : upper - lower);
      }
    }
    return pieces;
  }

  private void addRamp(double lower, double upper, double share) {
    if (share == 0) {
      return;
    }
    double inside = -LogSpace.expm1(lower - upper);
    double width = Math.exp(-lower) * inside;
    if (width * STEEPEST < share) {
      addPoint(Math.max(LEAST_HAZARD, lower - LogSpace.log1p(-0.5 * inside)), share, 0);
      return;
    }
    addPoint(lower, 0, share / width);
    if (upper < Double.POSITIVE_INFINITY) {
      addPoint(upper, 0, -share / width);
    }
  }

  private void addPoint(double hazard, double jump, double bend) {
    if (size == hazards.length) {
      hazards = Arrays.copyOf(hazards, 2 * size);
      jumps = Arrays.copyOf(jumps, 2 * size);
      bends = Arrays.copyOf(bends, 2 * size);
    }
    hazards[size] = hazard;
    jumps[size] = jump;
    bends[size++] = bend;
  }

  /**
   * The distances from the diagonal. The bins are equal up to the share that failed, and the last
   * runs on to 1.
   */
  Statistics statistics(int bins) {
    double binWidth = failedShare / Math.max(1, bins);
    double[] gaps = new double[Math.max(1, bins) + 1];
    int edge = 1;
    double hazard = 0;
    double u = 0;
    double gap = 0;
    double slope = -1;
    double ks = 0;
    double ad = 0;
    int[] order = Ordering.of(Arrays.copyOf(hazards, size));
    for (int i = 0; i <= size; i++) {
      double next = i < size ? hazards[order[i]] : Double.POSITIVE_INFINITY;
      double width = Math.exp(-hazard) * -LogSpace.expm1(hazard - next);
      for (; edge < bins && edge * binWidth <= u + width; edge++) {
        gaps[edge] = gap + slope * (edge * binWidth - u);
      }
      ad += next > hazard ? piece(hazard, next, u, width, gap, slope) : 0;
      gap += slope * width;
      u += width;
      hazard = next;
      ks = Math.max(ks, Math.abs(gap));
      if (i < size) {
        gap += jumps[order[i]];
        slope += bends[order[i]];
        ks = Math.max(ks, Math.abs(gap));
      }
    }
    double chiSquare = 0;
    for (int bin = 0; bin < bins; bin++) {
      double excess = gaps[bin + 1] - gaps[bin];
      chiSquare += excess * excess / (bin < bins - 1 ? binWidth : 1 - bin * binWidth);
    }
    return new Statistics(ks, units * ad, bins < 2 ? Double.NaN : units * chiSquare, units);
  }

  /** The integral of gap^2 / (u (1 - u)) over a piece on which the gap is a straight line. */
  private static double piece(
      double hazard, double next, double u, double width, double gap, double slope) {
    double rest = Math.exp(-hazard);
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
