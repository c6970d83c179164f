package org.fuzzylife.analysis;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Supplier;
import org.fuzzylife.InputException;
import org.fuzzylife.NoEstimateException;
import org.fuzzylife.analysis.result.Basis;
import org.fuzzylife.analysis.result.FitResult;
import org.fuzzylife.analysis.result.NamedModel;
import org.fuzzylife.analysis.result.Plan;
import org.fuzzylife.analysis.result.Query;
import org.fuzzylife.data.Sample;
import org.fuzzylife.mle.Fit;
import org.fuzzylife.reliability.Fleet;
import org.fuzzylife.reliability.Replacement;

/** Makes a plan: from a model, from records, for each group, or for all failure modes together. */
final class Planner {

  private Planner() {}

  static void run(Draft draft) {
    Settings settings = draft.settings;
    settings.cutLevel();
    if (settings.horizons.isEmpty() && settings.replacement == null) {
      throw new InputException("a plan needs horizons, the costs of a replacement, or both.");
    }
    if (settings.model != null && settings.records != null && !settings.modeColumn.isEmpty()) {
      throw new InputException(
          "a plan for failure modes fits each mode to the records, so it takes no given model.");
    }
    NamedModel model = settings.model == null ? null : Regressions.at(draft, settings.model);
    if (settings.given.size() > 1 && settings.replacement != null) {
      throw new InputException("a replacement age is for one condition; give --given once.");
    }
    if (model != null
        && model.isOfRepairs()
        && (!settings.horizons.isEmpty()
            || settings.replacement == null
            || settings.replacement.policy() == Replacement.Policy.AGE)) {
      throw new InputException(
          "this model is of repeated repairs. Plan with --policy minimal-repair, and forecast with"
              + " repairs --horizon.");
    }
    if (model != null) {
      model.warnings().forEach(draft::warn);
      // A regression reports them at each of its conditions.
      if (draft.effects.isEmpty() && !(settings.times.isEmpty() && settings.fractions.isEmpty())) {
        draft.warn(
            "--at and --life add nothing to a plan from a given model; use predict for them.");
      }
    }
    if (model != null && settings.records == null) {
      plan(draft, model, settings.query());
      sayNotCompared(draft, model);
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
    NamedModel given =
        draft.settings.model == null ? null : Regressions.at(draft, draft.settings.model);
    Supplier<Fleet> running = () -> Fleet.of(sample);
    if (given != null) {
      plan(draft, given.forFleet(running), query);
      sayNotCompared(draft, given);
      return;
    }
    Fit fit = draft.settings.estimator().fit(sample);
    if (Pipelines.screened(draft, fit, query, true).isEmpty()) {
      draft.warn(
          "The fit behind the plan is untested: the records hold too little information for a"
              + " test.");
    }
    FitResult fitted = Objects.requireNonNull(draft.fitResult);
    plan(
        draft,
        new NamedModel(
            draft.settings.conditioned(fitted.fit().model()),
            Optional.ofNullable(fitted.calibrated()).map(draft.settings::conditioned).orElse(null),
            draft.basis,
            "the fitted "
                + fit.lifeModel().title()
                + (draft.basis.where().isEmpty()
                    ? ""
                    : ", with the replacement at " + draft.basis.where()),
            List.of(),
            running),
        query);
    // A parameter that the user holds is knowledge that the other models would not have.
    if (draft.settings.searches
        && fit.estimatedParameters().containsAll(fit.lifeModel().parameters())
        && fit.method().equals("mle")) {
      Plan plan = Objects.requireNonNull(draft.plan);
      Alternatives others = new Alternatives(draft, fit);
      if (draft.basis.has(Basis.Doubt.MODEL_REJECTED)) {
        others.offer(query);
      }
      others.span(plan);
    }
  }

  /**
   * A plan on records shows where other models disagree, and its silence here must not pass for
   * agreement.
   */
  private static void sayNotCompared(Draft draft, NamedModel model) {
    if (Double.isFinite(model.basis().oldestAge()) && !model.isOfRepairs()) {
      draft.findings.add(
          new Finding(
              Finding.Topic.CHOICE,
              "models_not_compared",
              "This plan takes the saved model as right. Others may fit the records as well and"
                  + " give another answer; run plan on the records to see."));
    }
  }

  private static void plan(Draft draft, NamedModel model, Query query) {
    Settings settings = draft.settings;
    Basis basis = model.basis();
    draft.basis =
        basis.unit().isEmpty()
            ? new Basis(draft.basis.unit(), basis.oldestAge(), basis.cautions(), basis.where())
            : basis;
    draft.plan =
        Plan.of(
                model,
                settings.horizons,
                settings.terms,
                settings.replacement,
                settings.level,
                query,
                draft::warn)
            .withReturns(
                model,
                settings.terms,
                draft.basis.unit().matches("weeks|months|quarters")
                    || Double.isFinite(settings.terms.warranty()),
                query);
  }
}
