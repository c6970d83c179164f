package org.fuzzylife.bayes;

import java.util.function.Consumer;
import org.fuzzylife.InputException;
import org.fuzzylife.Internal;
import org.fuzzylife.data.Sample;
import org.fuzzylife.distribution.Distribution;
import org.fuzzylife.distribution.Family;
import org.fuzzylife.likelihood.Likelihood;
import org.fuzzylife.reliability.Estimate;

/**
 * Bayesian estimation of a Weibull, with independent gamma priors on the shape and on the rate,
 * scale^-shape. Immutable.
 */
public final class Bayes {
  private GammaPrior shapePrior = GammaPrior.vague();
  private GammaPrior ratePrior = GammaPrior.vague();
  private Loss loss = Loss.squaredError();
  private double level = 0.95;
  private double shape = Double.NaN;

  private Bayes() {}

  /** Vague priors, squared-error loss, 95% intervals and numerical integration. */
  public static Bayes withDefaults() {
    return new Bayes();
  }

  private Bayes with(Consumer<Bayes> change) {
    Bayes copy = new Bayes();
    copy.shapePrior = shapePrior;
    copy.ratePrior = ratePrior;
    copy.loss = loss;
    copy.level = level;
    copy.shape = shape;
    change.accept(copy);
    return copy;
  }

  /** Sets the prior of the shape. */
  public Bayes withShapePrior(GammaPrior prior) {
    return with(copy -> copy.shapePrior = prior);
  }

  /** Sets the prior of the rate. A proper one depends on the time unit. */
  public Bayes withRatePrior(GammaPrior prior) {
    return with(copy -> copy.ratePrior = prior);
  }

  /** Sets the loss under which estimates are chosen. */
  public Bayes withLoss(Loss newLoss) {
    return with(copy -> copy.loss = newLoss);
  }

  /** Sets the level of the intervals. */
  public Bayes withLevel(double newLevel) {
    return with(copy -> copy.level = Estimate.checkLevel(newLevel));
  }

  /** Holds the shape fixed, in place of its prior. */
  public Bayes withShape(double fixed) {
    return with(copy -> copy.shape = Distribution.positive("shape", fixed));
  }

  /** The prior of the shape. */
  public GammaPrior shapePrior() {
    return shapePrior;
  }

  /** The prior of the rate. */
  public GammaPrior ratePrior() {
    return ratePrior;
  }

  /** The loss under which estimates are chosen. */
  public Loss loss() {
    return loss;
  }

  /** The level of the intervals. */
  public double level() {
    return level;
  }

  /** The fixed shape, or NaN. */
  @Internal
  public double shape() {
    return shape;
  }

  /**
   * The posterior given the records.
   *
   * @throws NoEstimateException if it is improper
   */
  public Posterior fit(Sample sample) {
    if (sample.size() == 0) {
      throw new InputException("the sample has no records.");
    }
    return new Posterior(Likelihood.of(sample, Family.WEIBULL), corePriors(), this);
  }

  private Priors corePriors() {
    return new Priors(
        shapePrior.first().cut(1).midpoint(),
        shapePrior.second().cut(1).midpoint(),
        ratePrior.first().cut(1).midpoint(),
        ratePrior.second().cut(1).midpoint());
  }
}
