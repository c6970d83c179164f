package org.fuzzylife.bayes;

import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import org.fuzzylife.Internal;
import org.fuzzylife.data.Sample;
import org.fuzzylife.fuzzy.Interval;
import org.fuzzylife.likelihood.Likelihood;
import org.fuzzylife.reliability.CredibleRegions;
import org.fuzzylife.reliability.FuzzyModel;
import org.fuzzylife.reliability.Measure;

/** A Weibull posterior. */
public final class Posterior {
  /** An integration error, in standard scores, that shows in the fourth digit of a result. */
  private static final double VISIBLE_ERROR = 1e-3;

  private final Sample sample;
  private final Priors priors;
  private final Bayes settings;
  private final Moments moments;
  private final CredibleRegions regions;

  Posterior(Likelihood likelihood, Priors priors, Bayes settings) {
    this.sample = likelihood.sample();
    this.priors = priors;
    this.settings = settings;
    moments =
        new Moments(
            sample,
            priors,
            Tails.of(likelihood, priors, !Double.isNaN(settings.shape())),
            settings.shape());
    regions = Quadrature.integrate(likelihood, priors, settings.shape());
  }

  /** The priors and other settings that gave this posterior. */
  public Bayes settings() {
    return settings;
  }

  /** The records, with identical ones merged. */
@Internal public Sample sample() { return sample; }

/** The posterior of a measure. */
  public Summary summary(Measure measure) {
    return new Summary(measure, regions.marginal(measure), moments, settings);
  }

  /** The credible cuts, from which every fuzzy result follows. */
  public FuzzyModel model() {
    return new FuzzyModel(regions);
  }

  /** The posterior mean of R(t), as a function of t. */
  @Internal
  public DoubleUnaryOperator meanReliability() {
    return regions.meanReliability();
  }

  /** What a user should know before relying on the posterior. */
  public List<String> warnings() {
    List<String> warnings =
        new ArrayList<>(PriorConflict.warnings(sample, priors, regions.centre(), settings.shape()));
    if (regions.table().error() > VISIBLE_ERROR) {
      warnings.add("The posterior is irregular: its integrals are good to about two digits.");
    }
    Interval shape =
        Measure.parameter("shape")
            .fromLink(regions.marginal(Measure.parameter("shape")).interval(0.05));
    if (shape.upper() > 5 * shape.lower()) {
      warnings.add(
          "The posterior is poorly determined: the records say little of the shape, so the result"
              + " leans on the priors.");
    }
    return List.copyOf(warnings);
  }
}
