package org.fuzzylife.cli;

import java.util.function.UnaryOperator;
import org.fuzzylife.analysis.Request;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

@Command(
    description = "Test whether a distribution fits: KS, AD and chi-square.",
    footer = "  fuzzylife gof datasets/dental-ceramics.csv --distribution lognormal")
final class GofCommand extends DataCommand {
  @Mixin private FitOptions fit = new FitOptions();
  @Mixin private GofOptions gof = new GofOptions();

  @Override
  Request request(UnaryOperator<Request> shared, double level, Run run) {
    return fit.applyTo(shared.apply(Request.gof()), level).with(gof.tests(run.seed()));
  }
}
