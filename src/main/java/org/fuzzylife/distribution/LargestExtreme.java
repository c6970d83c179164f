package org.fuzzylife.distribution;

import org.apache.commons.numbers.gamma.LogGamma;
import org.fuzzylife.numeric.LogSpace;

/** The kernel of the Fréchet: the mirror image of the Weibull's. */
final class LargestExtreme extends Kernel {
  private final Kernel mirror = new SmallestExtreme();

  @Override
  public void density(double z, Term term) {
    mirror.density(-z, term);
    term.slope = -term.slope;
  }

  @Override
  public void survival(double z, Term term) {
    mirror.cumulative(-z, term);
    term.slope = -term.slope;
  }

  @Override
  public void cumulative(double z, Term term) {
    mirror.survival(-z, term);
    term.slope = -term.slope;
  }

  @Override
  public double inverseLogSurvival(double logSurvival) {
    return -Math.log(-LogSpace.complement(logSurvival));
  }

  @Override
  public double logMean(double shape) {
    return shape > 1 ? LogGamma.value(1 - 1 / shape) : Double.POSITIVE_INFINITY;
  }

  @Override
  public double steepness(double lower, double upper) {
    return mirror.steepness(-upper, -lower);
  }

  @Override
  public void anchor(double z, boolean density, Term term) {
    if (density) {
      mirror.anchor(-z, true, term);
    } else {
      super.anchor(z, false, term);
    }
  }

  @Override
  public void evaluate(Lanes lanes, boolean density) {
    if (density) {
      SmallestExtreme.evaluate(lanes, 1, -1);
    } else {
      super.evaluate(lanes, false);
    }
  }
}
