package org.fuzzylife.cli;

import org.fuzzylife.analysis.Ranking;
import org.fuzzylife.gof.GoodnessOfFit;
import org.fuzzylife.report.Query;
import org.fuzzylife.report.RankingSection;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

@Command(
    description = "Rank every distribution by AIC, with BIC and the tests.",
    footer = "  fuzzylife compare datasets/dental-ceramics.csv")
final class CompareCommand extends DataCommand {
  @Mixin private GofOptions gof = new GofOptions();

  @Override
  Job job(double level, Query asked, Run run) {
    GoodnessOfFit tests = gof.tests(run.seed());
    return (sample, target, query, progress) ->
        RankingSection.add(target, Ranking.of(sample, tests.withProgress(progress), level), query);
  }
}
