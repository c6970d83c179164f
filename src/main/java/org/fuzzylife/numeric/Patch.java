package org.fuzzylife.numeric;

import java.util.Optional;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;

/**
 * A polynomial on a square, fitted to a surface's values, gradients and Hessians at a grid of
 * points. Immutable.
 */
final class Patch {
  private final int degree;
  private final double[] coefficients;

  private Patch(int degree, double[] coefficients) {
    this.degree = degree;
    this.coefficients = coefficients;
  }

  /**
   * The patch of a total degree for a surface on [-1, 1] squared; empty where that is not finite.
   */
  static Optional<Patch> of(Surface surface, int side, int degree) {
    int terms = (degree + 1) * (degree + 2) / 2;
    DMatrixRMaj design = new DMatrixRMaj(6 * side * side, terms);
    DMatrixRMaj observed = new DMatrixRMaj(6 * side * side, 1);
    int[] byP = {0, 1, 0, 2, 1, 0};
    int[] byQ = {0, 0, 1, 0, 1, 2};
    for (int point = 0; point < side * side; point++) {
      // The points of one q come together, since a surface may keep sums while its y stays.
      int row = point / side;
      double p = Math.cos(Math.PI * (point % side + 0.5) / side);
      double q = Math.cos(Math.PI * (row + 0.5) / side);
      Jet jet = surface.at(p, q);
      if (!jet.isFinite()) {
        return Optional.empty();
      }
      double[] data = {jet.value, jet.dx, jet.dy, jet.dxx, jet.dxy, jet.dyy};
      double[][] ofP = monomials(p, degree);
      double[][] ofQ = monomials(q, degree);
      for (int k = 0; k < 6; k++) {
        // Each derivative magnifies a polynomial's error by about its degree.
        double weight = Math.pow(degree, -byP[k] - byQ[k]);
        observed.set(6 * point + k, weight * data[k]);
        int term = 0;
        for (int i = degree; i >= 0; i--) {
          for (int j = degree - i; j >= 0; j--) {
            design.set(6 * point + k, term++, weight * ofP[byP[k]][i] * ofQ[byQ[k]][j]);
          }
        }
      }
    }
    DMatrixRMaj solution = new DMatrixRMaj(terms, 1);
    return CommonOps_DDRM.solve(design, observed, solution)
        ? Optional.of(new Patch(degree, solution.data))
        : Optional.empty();
  }

  /** The powers of x, and their first and second derivatives. */
  private static double[][] monomials(double x, int degree) {
    double[][] powers = new double[3][degree + 1];
    powers[0][0] = 1;
    for (int i = 1; i <= degree; i++) {
      powers[0][i] = x * powers[0][i - 1];
      powers[1][i] = i * powers[0][i - 1];
      powers[2][i] = i * powers[1][i - 1];
    }
    return powers;
  }

  /** Horner's rule in both variables, carrying the derivatives along. */
  void evaluate(double p, double q, Jet jet) {
    jet.clear();
    int term = 0;
    for (int i = degree; i >= 0; i--) {
      double value = 0;
      double first = 0;
      double second = 0;
      for (int j = degree - i; j >= 0; j--) {
        second = second * q + 2 * first;
        first = first * q + value;
        value = value * q + coefficients[term++];
      }
      jet.dxx = jet.dxx * p + 2 * jet.dx;
      jet.dxy = jet.dxy * p + jet.dy;
      jet.dx = jet.dx * p + jet.value;
      jet.value = jet.value * p + value;
      jet.dy = jet.dy * p + first;
      jet.dyy = jet.dyy * p + second;
    }
  }
}
