package org.fuzzylife.cli;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.ArrayList;
import java.util.List;
import org.fuzzylife.InputException;
import org.fuzzylife.NoEstimateException;
import org.fuzzylife.data.Sample;
import org.fuzzylife.fuzzy.FuzzyNumber;
import org.fuzzylife.gof.GoodnessOfFit;
import org.fuzzylife.ingest.Reading;
import org.fuzzylife.ingest.table.Source;
import org.fuzzylife.mle.Fit;
import org.fuzzylife.reliability.Fleet;
import org.fuzzylife.reliability.FuzzyModel;
import org.fuzzylife.reliability.Measure;
import org.fuzzylife.reliability.Replacement;
import org.fuzzylife.report.FitSections;
import org.fuzzylife.report.Json;
import org.fuzzylife.report.JsonInput;
import org.fuzzylife.report.PlanCharts;
import org.fuzzylife.report.PlanSection;
import org.fuzzylife.report.Query;
import org.fuzzylife.report.SavedModel;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    description = "Forecast a fleet's failures, and find the best replacement age.",
    footer =
        "  fuzzylife plan datasets/generator-fans.csv --horizon 2000 --planned-cost 1"
            + " --failure-cost 5")
final class PlanCommand extends BaseCommand {
  @Parameters(
      paramLabel = "FILE",
      arity = "0..1",
      description = "Records, which are fitted first, or a saved model; - for standard input.")
  private @Nullable String file;

  @Option(
      names = "--horizon",
      order = 1,
      split = ",",
      paramLabel = "H",
      description = "Forecast failures of the suspended units within this much more use.")
  private List<Double> horizons = new ArrayList<>();

  @Option(
      names = "--planned-cost",
      order = 2,
      paramLabel = "CP",
      description = "The cost of a planned replacement, as any literal.")
  private @Nullable FuzzyNumber plannedCost;

  @Option(
      names = "--failure-cost",
      order = 3,
      paramLabel = "CF",
      description = "The whole cost of a failure, as any literal.")
  private @Nullable FuzzyNumber failureCost;

  @Option(
      names = "--policy",
      order = 4,
      paramLabel = "POLICY",
      description = "age (default: a failed unit is replaced) or minimal-repair.")
  private @Nullable String policy;

  @Option(
      names = "--level",
      order = 43,
      paramLabel = "L",
      description = "Level of the intervals, up to 0.99. Default: 0.95.")
  private double level = 0.95;

  @Mixin private ModelOptions model = new ModelOptions();
  @Mixin private QueryOptions asked = new QueryOptions();
  @Mixin private InputOptions input = new InputOptions();

  @Override
  void compute(ObjectNode document, Run run) {
    horizons.forEach(Measure::checkTime);
    PlanSection plan = new PlanSection(horizons, replacement(), Converters.cutLevel(level));
    Query query = asked.query();
    String name = file;
    if (name == null) {
      if (!horizons.isEmpty()) {
        throw new InputException(
            "--horizon needs the running units' ages: give their records, or a model that was"
                + " fitted to them.");
      }
      input.checkUnused();
      fromModel(document, model.typed(), plan, query, run);
      return;
    }
    Source source = run.open(name, document);
    if (JsonInput.isJson(source)) {
      input.checkUnused();
      fromModel(document, model.open(source, name, document, run), plan, query, run);
      return;
    }
    Reading reading = input.read(source, document, run);
    Job job = (sample, target, own, progress) -> fromRecords(sample, target, plan, own, run);
    if (!document.at("/grouping/failure_modes").asBoolean()) {
      job.runOn(reading, document, query.orTimesOf(reading.sample()), run);
      return;
    }
    // A unit is replaced whole, so the plan is for all its modes together.
    Job fits =
        (sample, target, own, progress) ->
            FitSections.fit(target, model.estimator(level).fit(sample), own);
    fits.runOn(reading, document, query.orTimesOf(reading.sample()), run);
    if (document.remove("prediction") == null) {
      throw new NoEstimateException(
          "A plan needs an estimate for every failure mode. Leave out --failure-mode, or hold the"
              + " shape fixed (--shape K).");
    }
    fromModel(document, SavedModel.combined(document), plan, query, run);
  }

  private void fromRecords(
      Sample sample, ObjectNode target, PlanSection plan, Query query, Run run) {
    if (model.isTyped()) {
      SavedModel typed = model.typed();
      add(target, typed.model(), typed.description(), Fleet.of(sample), plan, query, run);
      return;
    }
    Fit fit = model.estimator(level).fit(sample);
    FitSections.fit(target, fit, query);
    try {
      if (GoodnessOfFit.withDefaults()
          .withReplicates(199)
          .withSeed(run.seed())
          .test(fit)
          .rejects(1 - level)) {
        Json.warn(
            target,
            List.of(
                "The Anderson-Darling test rejects this distribution, and the plan rests on it. See"
                    + " compare, and --distribution."));
      }
    } catch (NoEstimateException e) {
      Json.warn(target, List.of("The fit behind the plan is untested. " + e.getMessage()));
    }
    add(
        target,
        fit.model(),
        "the fitted " + fit.lifeModel().title(),
        Fleet.of(sample),
        plan,
        query,
        run);
    run.plotFit(target, sample, fit, null);
  }

  private static void fromModel(
      ObjectNode document, SavedModel saved, PlanSection plan, Query query, Run run) {
    add(
        document,
        saved.model(),
        saved.description(),
        PlanSection.fleet(saved.result()),
        plan,
        query,
        run);
  }

  private static void add(
      ObjectNode target,
      FuzzyModel lifetime,
      String source,
      Fleet fleet,
      PlanSection plan,
      Query query,
      Run run) {
    plan.add(target, lifetime, fleet, source, query);
    if (run.plots(target)) {
      run.plot(PlanCharts.of(plan, lifetime, fleet, target.get("plan")));
    }
  }

  private @Nullable Replacement replacement() {
    Replacement.Policy chosen =
        policy == null
                || Converters.choice("--policy", policy, "age", "minimal-repair").equals("age")
            ? Replacement.Policy.AGE
            : Replacement.Policy.MINIMAL_REPAIR;
    if (plannedCost != null && failureCost != null) {
      return Replacement.of(chosen, plannedCost, failureCost);
    }
    if (plannedCost != null || failureCost != null || horizons.isEmpty()) {
      throw new InputException(
          "give --horizon for a forecast, or both --planned-cost and --failure-cost for a"
              + " replacement age, or all three.");
    }
    if (policy != null) {
      throw new InputException("--policy needs --planned-cost and --failure-cost.");
    }
    return null;
  }
}
