package org.fuzzylife.cli;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import org.fuzzylife.InputException;
import org.fuzzylife.analysis.Request;
import org.fuzzylife.gof.GoodnessOfFit;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

@Command(
    description =
        "Repeated repairs of assets: the trend, the power law, and the repairs to expect.",
    footer = "  fuzzylife repairs datasets/pump-repairs.csv --horizon 365",
    modelTransformer = RepairsCommand.Hiding.class)
final class RepairsCommand extends DataCommand {
  /** The shared options that mean nothing here, each with the reason. */
  private static final Map<String, String> REFUSED =
      Map.of(
          "--life",
              "a repaired asset has no single life; --at gives the repairs to expect by an age.",
          "--ages", "it is for warranty charts, and a log gives each repair's own age.",
          "--covariate", "the power law takes no covariates; --by fits each kind of asset apart.",
          "--given", "the power law takes no covariates; --by fits each kind of asset apart.",
          "--failure-mode",
              "the power law counts repairs of every cause; for one cause, give a log of its"
                  + " repairs alone.");

  /** Keeps those options out of the help. They are still parsed, so that a refusal can say why. */
  static final class Hiding implements CommandLine.IModelTransformer {
    @Override
    public CommandSpec transform(CommandSpec command) {
      for (String name : REFUSED.keySet()) {
        OptionSpec option = command.findOption(name);
        command.remove(option).addOption(option.toBuilder().hidden(true).build());
      }
      return command;
    }
  }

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
    for (OptionSpec option : spec.commandLine().getParseResult().matchedOptions()) {
      String reason = REFUSED.get(option.longestName());
      if (reason != null) {
        throw new InputException(
            option.longestName() + " does not apply to repairs, since " + reason);
      }
    }
    return shared
        .apply(Request.repairs())
        .withHorizons(horizons)
        .with(priors.bayes(level))
        .with(GoodnessOfFit.withDefaults().withSeed(run.seed()).withReplicates(replicates));
  }
}
