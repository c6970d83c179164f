package org.fuzzylife.analysis;

import java.util.List;
import java.util.function.Consumer;
import java.util.function.ToDoubleFunction;
import org.fuzzylife.InputException;
import org.fuzzylife.Progress;
import org.fuzzylife.analysis.result.NamedModel;
import org.fuzzylife.analysis.result.Query;
import org.fuzzylife.analysis.result.Returns;
import org.fuzzylife.bayes.Bayes;
import org.fuzzylife.fuzzy.FuzzyNumber;
import org.fuzzylife.gof.GoodnessOfFit;
import org.fuzzylife.likelihood.Designs;
import org.fuzzylife.mle.Estimator;
import org.fuzzylife.mle.MaximumLikelihood;
import org.fuzzylife.model.Condition;
import org.fuzzylife.model.Covariate;
import org.fuzzylife.model.LifeModel;
import org.fuzzylife.numeric.Numbers;
import org.fuzzylife.numeric.RandomStreams;
import org.fuzzylife.reliability.FuzzyModel;
import org.fuzzylife.reliability.Replacement;
import org.jspecify.annotations.Nullable;

/** What a request holds. Only a fresh copy is ever changed. */
final class Settings {
  final Consumer<Draft> work;
  @Nullable Consumer<Draft> records;
  String groupColumn = "";
  String modeColumn = "";
  LifeModel distribution = LifeModel.of("weibull");
  @Nullable Estimator estimator;
  @Nullable Bayes bayes;
  @Nullable GoodnessOfFit tests;
  @Nullable NamedModel model;
  double level = 0.95;
  long seed = RandomStreams.DEFAULT_SEED;
  List<Double> times = List.of();
  List<Double> fractions = List.of();
  List<Double> alphas = List.of();
  @Nullable ToDoubleFunction<FuzzyNumber> defuzzifier;
  boolean cutsChosen;
  boolean alwaysRanked;
  boolean calibratedCuts;
  boolean repairs;
  Returns.Terms terms = Returns.Terms.NONE;

  /** Whether a rejected model is followed by a search for a better one. */
  boolean searches;

  List<String> given = List.of();
  Designs design = Designs.NONE;
  double burnIn = Double.NaN;

  /** Whether this is one of so many groups that each gets only the quick work. */
  boolean brief;

  @Nullable Ramp ramp;
  List<Double> horizons = List.of();
  @Nullable Replacement replacement;
  Progress progress = Progress.NONE;

  Settings(Consumer<Draft> work) {
    this.work = work;
  }

  Settings with(Consumer<Settings> change) {
    Settings copy = new Settings(work);
    copy.records = records;
    copy.groupColumn = groupColumn;
    copy.modeColumn = modeColumn;
    copy.distribution = distribution;
    copy.estimator = estimator;
    copy.bayes = bayes;
    copy.tests = tests;
    copy.model = model;
    copy.level = level;
    copy.seed = seed;
    copy.times = times;
    copy.fractions = fractions;
    copy.alphas = alphas;
    copy.defuzzifier = defuzzifier;
    copy.cutsChosen = cutsChosen;
    copy.alwaysRanked = alwaysRanked;
    copy.calibratedCuts = calibratedCuts;
    copy.brief = brief;
    copy.repairs = repairs;
    copy.terms = terms;
    copy.burnIn = burnIn;
    copy.searches = searches;
    copy.given = given;
    copy.design = design;
    copy.ramp = ramp;
    copy.horizons = horizons;
    copy.replacement = replacement;
    copy.progress = progress;
    change.accept(copy);
    return copy;
  }

  Query query() {
    Query usual = Query.defaults();
    return new Query(
        times,
        fractions.isEmpty() ? usual.fractions() : fractions,
        alphas.isEmpty() ? usual.alphas() : alphas,
        defuzzifier,
        true,
        progress);
  }

  Estimator estimator() {
    if (estimator instanceof MaximumLikelihood likelihood) {
      return likelihood.with(design).withProgress(progress);
    }
    if (estimator != null && !design.covariates().isEmpty()) {
      throw new InputException("rank regression takes no covariates; use maximum likelihood.");
    }
    return estimator == null ? estimator(distribution) : estimator;
  }

  /** The estimator of another model, with the same level and covariates. */
  MaximumLikelihood estimator(LifeModel other) {
    return MaximumLikelihood.of(other).withLevel(level).with(design);
  }

  List<Condition> conditions(List<Covariate> covariates) {
    return given.stream().map(text -> new Condition(covariates, text)).toList();
  }

  /** The model at the first of the conditions, if any were given. */
  FuzzyModel conditioned(FuzzyModel regression) {
    return given.isEmpty() ? regression : regression.given(given.get(0));
  }

  Bayes bayes() {
    return (bayes == null ? Bayes.withDefaults().withLevel(level).withSeed(seed) : bayes)
        .with(design)
        .withProgress(progress);
  }

  GoodnessOfFit tests() {
    return (tests == null ? GoodnessOfFit.withDefaults().withSeed(seed) : tests)
        .withProgress(progress);
  }

  /** The level, if a model's cuts reach it. */
  double cutLevel() {
    if (level > 1 - FuzzyNumber.LOWEST_LEVEL) {
      throw new InputException(
          "--level is " + Numbers.plain(level) + "; a model's cuts reach only to 0.99.");
    }
    return level;
  }
}
