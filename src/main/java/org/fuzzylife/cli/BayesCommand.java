package org.fuzzylife.cli;

import org.fuzzylife.bayes.Bayes;
import org.fuzzylife.bayes.Posterior;
import org.fuzzylife.report.BayesSection;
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

  @Option(names = "--shape", order = 14, paramLabel = "K", description = "Hold the shape fixed.")
  private @Nullable Double shape;

  @Mixin private EngineOptions engine = new EngineOptions();

  @Override
  Job job(double level, Query asked, Run run) {
    Bayes free = engine.applyTo(priors.bayes(level), run);
    Bayes bayes = shape == null ? free : free.withShape(shape);
    return (sample, target, query, progress) -> {
      Posterior posterior = bayes.fit(sample);
      BayesSection.add(target, posterior, query);
      engine.saveDraws(posterior, run);
      run.plotFit(target, sample, null, posterior);
    };
  }
}
