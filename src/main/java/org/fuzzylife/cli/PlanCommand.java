package org.fuzzylife.cli;

import java.util.ArrayList;
import java.util.List;
import org.fuzzylife.InputException;
import org.fuzzylife.analysis.Request;
import org.fuzzylife.fuzzy.FuzzyNumber;
import org.fuzzylife.ingest.table.Source;
import org.fuzzylife.reliability.Replacement;
import org.fuzzylife.report.json.JsonInput;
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

  @Option(
      names = "--shipments",
      order = 5,
      split = ",",
      paramLabel = "N",
      description = "New units at the start of each coming unit of time; the last number repeats.")
  private List<Double> shipments = new ArrayList<>();

  @Option(
      names = "--warranty",
      order = 6,
      paramLabel = "AGE",
      description = "Count only the failures up to this age.")
  private @Nullable Double warranty;

  @Option(
      names = "--return-cost",
      order = 7,
      paramLabel = "C",
      description = "The cost of each forecast failure, as any literal.")
  private @Nullable FuzzyNumber returnCost;

  @Mixin private ModelOptions model = new ModelOptions();
  @Mixin private QueryOptions asked = new QueryOptions();
  @Mixin private GivenOptions given = new GivenOptions();
  @Mixin private InputOptions input = new InputOptions();

  @Override
  Request request(Run run) {
    Request request = given.applyTo(Request.plan()).withHorizons(horizons).withShipments(shipments);
    request = warranty == null ? request : request.withWarranty(warranty);
    request = returnCost == null ? request : request.withReturnCost(returnCost);
    Replacement replacement = replacement();
    request =
        asked.applyTo((replacement == null ? request : request.with(replacement)).withLevel(level));
    String name = file;
    if (name == null) {
      if (!horizons.isEmpty() && shipments.isEmpty()) {
        throw new InputException(
            "--horizon needs the running units' ages: give their records, or a model that was"
                + " fitted to them.");
      }
      input.checkUnused();
      return request.withModel(model.typed());
    }
    Source source = run.open(name);
    if (JsonInput.isJson(source)) {
      input.checkUnused();
      return request.withModel(model.open(source, name, run));
    }
    if (model.isTyped() && (input.hasFailureModes() || input.hasCovariates())) {
      throw new InputException(
          (input.hasFailureModes() ? "--failure-mode" : "--covariate")
              + " needs a model that is fitted to the records, so it cannot go with "
              + model.typedOptions()
              + ". Leave out one or the other; an exact --shape alone is held fixed in the fit.");
    }
    request = input.applyTo(request, source, run);
    return model.isTyped()
        ? request.withModel(model.typed())
        : request.with(model.estimator(level));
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
