package org.fuzzylife.analysis;

import java.util.List;
import java.util.function.Supplier;
import org.fuzzylife.InputException;
import org.fuzzylife.NoEstimateException;
import org.fuzzylife.analysis.result.NamedModel;
import org.fuzzylife.analysis.result.Plan;
import org.fuzzylife.analysis.result.Query;
import org.fuzzylife.data.Sample;
import org.fuzzylife.gof.GoodnessOfFit;
import org.fuzzylife.mle.Fit;
import org.fuzzylife.reliability.Fleet;

/** Makes a plan: from a model, from records, for each group, or for all failure modes together. */
final class Planner {
  /** Enough to warn of a bad fit, without slowing the plan much. */
  private static final int REPLICATES = 199;

  private Planner() {}

  static void run(Draft draft) {
    Settings settings = draft.settings;
    settings.cutLevel();
    if (settings.horizons.isEmpty() && settings.replacement == null) {
      throw new InputException("a plan needs horizons, the costs of a replacement, or both.");
    }
    NamedModel model = settings.model;
    if (model != null) {
      model.warnings().forEach(draft::warn);
    }
    if (model != null && settings.records == null) {
      plan(draft, model, settings.query());
    } else if (settings.modeColumn.isEmpty()) {
      Groups.run(draft, Planner::fromRecords);
    } else {
      // A unit is replaced whole, so the plan is for all its modes together.
      NamedModel combined =
          Groups.run(draft, Pipelines::fit)
              .orElseThrow(
                  () ->
                      new NoEstimateException(
                          "A plan needs an estimate for every failure mode. Leave out"
                              + " --failure-mode, or hold the shape fixed (--shape K)."));
      draft.prediction = null;
      plan(draft, combined, settings.query());
    }
  }

  private static void fromRecords(Draft draft, Sample sample, Query query) {
    NamedModel given = draft.settings.model;
    Supplier<Fleet> running = () -> Fleet.of(sample);
    if (given != null) {
      plan(draft, new NamedModel(given.model(), given.description(), List.of(), running), query);
      return;
    }
    Fit fit = Pipelines.fitted(draft, sample, query);
    try {
      if (GoodnessOfFit.withDefaults()
          .withReplicates(REPLICATES)
          .withSeed(draft.settings.seed)
          .test(fit)
          .rejects(1 - draft.settings.level)) {
        draft.warn(
            "The Anderson-Darling test rejects this distribution, and the plan rests on it. See"
                + " compare, and --distribution.");
      }
    } catch (NoEstimateException e) {
      draft.warn("The fit behind the plan is untested. " + e.getMessage());
    }
    plan(
        draft,
        new NamedModel(fit.model(), "the fitted " + fit.lifeModel().title(), List.of(), running),
        query);
  }

  private static void plan(Draft draft, NamedModel model, Query query) {
    Settings settings = draft.settings;
    draft.plan =
        Plan.of(model, settings.horizons, settings.replacement, settings.level, query, draft::warn);
  }
}
