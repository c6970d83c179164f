package org.fuzzylife.numeric;

import java.util.Arrays;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.fuzzylife.Internal;

/** Polynomial interpolation through values at the Chebyshev points of [0, 1], ends included. */
@Internal
public final class Chebyshev {
  private static final Map<Integer, double[]> NODES = new ConcurrentHashMap<>();

  private final double[] coefficients;

  /** The polynomial through the values, which stand at {@link #node}. */
  public Chebyshev(double[] values) {
    int degree = values.length - 1;
    double[] nodes = nodes(values.length);
    coefficients = new double[values.length];
    for (int k = 0; k <= degree; k++) {
      double sum = 0;
      int turn = 0;
      for (int j = 0; j <= degree; j++) {
        double cosine = 1 - 2 * nodes[turn <= degree ? turn : 2 * degree - turn];
        sum += (j == 0 || j == degree ? 0.5 : 1) * values[j] * cosine;
        turn += turn + k >= 2 * degree ? k - 2 * degree : k;
      }
      coefficients[k] = degree == 0 ? values[0] : sum * (k == 0 || k == degree ? 1 : 2) / degree;
    }
  }

  private Chebyshev(int size) {
    coefficients = new double[size];
  }

  /** The sum of polynomials of one degree, each times its weight. */
  public static Chebyshev combined(Chebyshev[] parts, double[] weights) {
    Chebyshev sum = new Chebyshev(parts[0].coefficients.length);
    for (int i = 0; i < parts.length; i++) {
      Batch.addMultiple(sum.coefficients, weights[i], parts[i].coefficients);
    }
    return sum;
  }

  /** One of {@code count} rising points. Those of count n are among those of count 2n - 1. */
  public static double node(int index, int count) {
    return nodes(count)[index];
  }

  private static double[] nodes(int count) {
    double[] known = NODES.get(count);
    return known != null
        ? known
        : NODES.computeIfAbsent(
            count,
            n -> {
              double[] nodes = new double[n];
              Arrays.setAll(
                  nodes,
                  i ->
                      n == 1
                          ? 0.5
                          : 0.5 + 0.5 * Math.sin(Math.PI * (2 * i - (n - 1)) / (2 * (n - 1))));
              return nodes;
            });
  }

  /** The weight that the value at each of {@code count} points has in the interpolant at x. */
  public static double[] basis(int count, double x) {
    double[] nodes = nodes(count);
    double[] basis = new double[count];
    double sum = 0;
    for (int j = 0; j < count; j++) {
      if (count == 1 || Math.abs(x - nodes[j]) < 1e-100) {
        Arrays.fill(basis, 0);
        basis[j] = 1;
        return basis;
      }
      basis[j] = (j % 2 == 0 ? 1 : -1) * (j == 0 || j == count - 1 ? 0.5 : 1) / (x - nodes[j]);
      sum += basis[j];
    }
    for (int j = 0; j < count; j++) {
      basis[j] /= sum;
    }
    return basis;
  }

  /** The value at x. */
  public double at(double x) {
    double t = 1 - 2 * x;
    double next = 0;
    double afterNext = 0;
    for (int k = coefficients.length - 1; k > 0; k--) {
      double current = 2 * t * next + (coefficients[k] - afterNext);
      afterNext = next;
      next = current;
    }
    return t * next - afterNext + coefficients[0];
  }

  /** An estimate of the interpolation error: the size of the last two terms. */
  public double error() {
    int n = coefficients.length;
    return n < 3 ? 0 : Math.abs(coefficients[n - 1]) + Math.abs(coefficients[n - 2]);
  }
}
