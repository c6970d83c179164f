package org.fuzzylife.cli;

import java.util.function.UnaryOperator;
import org.fuzzylife.analysis.Request;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

@Command(
    description = "Fit a distribution: estimates, intervals and fuzzy parameters.",
    footer = "  fuzzylife fit datasets/generator-fans.csv --at 5000 --output fans.json")
final class FitCommand extends DataCommand {
  @Mixin private FitOptions fit = new FitOptions();

  @Override
  Request request(UnaryOperator<Request> shared, double level, Run run) {
    return fit.applyTo(shared.apply(Request.fit()), level);
  }
}
