package org.fuzzylife.cli;

import org.fuzzylife.bayes.Bayes;
import org.fuzzylife.bayes.GammaPrior;
import org.fuzzylife.bayes.Loss;
import picocli.CommandLine.Option;

/** The priors. */
final class PriorOptions {
  @Option(
      names = "--shape-prior",
      order = 20,
      paramLabel = "C,D",
      description = "Gamma prior of the shape, or its 95%% range LOW..HIGH. Default: 0,0.")
  private GammaPrior shapePrior = GammaPrior.vague();

  @Option(
      names = "--rate-prior",
      order = 21,
      paramLabel = "A,B",
      description = "Gamma prior of the rate, scale^-shape, or its 95%% range. Default: 0,0.")
  private GammaPrior ratePrior = GammaPrior.vague();

  @Option(
      names = "--loss",
      order = 22,
      paramLabel = "LOSS",
      description = "squared (default), precautionary, linex:C or entropy:C.")
  private Loss loss = Loss.squaredError();

  Bayes bayes(double level) {
    return Bayes.withDefaults()
        .withShapePrior(shapePrior)
        .withRatePrior(ratePrior)
        .withLoss(loss)
        .withLevel(level);
  }
}
