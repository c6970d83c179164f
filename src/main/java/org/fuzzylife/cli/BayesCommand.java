package org.fuzzylife.cli;

import org.fuzzylife.bayes.Bayes;
import org.fuzzylife.report.FitSections;
import org.fuzzylife.report.Query;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
    description = "The Weibull posterior under gamma priors.",
    footer = "  fuzzylife bayes datasets/generator-fans.csv --shape-prior 1..3 --at 5000")
final class BayesCommand extends DataCommand {
  @Mixin private PriorOptions priors = new PriorOptions();
  @Mixin private QueryOptions asked = new QueryOptions();

  @Option(names = "--shape", order = 14, paramLabel = "K", description = "Hold the shape fixed.")
  private @Nullable Double shape;

  @Option(
      names = "--engine",
      order = 23,
      paramLabel = "ENGINE",
      description = "quadrature (default).")
  private String engine = "quadrature";

  @Override
  Job job(double level, Run run) {
    Converters.choice("--engine", engine, "quadrature");
    Query query = asked.query();
    Bayes free = priors.bayes(level);
    Bayes bayes = shape == null ? free : free.withShape(shape);
    return (sample, target, progress) ->
        FitSections.bayes(target, bayes.fit(sample), query.orTimesOf(sample));
  }
}
