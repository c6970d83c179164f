package org.fuzzylife.analysis.result;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.fuzzylife.Internal;
import org.fuzzylife.NoEstimateException;
import org.fuzzylife.bayes.Bayes;
import org.fuzzylife.bayes.GammaPrior;
import org.fuzzylife.bayes.Posterior;
import org.fuzzylife.bayes.Summary;
import org.fuzzylife.fuzzy.Interval;
import org.fuzzylife.model.LifeModel;
import org.fuzzylife.reliability.Estimate;
import org.fuzzylife.reliability.FuzzyModel;
import org.fuzzylife.reliability.Measure;
import org.jspecify.annotations.Nullable;

/**
 * The numbers of a posterior.
 *
 * @param calibrated the records' calibrated model, if failures are few and the priors add nothing.
 *     The credible intervals are then too short to judge by.
 */
@Internal
public record BayesResult(
    Posterior posterior,
    List<Prior> priors,
    Estimates estimates,
    @Nullable FuzzyModel saved,
    @Nullable FuzzyModel calibrated)
    implements Fitted {
  /**
   * With fuzzy priors every cut costs a posterior, so the nearest shapes are fitted to this many
   * steps of level.
   */
  private static final int COARSE_LEVELS = 10;

  /** The prior of one parameter, with its 95% range if it is proper. */
  public record Prior(String parameter, GammaPrior gamma, Optional<Interval> range) {}

  /** Computes what the query asks for. */
  public static BayesResult of(
      Posterior posterior, Basis basis, Query query, Consumer<String> warn) {
    Bayes settings = posterior.settings();
    List<Prior> priors = new ArrayList<>();
    if (Double.isNaN(settings.shape()) && !posterior.hasWeakPriors()) {
      priors.add(new Prior("shape", settings.shapePrior(), settings.shapePrior().range()));
    }
    if (!posterior.hasWeakPriors()) {
      priors.add(new Prior("rate", settings.ratePrior(), settings.ratePrior().range()));
    }
    Estimates estimates =
        Estimates.of(posterior.lifeModel(), query, measure -> quantity(posterior, measure, query));
    posterior.warnings().forEach(warn);
    FuzzyModel saved = null;
    try {
      saved = query.saved() ? posterior.model() : null;
    } catch (NoEstimateException e) {
      warn.accept("No model is saved for predict. " + e.getMessage());
    }
    return new BayesResult(
        posterior,
        List.copyOf(priors),
        saved == null ? estimates : estimates.marked(basis, saved.uncertainty().centre()),
        saved,
        null);
  }

  /** Whether the shape was estimated, and no prior adds to what the records say. */
  public boolean restsOnRecordsAlone() {
    return Double.isNaN(posterior.settings().shape())
        && priors.stream().allMatch(prior -> !prior.gamma().isFuzzy() && prior.range().isEmpty());
  }

  /** The same result, whose verdicts rest on this model if the priors add nothing. */
  public BayesResult judgedBy(@Nullable FuzzyModel model) {
    return restsOnRecordsAlone()
        ? new BayesResult(posterior, priors, estimates, saved, model)
        : this;
  }

  static Quantity quantity(Posterior posterior, Measure measure, Query query) {
    Summary summary = posterior.summary(measure);
    Estimate estimate = summary.estimate();
    return Quantity.of(estimate, query)
        .withShapes(
            measure,
            posterior.hasFuzzyPriors()
                ? estimate.fuzzy().straightened(COARSE_LEVELS)
                : estimate.fuzzy(),
            query)
        .with(PosteriorDetails.of(posterior, summary, query));
  }

  @Override
  public LifeModel lifeModel() {
    return posterior.lifeModel();
  }

  @Override
  public String methodName() {
    return "Bayes";
  }

  @Override
  public double level() {
    return posterior.settings().level();
  }

  @Override
  public CutKind cutKind() {
    return posterior.hasFuzzyPriors() ? CutKind.PRIOR : CutKind.CREDIBLE;
  }
}
