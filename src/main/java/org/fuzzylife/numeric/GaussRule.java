package org.fuzzylife.numeric;

import java.util.function.DoubleUnaryOperator;
import org.fuzzylife.Internal;

/** The nodes and weights of a Gauss rule. */
@Internal
public final class GaussRule {
  private static final int MAX_ORDER = 32;

  // Filled without locking: a rule is immutable, so a race only computes it twice.
  private static final GaussRule[] LEGENDRE = new GaussRule[MAX_ORDER + 1];

  private final double[] nodes;
  private final double[] weights;

  private GaussRule(double[] nodes, double[] weights) {
    this.nodes = nodes;
    this.weights = weights;
  }

  /**
   * Newton's method on the polynomial's recurrence. The library's rules take a tenth of a second to
   * start, and every run needs one.
   */
  private static GaussRule computeLegendre(int order) {
    GaussRule rule = new GaussRule(new double[order], new double[order]);
    for (int i = 0; i < (order + 1) / 2; i++) {
      double x = Math.cos(Math.PI * (i + 0.75) / (order + 0.5));
      double slope = 1;
      for (int step = 0; step < 6; step++) {
        double before = 1;
        double value = x;
        for (int k = 2; k <= order; k++) {
          double next = ((2 * k - 1) * x * value - (k - 1) * before) / k;
          before = value;
          value = next;
        }
        slope = order * (before - x * value) / (1 - x * x);
        x -= value / slope;
      }
      rule.nodes[i] = (1 - x) / 2;
      rule.nodes[order - 1 - i] = (1 + x) / 2;
      rule.weights[i] = rule.weights[order - 1 - i] = 1 / ((1 - x * x) * slope * slope);
    }
    return rule;
  }

  /** The rule for the weight 1 on [0, 1]. */
  public static GaussRule legendre(int order) {
    GaussRule rule = LEGENDRE[order];
    if (rule == null) {
      rule = computeLegendre(order);
      LEGENDRE[order] = rule;
    }
    return rule;
  }

  public int order() {
    return nodes.length;
  }

  public double node(int index) {
    return nodes[index];
  }

  public double weight(int index) {
    return weights[index];
  }

  /** Applies a Legendre rule to the range. */
  public double integrate(DoubleUnaryOperator f, double from, double to) {
    double sum = 0;
    for (int i = 0; i < nodes.length; i++) {
      sum += weights[i] * f.applyAsDouble(from + (to - from) * nodes[i]);
    }
    return sum * (to - from);
  }
}
