package org.fuzzylife.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.fuzzylife.InputException;
import org.fuzzylife.bayes.Bayes;
import org.fuzzylife.fuzzy.Literals;
import org.fuzzylife.model.LifeModel;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options that say how the posterior is computed. */
final class EngineOptions {
  @Option(
      names = "--engine",
      order = 23,
      paramLabel = "ENGINE",
      description = "quadrature (default) or mcmc. Models beyond the families always take mcmc.")
  private @Nullable String engine;

  @Option(
      names = "--ess",
      order = 24,
      paramLabel = "N",
      description =
          "Run the chains until the bulk ESS reaches this. Default: 10000, or 2000 for a larger"
              + " model.")
  private @Nullable Integer effectiveDraws;

  @Option(
      names = "--draws",
      order = 25,
      paramLabel = "FILE",
      description = "Save the chains' draws as CSV.")
  private @Nullable Path draws;

  @Option(
      names = "--coefficient-prior",
      order = 22,
      paramLabel = "NAME=LOW..HIGH",
      description =
          "The 95%% range of a covariate's coefficient, as in celsius=0.5..0.9. May be repeated.")
  private List<String> coefficients = new ArrayList<>();

  Bayes applyTo(Bayes priors, LifeModel model, boolean covariates, Run run) {
    Bayes bayes = priors.withSeed(run.seed());
    for (String text : coefficients) {
      Matcher range = Pattern.compile("(.+)=(.+?)\\.\\.(.+)").matcher(text);
      if (!range.matches()) {
        throw new InputException(
            "--coefficient-prior is "
                + Literals.quote(text)
                + "; write NAME=LOW..HIGH, as in celsius=0.5..0.9.");
      }
      bayes =
          bayes.withCoefficientPrior(
              range.group(1).strip(),
              Converters.finite(range.group(2)),
              Converters.finite(range.group(3)));
    }
    boolean sampled = model.family().isEmpty() || covariates;
    if (engine == null
        ? !sampled
        : Converters.choice("--engine", engine, "quadrature", "mcmc").equals("quadrature")) {
      if (sampled) {
        throw new InputException("this model has no quadrature; leave out --engine.");
      }
      if (effectiveDraws != null || draws != null) {
        throw new InputException("--ess and --draws need --engine mcmc.");
      }
      return bayes;
    }
    if (draws != null) {
      run.willSaveDraws(draws);
    }
    return effectiveDraws == null
        ? (sampled ? bayes : bayes.withMcmc(run.seed()))
        : bayes.withMcmc(run.seed(), effectiveDraws);
  }
}
