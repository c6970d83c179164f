package org.fuzzylife.cli;

import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;
import org.fuzzylife.InputException;
import org.fuzzylife.analysis.Request;
import org.fuzzylife.gof.GoodnessOfFit;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

@Command(
    description =
        "Repeated repairs of assets: the trend, the power law, and the repairs to expect.",
    footer = "  fuzzylife repairs datasets/pump-repairs.csv --horizon 365")
final class RepairsCommand extends DataCommand {
  @Option(
      names = "--horizon",
      order = 1,
      split = ",",
      paramLabel = "H",
      description = "Forecast the repairs if every asset runs this much more.")
  private List<Double> horizons = new ArrayList<>();

  @Option(
      names = "--replicates",
      order = 30,
      paramLabel = "N",
      description = "Replicates of the tests. Default: 999.")
  private int replicates = 999;

  @Spec private CommandSpec spec = CommandSpec.create();
  @Mixin private PriorOptions priors = new PriorOptions();

  @Override
  Request request(UnaryOperator<Request> shared, double level, Run run) {
    if (spec.commandLine().getParseResult().hasMatchedOption("--life")) {
      throw new InputException(
          "--life does not apply to repairs, since a repaired asset has no single life; --at gives"
              + " the repairs to expect by an age.");
    }
    return shared
        .apply(Request.repairs())
        .withHorizons(horizons)
        .with(priors.bayes(level))
        .with(GoodnessOfFit.withDefaults().withSeed(run.seed()).withReplicates(replicates));
  }
}
