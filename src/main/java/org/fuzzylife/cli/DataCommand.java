package org.fuzzylife.cli;

import java.util.function.UnaryOperator;
import org.fuzzylife.analysis.Request;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** A command that works on a file of records. */
abstract class DataCommand extends BaseCommand {
  @Parameters(
      paramLabel = "FILE",
      description = "The records, as text or .xlsx; - for standard input.")
  private String file = "";

  @Option(
      names = "--level",
      order = 43,
      paramLabel = "L",
      description = "Level of the intervals, and 1 - L of the tests. Default: 0.95.")
  private double level = 0.95;

  @Mixin private QueryOptions asked = new QueryOptions();
  @Mixin private GivenOptions given = new GivenOptions();
  @Mixin private InputOptions input = new InputOptions();

  /** Checks the command's own options, and adds them to the shared ones. */
  abstract Request request(UnaryOperator<Request> shared, double intervalLevel, Run run);

  @Override
  final Request request(Run run) {
    Request request =
        request(start -> given.applyTo(asked.applyTo(start)).withLevel(level), level, run);
    return input.applyTo(request, run.open(file), run);
  }

  final boolean hasCovariates() {
    return input.hasCovariates();
  }
}
