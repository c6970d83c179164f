package org.fuzzylife.numeric;

import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.fuzzylife.Internal;

/**
 * A polynomial that stands in for a costly surface around its summit. It is fitted to values,
 * gradients and Hessians, and used only if it also matches the surface at points it was not given.
 */
@Internal
public final class SurfaceInterpolant implements Surface {
  /** Grid side and total degree of each attempt. */
  private static final int[][] ATTEMPTS = {{3, 6}, {4, 9}, {6, 14}, {8, 19}};

  private static final double[][] CHECKS = {
    {0.13, 0.21}, {-0.57, 0.49}, {0.62, -0.17}, {-0.22, -0.68}
  };

  /**
   * The error allowed at the summit: a fixed part, and a share of the value for its rounding and
   * quadrature.
   */
  private static final double TOLERANCE = 1e-7;

  private static final double RELATIVE_TOLERANCE = 2e-12;

  private final Surface source;
  private final Summit summit;
  private final double lean;
  private final double spanX;
  private final double spanY;
  private int degree;
  private double[] coefficients = {};

  private SurfaceInterpolant(Surface source, Summit summit, double reach) {
    this.source = source;
    this.summit = summit;
    lean = -summit.jet().dxy / summit.jet().dxx;
    spanX = reach / Math.sqrt(-summit.jet().dxx);
    spanY = reach / Math.sqrt(-summit.jet().ridgeCurvature());
  }

  /**
   * The surface less its value at the summit: interpolated within {@code reach} standard deviations
   * if that passes the check, and evaluated directly everywhere else.
   */
  public static Surface around(Surface source, Summit summit, double reach) {
    SurfaceInterpolant result = new SurfaceInterpolant(source, summit, reach);
    for (int i = 0; i < ATTEMPTS.length && result.spanY < 1.5 && result.spanX < 3; i++) {
      if (result.fit(ATTEMPTS[i][0], ATTEMPTS[i][1]) && result.holds()) {
        return result;
      }
    }
    result.coefficients = new double[0];
    return result;
  }

  private boolean fit(int side, int totalDegree) {
    degree = totalDegree;
    int terms = (degree + 1) * (degree + 2) / 2;
    DMatrixRMaj design = new DMatrixRMaj(6 * side * side, terms);
    DMatrixRMaj observed = new DMatrixRMaj(6 * side * side, 1);
    for (int point = 0; point < side * side; point++) {
      // The points of one y come together, since a source may keep sums while y stays.
      int row = point / side;
      double p = Math.cos(Math.PI * (point % side + 0.5) / side);
      double q = Math.cos(Math.PI * (row + 0.5) / side);
      Jet jet = direct(p, q);
      if (!jet.isFinite()) {
        return false;
      }
      double slant = lean * spanY;
      double[] data = {
        jet.value,
        spanX * jet.dx,
        slant * jet.dx + spanY * jet.dy,
        spanX * spanX * jet.dxx,
        spanX * (slant * jet.dxx + spanY * jet.dxy),
        slant * slant * jet.dxx + 2 * slant * spanY * jet.dxy + spanY * spanY * jet.dyy
      };
      int[] byP = {0, 1, 0, 2, 1, 0};
      int[] byQ = {0, 0, 1, 0, 1, 2};
      for (int k = 0; k < 6; k++) {
        // Each derivative magnifies a polynomial's error by about its degree.
        double weight = Math.pow(degree, -byP[k] - byQ[k]);
        observed.set(6 * point + k, weight * data[k]);
        int term = 0;
        for (int i = degree; i >= 0; i--) {
          for (int j = degree - i; j >= 0; j--) {
            design.set(
                6 * point + k, term++, weight * monomial(p, i, byP[k]) * monomial(q, j, byQ[k]));
          }
        }
      }
    }
    DMatrixRMaj solution = new DMatrixRMaj(terms, 1);
    coefficients = solution.data;
    return CommonOps_DDRM.solve(design, observed, solution);
  }

  private static double monomial(double x, int power, int derivatives) {
    if (derivatives > power) {
      return 0;
    }
    return derivatives == 0 ? Math.pow(x, power) : power * monomial(x, power - 1, derivatives - 1);
  }

  private boolean holds() {
    for (double[] check : CHECKS) {
      double exact = direct(check[0], check[1]).value;
      Jet jet = new Jet();
      polynomial(check[0], check[1], jet);
      // An error far down the slope moves a contour, and the mass, by much less.
      double allowed =
          (TOLERANCE + RELATIVE_TOLERANCE * Math.abs(summit.value())) * (1 + Math.abs(exact) / 4);
      if (!(Math.abs(jet.value - exact) <= allowed)) {
        return false;
      }
    }
    return true;
  }

  private Jet direct(double p, double q) {
    Jet jet = source.at(summit.x() + lean * spanY * q + spanX * p, summit.y() + spanY * q);
    jet.value -= summit.value();
    return jet;
  }

  /** Horner's rule in both variables, carrying the derivatives along. */
  private void polynomial(double p, double q, Jet jet) {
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

  @Override
  public void evaluate(double x, double y, Jet jet) {
    double q = (y - summit.y()) / spanY;
    double p = (x - summit.x() - lean * (y - summit.y())) / spanX;
    if (coefficients.length == 0 || !(Math.abs(p) <= 1 && Math.abs(q) <= 1)) {
      source.evaluate(x, y, jet);
      jet.value -= summit.value();
      return;
    }
    polynomial(p, q, jet);
    jet.dx /= spanX;
    jet.dy = jet.dy / spanY - lean * jet.dx;
    jet.dxx /= spanX * spanX;
    double mixed = jet.dxy / (spanX * spanY);
    jet.dxy = mixed - lean * jet.dxx;
    jet.dyy = jet.dyy / (spanY * spanY) - 2 * lean * mixed + lean * lean * jet.dxx;
  }
}
