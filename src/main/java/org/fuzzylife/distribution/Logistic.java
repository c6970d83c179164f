package org.fuzzylife.distribution;

import org.fuzzylife.numeric.Batch;
import org.fuzzylife.numeric.LogSpace;

/** The kernel of the log-logistic: survival is 1 / (1 + exp(z)). */
final class Logistic extends Kernel {
  @Override
  public void density(double z, Term term) {
    survival(z, term);
    term.set(z + 2 * term.log, 1 + 2 * term.slope, 2 * term.curvature);
  }

  @Override
  public void survival(double z, Term term) {
    double small = Math.exp(-Math.abs(z));
    double share = 1 / (1 + small);
    term.set(
        -Math.max(z, 0) - LogSpace.log1p(small),
        z > 0 ? -share : -small * share,
        -small * share * share);
  }

  @Override
  public void cumulative(double z, Term term) {
    survival(-z, term);
    term.slope = -term.slope;
  }

  @Override
  public double inverseLogSurvival(double logSurvival) {
    return LogSpace.complement(logSurvival) - logSurvival;
  }

  @Override
  public double logMean(double shape) {
    return shape > 1
        ? Math.log(Math.PI / shape / Math.sin(Math.PI / shape))
        : Double.POSITIVE_INFINITY;
  }

  @Override
  public double steepness(double lower, double upper) {
    return 4;
  }

  @Override
  public void anchor(double z, boolean density, Term term) {
    double small = Math.exp(-Math.abs(z));
    double share = 1 / (1 + small);
    double log = -Math.max(z, 0) - LogSpace.log1p(small);
    term.set(
        density ? z + 2 * log : log, z > 0 ? share : small * share, z > 0 ? small * share : share);
  }

  @Override
  public void evaluate(Lanes lanes, boolean density) {
    int size = lanes.size;
    double[] failed = lanes.firsts;
    double[] surviving = lanes.seconds;
    double[] values = lanes.values;
    double[] slopes = lanes.slopes;
    double[] curvatures = lanes.curvatures;
    System.arraycopy(lanes.steps, 0, slopes, 0, size);
    Batch.exp(slopes, size);
    for (int i = 0; i < size; i++) {
      values[i] = 1 / (surviving[i] + failed[i] * slopes[i]);
    }
    double power = density ? 1 : 0;
    for (int i = 0; i < size; i++) {
      curvatures[i] = failed[i] * slopes[i] * values[i];
    }
    for (int i = 0; i < size; i++) {
      values[i] *= 1 - power + power * slopes[i] * values[i];
    }
    for (int i = 0; i < size; i++) {
      double share = (1 + power) * curvatures[i];
      slopes[i] = power - share;
      curvatures[i] = share * (curvatures[i] - 1);
    }
  }
}
