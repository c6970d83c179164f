package org.fuzzylife.numeric;

import java.util.Arrays;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.factory.DecompositionFactory_DDRM;
import org.ejml.interfaces.decomposition.EigenDecomposition_F64;
import org.fuzzylife.Internal;

/**
 * The principal directions in which a function bends, over some of its coordinates. Each coordinate
 * is first scaled by its own curvature, so that the result does not depend on its unit.
 */
@Internal
public final class Curvature {
  private static final double FLAT = 1e-30;

  private final double[][] directions;
  private final double[] bends;

  /** Of a function at one point, over these coordinates. */
  public Curvature(Taylor function, int[] free) {
    int size = free.length;
    double[] unit = new double[size];
    Arrays.setAll(
        unit,
        i ->
            1 / Math.sqrt(Math.max(FLAT, Math.abs(function.hessian[Taylor.at(free[i], free[i])]))));
    DMatrixRMaj scaled = new DMatrixRMaj(size, size);
    for (int i = 0; i < size; i++) {
      for (int j = 0; j < size; j++) {
        scaled.set(i, j, -function.hessian[Taylor.at(free[i], free[j])] * unit[i] * unit[j]);
      }
    }
    directions = new double[size][function.size()];
    bends = new double[size];
    EigenDecomposition_F64<DMatrixRMaj> eigen = DecompositionFactory_DDRM.eig(size, true, true);
    boolean solved = size > 0 && eigen.decompose(scaled);
    for (int k = 0; k < size; k++) {
      bends[k] = solved ? eigen.getEigenvalue(k).real : 0;
      for (int i = 0; i < size; i++) {
        directions[k][free[i]] =
            unit[i] * (solved ? eigen.getEigenVector(k).get(i) : i == k ? 1 : 0);
      }
    }
  }

  /** The number of directions. */
  public int size() {
    return bends.length;
  }

  /** Whether the function bends down in every direction. */
  public boolean isConcave() {
    return Arrays.stream(bends).allMatch(bend -> bend > 0);
  }

  /**
   * The move along one direction over which the function falls by one half, shortened so that no
   * coordinate moves further than the limit.
   */
  public double[] axis(int index, double limit) {
    double length =
        Math.min(1 / Math.sqrt(Math.abs(bends[index])), limit / longest(directions[index]));
    return Arrays.stream(directions[index]).map(share -> share * length).toArray();
  }

  /**
   * Newton's step for this gradient. Curvature of the wrong sign is turned over, so that the step
   * ascends, and no direction moves a coordinate further than the limit.
   */
  public double[] step(double[] gradient, double limit) {
    double[] step = new double[gradient.length];
    for (int k = 0; k < bends.length; k++) {
      double slope = dot(gradient, directions[k]);
      double length =
          slope == 0
              ? 0
              : Math.copySign(
                  Math.min(Math.abs(slope / bends[k]), limit / longest(directions[k])), slope);
      for (int i = 0; i < step.length; i++) {
        step[i] += length * directions[k][i];
      }
    }
    return step;
  }

  /** The scalar product. */
  public static double dot(double[] one, double[] other) {
    double sum = 0;
    for (int i = 0; i < one.length; i++) {
      sum += one[i] * other[i];
    }
    return sum;
  }

  /** The greatest size of a coordinate. */
  public static double longest(double[] vector) {
    double longest = 0;
    for (double coordinate : vector) {
      longest = Math.max(longest, Math.abs(coordinate));
    }
    return longest;
  }

  /** The point plus a multiple of the step. */
  public static double[] moved(double[] point, double factor, double[] step) {
    double[] moved = point.clone();
    for (int i = 0; i < moved.length; i++) {
      moved[i] += factor * step[i];
    }
    return moved;
  }
}
