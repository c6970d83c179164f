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
  private static final int DEFAULT_EFFECTIVE_DRAWS = 10_000;

  private GammaPrior shapePrior = GammaPrior.vague();
  private GammaPrior ratePrior = GammaPrior.vague();
  private Loss loss = Loss.squaredError();
  private double level = 0.95;
  private double shape = Double.NaN;
  private long seed;

  /** The bulk ESS at which the chains stop; 0 for numerical integration. */
  private int effectiveDraws;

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
    copy.seed = seed;
    copy.effectiveDraws = effectiveDraws;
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

  /** Samples the posterior with four chains, until their bulk ESS is at least 10,000. */
  public Bayes withMcmc(long chainSeed) {
    return withMcmc(chainSeed, DEFAULT_EFFECTIVE_DRAWS);
  }

  /** As {@link #withMcmc(long)}, with a bulk ESS from 100 to 1,000,000. */
  public Bayes withMcmc(long chainSeed, int bulkEss) {
    if (bulkEss < 100 || bulkEss > 1_000_000) {
      throw new InputException(
          "the effective sample size is " + bulkEss + "; it must be from 100 to 1000000.");
    }
    return with(
        copy -> {
          copy.seed = chainSeed;
          copy.effectiveDraws = bulkEss;
        });
  }

  long seed() {
    return seed;
  }

  int effectiveDraws() {
    return effectiveDraws;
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
   * @throws org.fuzzylife.NoEstimateException if it is improper
   */
  public Posterior fit(Sample sample) {
    if (sample.size() == 0) {
      throw new InputException("the sample has no records.");
    }
    // An estimate must vary smoothly with the priors for its range to be found, so these are
    // integrated.
    Bayes integrated = with(copy -> copy.effectiveDraws = 0);
    PriorBox box =
        new PriorBox(
            Double.isNaN(shape) ? shapePrior : GammaPrior.vague(),
            ratePrior,
            priors ->
                new Posterior(Likelihood.of(sample, Family.WEIBULL), priors, integrated, null));
    Posterior posterior =
        new Posterior(
            Likelihood.of(sample, Family.WEIBULL), box.core(), this, box.isFuzzy() ? box : null);
    if (box.isFuzzy()) {
      box.grid();
    }
    return posterior;
  }
}
