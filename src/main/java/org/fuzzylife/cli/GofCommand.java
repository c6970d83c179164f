package org.fuzzylife.cli;

import org.fuzzylife.gof.GoodnessOfFit;
import org.fuzzylife.mle.Estimator;
import org.fuzzylife.mle.Fit;
import org.fuzzylife.report.FitSections;
import org.fuzzylife.report.Query;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

@Command(
    description = "Test whether a distribution fits: KS, AD and chi-square.",
    footer = "  fuzzylife gof datasets/dental-ceramics.csv --distribution lognormal")
final class GofCommand extends DataCommand {
  @Mixin private FitOptions fit = new FitOptions();
  @Mixin private GofOptions gof = new GofOptions();

  @Override
  Job job(double level, Query asked, Run run) {
    Estimator estimator = fit.estimator(level, asked);
    GoodnessOfFit tests = gof.tests(run.seed());
    return (sample, target, query, progress) -> {
      Fit fitted = estimator.fit(sample);
      FitSections.fit(target, fitted, query);
      FitSections.gof(target, tests.withProgress(progress).test(fitted));
      run.plotFit(target, sample, fitted, null);
    };
  }
}
