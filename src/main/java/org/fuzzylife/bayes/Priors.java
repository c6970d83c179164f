package org.fuzzylife.bayes;

import org.fuzzylife.likelihood.Likelihood;
import org.fuzzylife.numeric.Numbers;
import org.fuzzylife.numeric.Surface;

/**
 * Exact gamma priors: shape ~ Gamma(c, d) and rate ~ Gamma(a, b), where the rate is scale^-shape.
 */
record Priors(double c, double d, double a, double b) {
  /** The log posterior density over the intercept and log shape, up to a constant. */
  Surface posterior(Likelihood likelihood) {
    return addedTo(likelihood, likelihood.axes().centre());
  }

  /** What turns a posterior under other priors into one under these. */
  Priors less(Priors other) {
    return new Priors(c - other.c, d - other.d, a - other.a, b - other.b);
  }

  Surface addedTo(Surface surface, double centre) {
    return (intercept, logShape, jet) -> {
      surface.evaluate(intercept, logShape, jet);
      double shape = Math.exp(logShape);
      double shift = shape * centre;
      double logRate = -intercept - shift;
      double pull = b == 0 ? 0 : b * Math.exp(logRate);
      jet.value += c * logShape - d * shape + a * logRate - pull;
      jet.dx += pull - a;
      jet.dy += c - d * shape + (pull - a) * shift;
      jet.dxx -= pull;
      jet.dxy -= pull * shift;
      jet.dyy += (pull - a) * shift - d * shape - pull * shift * shift;
    };
  }

  @Override
  public String toString() {
    return "the shape prior "
        + Numbers.rounded(c, 4)
        + ","
        + Numbers.rounded(d, 4)
        + " with the rate prior "
        + Numbers.rounded(a, 4)
        + ","
        + Numbers.rounded(b, 4);
  }

  /** The priors at the middle of their hyperparameters' cores. */
  static Priors typical(GammaPrior shape, GammaPrior rate) {
    return new Priors(
        shape.first().typical(),
        shape.second().typical(),
        rate.first().typical(),
        rate.second().typical());
  }
}
