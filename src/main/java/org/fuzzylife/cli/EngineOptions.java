package org.fuzzylife.cli;

import java.nio.file.Path;
import org.fuzzylife.InputException;
import org.fuzzylife.bayes.Bayes;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options that say how the posterior is computed. */
final class EngineOptions {
  @Option(
      names = "--engine",
      order = 23,
      paramLabel = "ENGINE",
      description = "quadrature (default) or mcmc.")
  private String engine = "quadrature";

  @Option(
      names = "--ess",
      order = 24,
      paramLabel = "N",
      description = "Run the chains until the bulk ESS reaches this. Default: 10000.")
  private @Nullable Integer effectiveDraws;

  @Option(
      names = "--draws",
      order = 25,
      paramLabel = "FILE",
      description = "Save the chains' draws as CSV.")
  private @Nullable Path draws;

  Bayes applyTo(Bayes bayes, Run run) {
    if (Converters.choice("--engine", engine, "quadrature", "mcmc").equals("quadrature")) {
      if (effectiveDraws != null || draws != null) {
        throw new InputException("--ess and --draws need --engine mcmc.");
      }
      return bayes;
    }
    if (draws != null) {
      run.willSaveDraws(draws);
    }
    return effectiveDraws == null
        ? bayes.withMcmc(run.seed())
        : bayes.withMcmc(run.seed(), effectiveDraws);
  }
}
