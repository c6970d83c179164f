package org.fuzzylife.numeric;

import java.util.Arrays;
import org.fuzzylife.Internal;

/**
 * The value, gradient and Hessian of a function of several variables at one point; mutable so as to
 * be reused.
 */
@Internal
public final class Taylor {
  public double value;
  public final double[] gradient;

  /** The lower triangle, row by row. */
  public final double[] hessian;

  /** Zero, in so many variables. */
  public Taylor(int size) {
    gradient = new double[size];
    hessian = new double[size * (size + 1) / 2];
  }

  /** The place of a second derivative in {@link #hessian}. */
  public static int at(int i, int j) {
    return i >= j ? i * (i + 1) / 2 + j : j * (j + 1) / 2 + i;
  }

  public int size() {
    return gradient.length;
  }

  /** Makes this a constant. */
  public void set(double constant) {
    value = constant;
    Arrays.fill(gradient, 0);
    Arrays.fill(hessian, 0);
  }

  /** Makes this a copy of another function. */
  public void set(Taylor other) {
    value = other.value;
    System.arraycopy(other.gradient, 0, gradient, 0, gradient.length);
    System.arraycopy(other.hessian, 0, hessian, 0, hessian.length);
  }

  /** Adds a function of some of the variables, which start at this one. */
  public void place(Taylor part, int first) {
    value += part.value;
    int k = 0;
    for (int i = 0; i < part.gradient.length; i++) {
      gradient[first + i] += part.gradient[i];
      int row = at(first + i, first);
      for (int j = 0; j <= i; j++) {
        hessian[row + j] += part.hessian[k++];
      }
    }
  }

  /** Adds a multiple of another function. */
  public void add(double factor, Taylor other) {
    value += factor * other.value;
    for (int i = 0; i < gradient.length; i++) {
      gradient[i] += factor * other.gradient[i];
    }
    for (int i = 0; i < hessian.length; i++) {
      hessian[i] += factor * other.hessian[i];
    }
  }

  /**
   * Adds a multiple of a function of the first variables, one of which is moved by each of the
   * others times its score.
   */
  public void addShifted(double factor, Taylor part, int moved, double[] scores) {
    int own = part.gradient.length;
    value += factor * part.value;
    for (int i = 0; i < own; i++) {
      gradient[i] += factor * part.gradient[i];
    }
    int k = 0;
    for (; k < part.hessian.length; k++) {
      hessian[k] += factor * part.hessian[k];
    }
    for (int j = 0; j < scores.length; j++) {
      double weight = factor * scores[j];
      gradient[own + j] += weight * part.gradient[moved];
      for (int i = 0; i < own; i++) {
        hessian[k++] += weight * part.hessian[at(i, moved)];
      }
      double bend = weight * part.hessian[at(moved, moved)];
      for (int i = 0; i <= j; i++) {
        hessian[k++] += bend * scores[i];
      }
    }
  }

  /** Adds a multiple of the outer product of a vector with itself to the Hessian. */
  public void addOuter(double factor, double[] vector) {
    int k = 0;
    for (int i = 0; i < vector.length; i++) {
      double row = factor * vector[i];
      for (int j = 0; j <= i; j++) {
        hessian[k++] += row * vector[j];
      }
    }
  }

  /** Multiplies the function by a constant. */
  public void multiply(double factor) {
    value *= factor;
    for (int i = 0; i < gradient.length; i++) {
      gradient[i] *= factor;
    }
    for (int i = 0; i < hessian.length; i++) {
      hessian[i] *= factor;
    }
  }

  public Taylor copy() {
    Taylor copy = new Taylor(size());
    copy.add(1, this);
    return copy;
  }

  public boolean isFinite() {
    double sum = value;
    for (double first : gradient) {
      sum += first;
    }
    for (double second : hessian) {
      sum += second;
    }
    return Double.isFinite(sum);
  }

  /** The Hessian with its sign turned over: for a log-likelihood, the observed information. */
  public double[][] information() {
    double[][] matrix = new double[size()][size()];
    for (int i = 0; i < size(); i++) {
      for (int j = 0; j < size(); j++) {
        matrix[i][j] = -hessian[at(i, j)];
      }
    }
    return matrix;
  }
}
