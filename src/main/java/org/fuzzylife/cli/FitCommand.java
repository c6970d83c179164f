package org.fuzzylife.cli;

import org.fuzzylife.mle.Estimator;
import org.fuzzylife.report.FitSections;
import org.fuzzylife.report.Query;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

@Command(
    description = "Fit a distribution: estimates, intervals and fuzzy parameters.",
    footer = "  fuzzylife fit datasets/generator-fans.csv --at 5000 --output fans.json")
final class FitCommand extends DataCommand {
  @Mixin private FitOptions fit = new FitOptions();
  @Mixin private QueryOptions asked = new QueryOptions();

  @Override
  Job job(double level, Run run) {
    Query query = asked.query();
    Estimator estimator = fit.estimator(level, query);
    return (sample, target, progress) ->
        FitSections.fit(target, estimator.fit(sample), query.orTimesOf(sample));
  }
}
