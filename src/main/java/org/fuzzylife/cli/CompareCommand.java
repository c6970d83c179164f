package org.fuzzylife.cli;

import java.util.function.UnaryOperator;
import org.fuzzylife.analysis.Request;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

@Command(
    description = "Rank every distribution by AIC, with BIC and the tests.",
    footer = "  fuzzylife compare datasets/dental-ceramics.csv")
final class CompareCommand extends DataCommand {
  @Mixin private GofOptions gof = new GofOptions();

  @Override
  Request request(UnaryOperator<Request> shared, double level, Run run) {
    return shared.apply(Request.compare()).with(gof.tests(run.seed()));
  }
}
