package org.fuzzylife.likelihood;

import java.util.Arrays;
import org.fuzzylife.data.Sample;
import org.fuzzylife.distribution.Family;
import org.fuzzylife.distribution.Kernel;
import org.fuzzylife.distribution.Term;
import org.fuzzylife.model.LifeModel;
import org.fuzzylife.model.Regression;
import org.fuzzylife.numeric.Taylor;

/**
 * A family's regression on exact records that were watched from new. It works column by column,
 * which is several times as fast as record by record.
 */
final class ExactRegression {
  /** So many records' columns stay in the first-level cache. */
  private static final int BATCH = 256;

  private final Regression model;
  private final Sample sample;
  private final double[] logTimes;
  private final Kernel kernel;
  private final boolean weibull;
  private final Term term = new Term();

  /**
   * Minus the derivative of z in each coordinate; for the scale and the coefficients, over the
   * shape.
   */
  private final double[][] columns;

  private final double[] slopes = new double[BATCH];
  private final double[] curvatures = new double[BATCH];
  private final double[] scratch = new double[BATCH];

  ExactRegression(Regression model, Sample sample, double[] logTimes) {
    this.model = model;
    this.sample = sample;
    this.logTimes = logTimes;
    Family family = model.base().family().orElseThrow();
    kernel = family.kernel();
    weibull = family.isWeibull();
    columns = new double[model.coordinates().size()][BATCH];
    Arrays.fill(columns[1], 1);
  }

  static boolean suits(LifeModel model, Sample sample) {
    return model instanceof Regression regression
        && regression.base().family().isPresent()
        && sample.size() > BATCH
        && sample.isExact()
        && !sample.hasLateEntry()
        && !sample.isTruncated();
  }

  /** With derivatives in so many variables: all, or none. */
  Taylor sum(double[] point, int size, int from, int to) {
    Taylor total = new Taylor(size);
    double shape = Math.exp(point[0]);
    for (int first = from; first < to; first += BATCH) {
      int count = Math.min(BATCH, to - first);
      for (int i = 0; i < count; i++) {
        scratch[i] = logTimes[first + i] - point[1];
      }
      for (int j = 2; j < columns.length; j++) {
        subtractTerm(j, point[j], first, count);
      }
      addValues(total, shape, point[0], first, count);
      for (int j = 0; j < size; j++) {
        addDerivatives(total, j, shape, count);
      }
    }
    return total;
  }

  private void subtractTerm(int coordinate, double coefficient, int first, int count) {
    double[] column = columns[coordinate];
    sample.copyTerms(coordinate - 2, first, column, count);
    double mean = model.spreads().get(coordinate - 2).mean();
    double inverse = 1 / model.spreads().get(coordinate - 2).deviation();
    for (int i = 0; i < count; i++) {
      column[i] = (column[i] - mean) * inverse;
      scratch[i] -= coefficient * column[i];
    }
  }

  private void addValues(Taylor total, double shape, double logShape, int first, int count) {
    double value = 0;
    double failures = 0;
    for (int i = 0; i < count; i++) {
      // A suspension at age 0 says nothing.
      boolean aged = scratch[i] > Double.NEGATIVE_INFINITY;
      double units = aged ? sample.count(first + i) : 0;
      double failed = sample.failed(first + i);
      double z = aged ? shape * scratch[i] : 0;
      if (weibull) {
        double hazard = Math.exp(z);
        term.set(failed * z - hazard, failed - hazard, -hazard);
      } else {
        kernel.at(z, failed > 0, term);
      }
      value += units * (term.log - (aged ? failed * logTimes[first + i] : 0));
      failures += units * failed;
      columns[0][i] = -z;
      slopes[i] = units * term.slope;
      curvatures[i] = units * term.curvature;
    }
    total.value += value + failures * logShape;
    if (total.size() > 0) {
      total.gradient[0] += failures;
    }
  }

  private void addDerivatives(Taylor total, int coordinate, double shape, int count) {
    double[] column = columns[coordinate];
    double factor = coordinate == 0 ? 1 : shape;
    double slope = -factor * dot(slopes, column, count);
    total.gradient[coordinate] += slope;
    // The shape multiplies z, so it adds each slope to its own mixed derivatives.
    total.hessian[Taylor.at(coordinate, 0)] += slope;
    for (int i = 0; i < count; i++) {
      scratch[i] = curvatures[i] * column[i];
    }
    for (int other = 0; other <= coordinate; other++) {
      total.hessian[Taylor.at(coordinate, other)] +=
          factor * (other == 0 ? 1 : shape) * dot(scratch, columns[other], count);
    }
  }

  /** Four running sums, so that no addition waits for the one before. */
  private static double dot(double[] one, double[] other, int count) {
    double a = 0;
    double b = 0;
    double c = 0;
    double d = 0;
    int i = 0;
    for (; i + 3 < count; i += 4) {
      a += one[i] * other[i];
      b += one[i + 1] * other[i + 1];
      c += one[i + 2] * other[i + 2];
      d += one[i + 3] * other[i + 3];
    }
    for (; i < count; i++) {
      a += one[i] * other[i];
    }
    return a + b + c + d;
  }
}
