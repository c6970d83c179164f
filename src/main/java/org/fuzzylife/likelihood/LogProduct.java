package org.fuzzylife.likelihood;

/**
 * A weighted sum of logarithms. Terms of weight 1 are multiplied first, which spares most of the
 * logarithms.
 */
final class LogProduct {
  private static final double RANGE = 1e100;

  private double product = 1;
  private double sum;

  void add(double factor, double weight) {
    double next = product * factor;
    if (weight == 1 && next > 1 / RANGE && next < RANGE) {
      product = next;
    } else {
      sum += Math.log(product) + weight * Math.log(factor);
      product = 1;
    }
  }

  double sum() {
    return sum + Math.log(product);
  }
}
