package org.fuzzylife.bayes;

import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.sampling.distribution.ZigguratSampler;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.ejml.dense.row.decomposition.chol.CholeskyDecompositionInner_DDRM;
import org.fuzzylife.numeric.Curvature;

/**
 * A mixture of t distributions that imitates a posterior: a wide one over all of it, and narrower
 * ones at some earlier draws, which follow its curves and tails. Immutable.
 */
final class Proposal {
  private static final int HALF_FREEDOM = 3;
  private static final int LOCAL = 40;
  private static final double WIDE_SHARE = 0.4;

  /** The local parts' width, and how far their centres shrink so that the variance is kept. */
  private static final double NARROW = 0.55;

  private static final double SHRINK = Math.sqrt(1 - NARROW * NARROW);

  private final int[] free;
  private final double[] mean;
  private final DMatrixRMaj root;
  private final DMatrixRMaj inverse;
  private final List<double[]> centres;

  /** From points of the posterior; only the free coordinates vary. */
  Proposal(List<double[]> points, int[] free) {
    this.free = free;
    int size = free.length;
    mean = points.get(0).clone();
    for (int index : free) {
      mean[index] = points.stream().mapToDouble(point -> point[index]).average().orElseThrow();
    }
    root = new DMatrixRMaj(size, size);
    for (double[] point : points) {
      for (int i = 0; i < size; i++) {
        for (int j = 0; j < size; j++) {
          double product = (point[free[i]] - mean[free[i]]) * (point[free[j]] - mean[free[j]]);
          // The excess on the diagonal keeps the matrix regular if the chains have stuck.
          root.add(i, j, (i == j ? product * (1 + 1e-9) + 1e-24 : product) / points.size());
        }
      }
    }
    new CholeskyDecompositionInner_DDRM(true).decompose(root);
    inverse = root.copy();
    CommonOps_DDRM.invert(inverse);
    centres =
        IntStream.range(0, LOCAL)
            .mapToObj(i -> whitened(points.get((int) ((i + 0.5) * points.size() / LOCAL))))
            .toList();
  }

  private double[] whitened(double[] point) {
    double[] scores = new double[free.length];
    for (int i = 0; i < free.length; i++) {
      for (int j = 0; j <= i; j++) {
        scores[i] += inverse.get(i, j) * (point[free[j]] - mean[free[j]]);
      }
    }
    return scores;
  }

  private double[] moved(double[] point, double[] scores) {
    double[] moved = point.clone();
    for (int i = 0; i < free.length; i++) {
      for (int j = 0; j <= i; j++) {
        moved[free[i]] += root.get(i, j) * scores[j];
      }
    }
    return moved;
  }

  private double[] normals(double size, UniformRandomProvider random) {
    return ZigguratSampler.NormalizedGaussian.of(random)
        .samples(free.length)
        .map(z -> size * z)
        .toArray();
  }

  /** A draw that does not depend on where the chain is. */
  double[] draw(UniformRandomProvider random) {
    double stretch =
        Math.sqrt(
            HALF_FREEDOM / ZigguratSampler.Exponential.of(random).samples(HALF_FREEDOM).sum());
    return moved(
        mean,
        random.nextDouble() < WIDE_SHARE
            ? normals(stretch, random)
            : Curvature.moved(
                normals(NARROW * stretch, random), SHRINK, centres.get(random.nextInt(LOCAL))));
  }

  /** The log density of {@link #draw}, up to a constant. */
  double logDensity(double[] point) {
    double[] scores = whitened(point);
    double local = 0;
    for (double[] centre : centres) {
      local += density(scores, centre, SHRINK, NARROW);
    }
    return Math.log(
        WIDE_SHARE * density(scores, scores, 0, 1)
            + (1 - WIDE_SHARE) * local / (LOCAL * Math.pow(NARROW, free.length)));
  }

  /** A t kernel around a multiple of the centre. Its power is half a whole number, so no pow. */
  private double density(double[] scores, double[] centre, double multiple, double width) {
    double distance = 0;
    for (int i = 0; i < scores.length; i++) {
      double offset = scores[i] - multiple * centre[i];
      distance += offset * offset;
    }
    double factor = 1 / Math.sqrt(1 + distance / (2 * HALF_FREEDOM * width * width));
    double density = 1;
    for (int i = 0; i < 2 * HALF_FREEDOM + scores.length; i++) {
      density *= factor;
    }
    return density;
  }

  /** A random step, of any of several lengths, since a posterior may be narrow in places. */
  double[] step(double[] from, UniformRandomProvider random) {
    return moved(
        from, normals(2.4 / Math.sqrt(free.length) * Math.pow(0.2, random.nextDouble()), random));
  }
}
