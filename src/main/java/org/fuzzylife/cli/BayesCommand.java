package org.fuzzylife.cli;

import java.util.function.UnaryOperator;
import org.fuzzylife.analysis.Request;
import org.fuzzylife.bayes.Bayes;
import org.fuzzylife.model.LifeModel;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
    description =
        "The posterior: of a family under gamma priors, or of a larger model under weak ones.",
    footer = "  fuzzylife bayes datasets/generator-fans.csv --shape-prior 1..3 --at 5000")
final class BayesCommand extends DataCommand {
  @Mixin private PriorOptions priors = new PriorOptions();

  @Option(names = "--shape", order = 14, paramLabel = "K", description = "Hold the shape fixed.")
  private @Nullable Double shape;

  @Option(
      names = "--distribution",
      order = 10,
      paramLabel = "NAME",
      description = Converters.DISTRIBUTIONS)
  private LifeModel distribution = LifeModel.of("weibull");

  @Mixin private EngineOptions engine = new EngineOptions();

  @Override
  Request request(UnaryOperator<Request> shared, double level, Run run) {
    Request request = shared.apply(Request.bayes());
    Bayes free =
        engine.applyTo(priors.bayes(level).with(distribution), distribution, hasCovariates(), run);
    return request.with(shape == null ? free : free.withShape(shape));
  }
}
