package org.fuzzylife.gof;

import org.fuzzylife.data.Row;
import org.fuzzylife.data.Sample;
import org.fuzzylife.distribution.Lifetime;
import org.fuzzylife.fuzzy.Form;
import org.fuzzylife.numeric.GaussRule;
import org.fuzzylife.numeric.LogSpace;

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

  /** Keeps the logarithms finite for a record that the fit thinks impossible. */
  private static final double LEAST_HAZARD = 1e-300;

  private static final double MOST_HAZARD = 1e300;

  private final Lifetime fitted;
  private final double units;
  private final double[] from = new double[2 * LEVELS.order()];
  private final double[] to = new double[from.length];
  private final double[] weights = new double[from.length];
  private final Knots knots;
  private double failedShare;

  private ImputedDistribution(Sample sample, Lifetime fitted) {
    this.fitted = fitted;
    units = (double) sample.units();
    long[] expected = {sample.isExact() ? sample.size() : 0};
    if (!sample.isExact()) {
      sample.forEach(
          row ->
              expected[0] +=
                  row.form == Form.EXACT
                      ? 1
                      : row.form == Form.INTERVAL && row.failed ? 2 : from.length);
    }
    knots = new Knots(expected[0]);
  }

  static ImputedDistribution of(Sample sample, Lifetime fitted) {
    ImputedDistribution imputed = new ImputedDistribution(sample, fitted);
    sample.forEach(imputed::add);
    return imputed;
  }

  private void add(Row row) {
    Lifetime own = fitted.given(row.terms);
    double share = row.count / units;
    double start = row.entry == 0 ? 0 : own.cumulativeHazard(row.entry);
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
      knots.addJump(Math.max(LEAST_HAZARD, lower - LogSpace.log1p(-0.5 * inside)), share);
      return;
    }
    knots.addBend(lower, share / width);
    if (upper < Double.POSITIVE_INFINITY) {
      knots.addBend(upper, -share / width);
    }
  }

  /** The distances from the diagonal. */
  Statistics statistics(int bins) {
    Distances distances = new Distances(bins, failedShare);
    knots.inOrder(distances);
    return distances.finish(units);
  }
}
