package org.fuzzylife.cli;

import org.fuzzylife.mle.Estimator;
import org.fuzzylife.mle.Fit;
import org.fuzzylife.report.FitSections;
import org.fuzzylife.report.Query;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

@Command(
    description = "Fit a distribution: estimates, intervals and fuzzy parameters.",
    footer = "  fuzzylife fit datasets/generator-fans.csv --at 5000 --output fans.json")
final class FitCommand extends DataCommand {
  @Mixin private FitOptions fit = new FitOptions();

  @Override
  Job job(double level, Query asked, Run run) {
    Estimator estimator = fit.estimator(level, asked);
    return (sample, target, query, progress) -> {
      Fit fitted = estimator.fit(sample);
      FitSections.fit(target, fitted, query);
      run.plotFit(target, sample, fitted, null);
    };
  }
}
