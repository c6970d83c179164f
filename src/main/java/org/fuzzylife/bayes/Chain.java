package org.fuzzylife.bayes;

import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.sampling.distribution.ZigguratSampler;
import org.fuzzylife.numeric.Jet;
import org.fuzzylife.numeric.Surface;

/**
 * One Metropolis-Hastings chain over the log shape y and the straightened intercept v. Most
 * proposals are independent draws from a t distribution fitted during warm-up; the rest are random
 * steps, which free it from any tail that the t misses.
 */
final class Chain {
  private static final int[] WARM_UP = {100, 200, 500};
  private static final double WALK_SHARE = 0.08;
  private static final double WALK_STEP = 1.7;

  /**
   * Half the t distribution's degrees of freedom, so that its chi-square is a sum of exponentials.
   */
  private static final int HALF_FREEDOM = 3;

  /** Starts lie this many deviations from the mode. */
  private static final double DISPERSION = 3;

  private final Surface posterior;
  private final CrestMap map;
  private final UniformRandomProvider random;
  private final ZigguratSampler.NormalizedGaussian normal;
  private final ZigguratSampler.Exponential exponential;
  private final Jet jet = new Jet();
  private double centreY;
  private double spreadY;
  private double centreV;
  private double spreadV = 1;
  private double y;
  private double v;
  private double intercept;
  private double height = Double.NEGATIVE_INFINITY;

  /** The log density of the independent proposal at the present state. */
  private double offered;

  /** Starts in the direction of the angle from the mode. A spread of 0 holds the shape fixed. */
  Chain(
      Surface posterior,
      CrestMap map,
      double modeY,
      double spread,
      double angle,
      UniformRandomProvider random) {
    this.posterior = posterior;
    this.map = map;
    this.random = random;
    normal = ZigguratSampler.NormalizedGaussian.of(random);
    exponential = ZigguratSampler.Exponential.of(random);
    centreY = modeY;
    spreadY = spread;
    y = modeY;
    propose(modeY + DISPERSION * spread * Math.cos(angle), DISPERSION * Math.sin(angle), false);
    for (int steps : WARM_UP) {
      tune(steps);
    }
  }

  private void tune(int steps) {
    double[] sums = new double[4];
    for (int i = 0; i < steps; i++) {
      step(0.5);
      sums[0] += (y - centreY) / steps;
      sums[1] += (y - centreY) * (y - centreY) / steps;
      sums[2] += v / steps;
      sums[3] += v * v / steps;
    }
    centreY += sums[0];
    centreV = sums[2];
    // A stretch in which the chain stuck must not shrink the proposal to nothing.
    spreadY = Math.sqrt(Math.max(spreadY * spreadY / 4, sums[1] - sums[0] * sums[0]));
    spreadV = Math.sqrt(Math.max(spreadV * spreadV / 4, sums[3] - sums[2] * sums[2]));
    offered = logProposal(y, v);
  }

  /** Fills a range of the two arrays with further draws. */
  void draw(double[] intercepts, double[] logShapes, int from, int to) {
    for (int i = from; i < to; i++) {
      step(WALK_SHARE);
      intercepts[i] = intercept;
      logShapes[i] = y;
    }
  }

  private void step(double walkShare) {
    if (random.nextDouble() < walkShare) {
      propose(
          y + WALK_STEP * spreadY * normal.sample(),
          v + WALK_STEP * spreadV * normal.sample(),
          false);
      return;
    }
    double sum = 0;
    for (int i = 0; i < HALF_FREEDOM; i++) {
      sum += exponential.sample();
    }
    double stretch = Math.sqrt(HALF_FREEDOM / sum);
    propose(
        centreY + stretch * spreadY * normal.sample(),
        centreV + stretch * spreadV * normal.sample(),
        true);
  }

  private double logProposal(double atY, double atV) {
    double u = spreadY == 0 ? 0 : (atY - centreY) / spreadY;
    double w = (atV - centreV) / spreadV;
    return -(HALF_FREEDOM + (spreadY == 0 ? 0.5 : 1))
        * Math.log(1 + (u * u + w * w) / (2 * HALF_FREEDOM));
  }

  private void propose(double newY, double newV, boolean independent) {
    double place = map.place(newY);
    double logWidth = map.logWidth(place);
    double x = map.crest(place) + Math.exp(logWidth) * newV;
    posterior.evaluate(x, newY, jet);
    double newHeight = jet.value + logWidth;
    double newOffered = logProposal(newY, newV);
    if (Double.isFinite(newHeight)
        && newHeight - height + (independent ? offered - newOffered : 0) > -exponential.sample()) {
      y = newY;
      v = newV;
      intercept = x;
      height = newHeight;
      offered = newOffered;
    }
  }
}
