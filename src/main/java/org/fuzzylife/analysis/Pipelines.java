package org.fuzzylife.analysis;

import java.util.Map;
import org.fuzzylife.InputException;
import org.fuzzylife.analysis.result.BayesResult;
import org.fuzzylife.analysis.result.Derivation;
import org.fuzzylife.analysis.result.FitResult;
import org.fuzzylife.analysis.result.NamedModel;
import org.fuzzylife.analysis.result.Prediction;
import org.fuzzylife.analysis.result.Query;
import org.fuzzylife.analysis.result.Ranked;
import org.fuzzylife.analysis.result.TestsResult;
import org.fuzzylife.bayes.Posterior;
import org.fuzzylife.data.Sample;
import org.fuzzylife.gof.Tests;
import org.fuzzylife.mle.Fit;
import org.fuzzylife.model.LifeModel;

/** The work of each command on one sample or one model. */
final class Pipelines {
  private static final Map<String, String> PART_NAMES =
      Map.of("bayes", "Bayes was", "gof", "The tests were");

  private Pipelines() {}

  static void fit(Draft draft, Sample sample, Query query) {
    fitted(draft, sample, query);
  }

  static Fit fitted(Draft draft, Sample sample, Query query) {
    Fit fit = draft.settings.estimator().fit(sample);
    draft.fitResult = FitResult.of(fit, query, draft::warn);
    return fit;
  }

  static void bayes(Draft draft, Sample sample, Query query) {
    draft.bayesResult = BayesResult.of(draft.settings.bayes().fit(sample), query, draft::warn);
  }

  static void gof(Draft draft, Sample sample, Query query) {
    add(draft, draft.settings.tests().test(fitted(draft, sample, query)));
  }

  static void compare(Draft draft, Sample sample, Query query) {
    add(draft, Ranking.of(sample, draft.settings.tests(), draft.settings.level), query);
  }

  static void analyze(Draft draft, Sample sample, Query query) {
    Settings settings = draft.settings;
    Analysis analysis =
        Analyzer.withDefaults()
            .with(settings.estimator())
            .with(settings.bayes())
            .with(settings.tests())
            .withTimes(settings.times)
            .analyze(sample);
    draft.fitResult = FitResult.of(analysis.fit(), query, draft::warn);
    analysis
        .posterior()
        .ifPresent(posterior -> draft.bayesResult = BayesResult.of(posterior, query, draft::warn));
    analysis.tests().ifPresent(tests -> add(draft, tests));
    if (settings.alwaysRanked || (draft.testsResult != null && draft.testsResult.rejected())) {
      add(draft, analysis.ranking(), query);
    }
    draft.comparisonTable =
        ComparisonTable.of(
            analysis,
            settings.ramp == null ? Ramp.spanning(sample).orElse(null) : settings.ramp,
            query);
    analysis.comparison().empirical().warnings().forEach(draft::warn);
    draft.omitted = analysis.omitted();
    draft.omitted.forEach((part, why) -> draft.warn(PART_NAMES.get(part) + " left out. " + why));
  }

  static void predict(Draft draft, Derivation derivation) {
    NamedModel model = draft.settings.model;
    if (model == null) {
      throw new InputException("there is no model to predict from; set one with withModel.");
    }
    model.warnings().forEach(draft::warn);
    draft.prediction =
        Prediction.of(
            model, derivation, draft.settings.cutLevel(), draft.settings.query(), draft::warn);
  }

  static void describe(Draft draft, Fit fit) {
    Groups.take(draft, fit.sample());
    draft.fitResult = FitResult.of(fit, draft.settings.query(), draft::warn);
  }

  static void describe(Draft draft, Posterior posterior) {
    Groups.take(draft, posterior.sample());
    draft.bayesResult = BayesResult.of(posterior, draft.settings.query(), draft::warn);
  }

  private static void add(Draft draft, Tests tests) {
    draft.testsResult = TestsResult.of(tests);
    tests.warnings().forEach(draft::warn);
  }

  private static void add(Draft draft, Ranking ranking, Query query) {
    Ranking.Entry best = ranking.entries().get(0);
    double lowest = best.fit().map(Fit::aic).orElse(Double.NaN);
    draft.ranking = ranking;
    draft.ranked =
        ranking.entries().stream()
            .map(
                entry ->
                    new Ranked(
                        LifeModel.of(entry.family()),
                        entry.fit().map(fit -> Ranked.Score.of(fit, lowest, query)).orElse(null),
                        entry.tests().map(TestsResult::of).orElse(null),
                        entry.reason()))
            .toList();
    best.tests().ifPresent(tests -> tests.warnings().forEach(draft::warn));
  }
}
