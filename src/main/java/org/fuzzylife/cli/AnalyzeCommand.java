package org.fuzzylife.cli;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.fuzzylife.analysis.Analysis;
import org.fuzzylife.analysis.Analyzer;
import org.fuzzylife.analysis.Ramp;
import org.fuzzylife.gof.GoodnessOfFit;
import org.fuzzylife.report.AnalysisSections;
import org.fuzzylife.report.FitCharts;
import org.fuzzylife.report.Query;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
    description = "The main job: maximum likelihood, Bayes, the tests and their comparison.",
    footer = "  fuzzylife analyze datasets/dental-ceramics.csv")
final class AnalyzeCommand extends DataCommand {
  @Mixin private FitOptions fit = new FitOptions();
  @Mixin private PriorOptions priors = new PriorOptions();
  @Mixin private EngineOptions engine = new EngineOptions();
  @Mixin private GofOptions gof = new GofOptions();

  @Option(
      names = "--ramp",
      order = 35,
      split = ",",
      paramLabel = "T",
      description =
          "T1,T2: the ramp of Al-Saadoon's fuzzy reliability. Default: the least and greatest"
              + " time.")
  private List<Double> ends = new ArrayList<>();

  @Override
  Job job(double level, Query asked, Run run) {
    Optional<Ramp> ramp =
        ends.isEmpty()
            ? Optional.empty()
            : Optional.of(new Ramp(Converters.pair("--ramp", ends).get(0), ends.get(1)));
    Analyzer analyzer =
        Analyzer.withDefaults()
            .with(fit.estimator(level, asked))
            .with(engine.applyTo(priors.bayes(level), run))
            .withTimes(asked.times());
    GoodnessOfFit tests = gof.tests(run.seed());
    return (sample, target, query, progress) -> {
      Analysis analysis = analyzer.with(tests.withProgress(progress)).analyze(sample);
      AnalysisSections.add(
          target, analysis, ramp.or(() -> Ramp.spanning(sample)), query, run.plots(target));
      if (run.plots(target)) {
        run.plot(
            FitCharts.of(
                target,
                sample,
                analysis.comparison().empirical(),
                analysis.fit(),
                analysis.posterior().orElse(null)));
      }
      analysis.posterior().ifPresent(posterior -> engine.saveDraws(posterior, run));
    };
  }
}
