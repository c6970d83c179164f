package org.fuzzylife.likelihood;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.fuzzylife.data.Row;
import org.fuzzylife.data.Sample;
import org.fuzzylife.model.Regression;
import org.fuzzylife.numeric.Batch;
import org.fuzzylife.numeric.Curvature;
import org.fuzzylife.numeric.Parallel;

/**
 * A regression's log-likelihood near its peak, for chains that ask for it many thousand times. Each
 * record's contribution depends only on the shape and on its own scale, so a small polynomial in
 * those two replaces its quadrature. Safe to share between threads.
 */
final class RecordTables {
  /**
   * How many standard errors the tables cover, and with how many points each way; the first that is
   * accurate serves.
   */
  private static final int[][] TRIALS = {{10, 8}, {10, 12}, {7, 16}, {5, 24}};

  /** A bound on the error in the whole log-likelihood. */
  private static final double TOLERANCE = 1e-4;

  /** Beyond so many coefficients, reading them takes as long as the quadrature. */
  private static final int MOST_COEFFICIENTS = 2_000_000;

  private final ModelLikelihood likelihood;
  private final double[] peak;
  private final int size;
  private final int points;
  private final double shapeReach;

  /**
   * For each coordinate after the shape, how far it moves each record's scale, as a share of that
   * record's reach.
   */
  private final double[][] pulls;

  /**
   * For each degree in the scale and each degree in the shape, the coefficients of all the records.
   */
  private final double[][][] coefficients;

  /** The sum of each degree's coefficients, whatever their signs. */
  private final double[][] sizes;

  private final double constant;

  private RecordTables(
      ModelLikelihood likelihood,
      Regression model,
      double[] peak,
      List<double[]> axes,
      int reach,
      int points) {
    this.likelihood = likelihood;
    this.peak = peak;
    this.points = points;
    Sample sample = likelihood.sample();
    size = sample.size();
    shapeReach = reach * error(axes, axis -> axis[0]);
    pulls = new double[peak.length - 1][size];
    double[] shifts = new double[size];
    double[] reaches = new double[size];
    Row row = new Row();
    for (int i = 0; i < size; i++) {
      double[] terms = sample.read(i, row).terms;
      shifts[i] = model.shift(peak, terms);
      reaches[i] = reach * error(axes, axis -> axis[1] + model.shift(axis, terms));
      for (int j = 0; j < pulls.length; j++) {
        pulls[j][i] = (j == 0 ? 1 : model.standardised(terms, j - 1)) / reaches[i];
      }
    }
    List<double[][]> rows = Parallel.map(points, j -> transform(row(model, j, shifts, reaches)));
    coefficients = new double[points][][];
    Arrays.setAll(
        coefficients, k -> transform(rows.stream().map(byDegree -> byDegree[k]).toList()));

    sizes =
        Arrays.stream(coefficients)
            .map(
                byDegree ->
                    Arrays.stream(byDegree)
                        .mapToDouble(all -> Arrays.stream(all).map(Math::abs).sum())
                        .toArray())
            .toArray(double[][]::new);
    constant = likelihood.value(peak) - sum(0, new double[size]);
  }

  /** The tables, if the model has a shape and a scale alone, and if they are accurate. */
  static Optional<RecordTables> of(ModelLikelihood likelihood, double[] peak, List<double[]> axes) {
    if (!(likelihood.model() instanceof Regression model)
        || model.base().coordinates().size() != 2
        || likelihood.sample().isExact()) {
      return Optional.empty();
    }
    return Arrays.stream(TRIALS)
        .filter(trial -> trial[1] * trial[1] * likelihood.sample().size() <= MOST_COEFFICIENTS)
        .map(trial -> new RecordTables(likelihood, model, peak, axes, trial[0], trial[1]))
        .filter(tables -> tables.lastTerms() <= TOLERANCE)
        .findFirst();
  }

  /** The standard error of a linear function. One that is held still has a little room. */
  private static double error(List<double[]> axes, ToDoubleFunction<double[]> linear) {
    return Math.max(1e-9, Math.sqrt(axes.stream().mapToDouble(linear).map(x -> x * x).sum()));
  }

  private double angle(int point) {
    return Math.PI * (point + 0.5) / points;
  }

  /** At one of the shapes, the records' values at each of their scales. */
  private List<double[]> row(Regression model, int index, double[] shifts, double[] reaches) {
    double[] point = peak.clone();
    point[0] += shapeReach * Math.cos(angle(index));
    return IntStream.range(0, points)
        .mapToObj(
            k ->
                new RegressionTerms(
                        model,
                        likelihood.sample(),
                        point,
                        0,
                        Curvature.moved(shifts, Math.cos(angle(k)), reaches))
                    .values(model.law(point), likelihood.logTimes()))
        .toList();
  }

  /** From values at the points to Chebyshev coefficients. */
  private double[][] transform(List<double[]> values) {
    double[][] sums = new double[points][size];
    for (int degree = 0; degree < points; degree++) {
      for (int j = 0; j < points; j++) {
        Batch.addMultiple(
            sums[degree],
            (degree == 0 ? 1.0 : 2.0) / points * Math.cos(degree * angle(j)),
            values.get(j));
      }
    }
    return sums;
  }

  /** The size of the terms of the highest degree in either variable. */
  private double lastTerms() {
    return IntStream.range(0, points)
        .mapToDouble(j -> sizes[j][points - 1] + sizes[points - 1][j])
        .sum();
  }

  /** The log-likelihood: from the tables if they cover the point, and else from the records. */
  double value(double[] point) {
    double[] scales = new double[size];
    for (int j = 0; j < pulls.length; j++) {
      Batch.addMultiple(scales, point[j + 1] - peak[j + 1], pulls[j]);
    }
    double shape = (point[0] - peak[0]) / shapeReach;
    return Math.abs(shape) <= 1 && Curvature.longest(scales) <= 1
        ? constant + sum(shape, scales)
        : likelihood.value(point);
  }

  /** Clenshaw's recurrence in the scales, for all records side by side. */
  private double sum(double shape, double[] scales) {
    double[] basis = new double[points];
    Arrays.setAll(
        basis, j -> j == 0 ? 1 : j == 1 ? shape : 2 * shape * basis[j - 1] - basis[j - 2]);
    double[] next = new double[size];
    double[] after = new double[size];
    for (int k = points - 1; k >= 0; k--) {
      double[] current = after;
      recur(current, k == 0 ? 1 : 2, scales, next);
      for (int j = 0; j < points; j++) {
        if (sizes[k][j] > TOLERANCE / (points * points)) {
          Batch.addMultiple(current, basis[j], coefficients[k][j]);
        }
      }
      after = next;
      next = current;
    }
    double sum = 0;
    for (double value : next) {
      sum += value;
    }
    return sum;
  }

  private static void recur(double[] after, double factor, double[] scales, double[] next) {
    for (int i = 0; i < after.length; i++) {
      after[i] = factor * scales[i] * next[i] - after[i];
    }
  }
}
