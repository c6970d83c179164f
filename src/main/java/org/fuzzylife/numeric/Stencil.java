package org.fuzzylife.numeric;

import java.util.Arrays;
import java.util.List;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.fuzzylife.Internal;

/** Central differences in several variables, along steps that need not follow the axes. */
@Internal
public final class Stencil {
  private final double[][] points;
  private final double[] inverse;
  private final int size;

  /** Around a point; each row of the square matrix is one step. */
  public Stencil(double[] centre, double[][] steps) {
    size = centre.length;
    points = new double[1 + size * (size + 1)][];
    points[0] = centre;
    for (int i = 0; i < size; i++) {
      for (int j = 0; j <= i; j++) {
        for (int side = 0; side < 2; side++) {
          double[] point = centre.clone();
          for (int k = 0; k < size; k++) {
            point[k] += (1 - 2 * side) * (steps[i][k] + (i == j ? 0 : steps[j][k]));
          }
          points[1 + 2 * Taylor.at(i, j) + side] = point;
        }
      }
    }
    DMatrixRMaj matrix = new DMatrixRMaj(steps);
    CommonOps_DDRM.invert(matrix);
    inverse = matrix.data;
  }

  /** The points at which a function is needed, the centre first. */
  public List<double[]> points() {
    return Arrays.asList(points);
  }

  /** Sets the derivatives from the function's values at those points. */
  public void differentiate(double[] values, Taylor out) {
    out.set(values[0]);
    for (int a = 0; a < size; a++) {
      int own = 1 + 2 * Taylor.at(a, a);
      for (int i = 0; i < size; i++) {
        out.gradient[i] += inverse[i * size + a] * 0.5 * (values[own] - values[own + 1]);
      }
      for (int b = 0; b < size; b++) {
        double second =
            a == b
                ? bend(values, a, a)
                : 0.5 * (bend(values, a, b) - bend(values, a, a) - bend(values, b, b));
        for (int i = 0; i < size; i++) {
          double row = inverse[i * size + a] * second;
          for (int j = 0; j <= i && row != 0; j++) {
            out.hessian[Taylor.at(i, j)] += row * inverse[j * size + b];
          }
        }
      }
    }
  }

  private static double bend(double[] values, int a, int b) {
    int at = 1 + 2 * Taylor.at(a, b);
    return (values[at] - values[0]) + (values[at + 1] - values[0]);
  }
}
