package org.fuzzylife.cli;

import org.fuzzylife.distribution.Family;
import org.fuzzylife.mle.Estimator;
import org.fuzzylife.mle.MaximumLikelihood;
import org.fuzzylife.report.Query;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options that say how to fit. */
final class FitOptions {
  @Option(
      names = "--distribution",
      order = 10,
      paramLabel = "NAME",
      description =
          "weibull (default), weibull3, exponential, rayleigh, lognormal, loglogistic or frechet.")
  private Family family = Family.WEIBULL;

  @Option(
      names = "--shape",
      order = 14,
      paramLabel = "K",
      description = "Hold the shape fixed (for a lognormal, 1/sigma).")
  private @Nullable Double shape;

  @Option(
      names = "--scale",
      order = 15,
      paramLabel = "S",
      description = "Hold the scale fixed (for a lognormal, exp(mu)).")
  private @Nullable Double scale;

  @Option(
      names = "--cuts",
      order = 13,
      paramLabel = "KIND",
      description =
          "confidence (default: sampling error) or extension (the records' vagueness alone).")
  private String cuts = "confidence";

  Estimator estimator(double level, Query query) {
    MaximumLikelihood estimator = MaximumLikelihood.of(family).withLevel(level);
    if (Converters.choice("--cuts", cuts, "confidence", "extension").equals("extension")) {
      estimator =
          estimator.withExtensionCuts(
              query.alphas().stream().mapToDouble(Double::doubleValue).toArray());
    }
    estimator = shape == null ? estimator : estimator.withShape(shape);
    return scale == null ? estimator : estimator.withScale(scale);
  }
}
