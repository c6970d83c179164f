package org.fuzzylife.numeric;

import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;
import org.fuzzylife.Internal;
import org.hipparchus.analysis.integration.gauss.GaussIntegrator;
import org.hipparchus.analysis.integration.gauss.GaussIntegratorFactory;

/** The nodes and weights of a Gauss rule. */
@Internal
public final class GaussRule {
  private static final int MAX_ORDER = 32;

  // Filled without locking: a rule is immutable, so a race only computes it twice.
  private static final GaussRule[] LEGENDRE = new GaussRule[MAX_ORDER + 1];
  private static final GaussRule[] HERMITE = new GaussRule[MAX_ORDER + 1];

  private final double[] nodes;
  private final double[] weights;

  private GaussRule(GaussIntegrator rule, double shift, double stretch) {
    nodes = new double[rule.getNumberOfPoints()];
    weights = new double[nodes.length];
    Arrays.setAll(nodes, i -> shift + stretch * rule.getPoint(i));
    Arrays.setAll(weights, i -> stretch * rule.getWeight(i));
  }

  /** The rule for the weight 1 on [0, 1]. */
  public static GaussRule legendre(int order) {
    GaussRule rule = LEGENDRE[order];
    if (rule == null) {
      rule = new GaussRule(new GaussIntegratorFactory().legendre(order), 0.5, 0.5);
      LEGENDRE[order] = rule;
    }
    return rule;
  }

  /** The rule for the weight exp(-x^2 / 2) on the whole line. */
  public static GaussRule hermite(int order) {
    GaussRule rule = HERMITE[order];
    if (rule == null) {
      rule = new GaussRule(new GaussIntegratorFactory().hermite(order), 0, Math.sqrt(2));
      HERMITE[order] = rule;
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
