package org.fuzzylife.benchmarks;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.apache.commons.math3.analysis.integration.IterativeLegendreGaussIntegrator;
import org.apache.commons.math3.distribution.WeibullDistribution;
import org.apache.commons.math3.optim.InitialGuess;
import org.apache.commons.math3.optim.MaxEval;
import org.apache.commons.math3.optim.nonlinear.scalar.GoalType;
import org.apache.commons.math3.optim.nonlinear.scalar.ObjectiveFunction;
import org.apache.commons.math3.optim.nonlinear.scalar.noderiv.NelderMeadSimplex;
import org.apache.commons.math3.optim.nonlinear.scalar.noderiv.SimplexOptimizer;
import org.fuzzylife.Fixtures;
import org.fuzzylife.bayes.Bayes;
import org.fuzzylife.bayes.Posterior;
import org.fuzzylife.data.Observation;
import org.fuzzylife.data.Sample;
import org.fuzzylife.distribution.Distribution;
import org.fuzzylife.distribution.Family;
import org.fuzzylife.fuzzy.Interval;
import org.fuzzylife.gof.GoodnessOfFit;
import org.fuzzylife.gof.Tests;
import org.fuzzylife.ingest.ReadOptions;
import org.fuzzylife.ingest.Reading;
import org.fuzzylife.ingest.Samples;
import org.fuzzylife.likelihood.Designs;
import org.fuzzylife.mle.Fit;
import org.fuzzylife.mle.MaximumLikelihood;
import org.fuzzylife.model.Regression;
import org.fuzzylife.numeric.Lazy;
import org.fuzzylife.reliability.Measure;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;

/**
 * The jobs that are compared with peers. Each starts from records in memory, and returns the two
 * numbers that must agree.
 */
@State(Scope.Benchmark)
@BenchmarkMode(Mode.AverageTime)
@Warmup(iterations = 3, time = 1)
@Measurement(iterations = 3, time = 1)
@Fork(1)
public class Jobs {
  private final Lazy<Sample> exact = new Lazy<>(() -> Samples.read(Data.exact(1_000_000)));
  private final Lazy<Sample> intervals = new Lazy<>(() -> Samples.read(Data.intervals(1_000_000)));
  private final Lazy<Sample> many = new Lazy<>(() -> Samples.read(Data.triangles(100_000)));
  private final Lazy<Sample> few = new Lazy<>(() -> Samples.read(Data.triangles(200)));
  private final Lazy<Sample> dental = new Lazy<>(() -> Samples.read(Data.DENTAL));

  private final Lazy<Sample> trapezoids = new Lazy<>(() -> Samples.read(Data.trapezoids(100_000)));
  private final Lazy<Reading> covariates =
      new Lazy<>(() -> withCovariates(Data.covariates(1_000_000, false)));
  private final Lazy<Reading> fewerVague =
      new Lazy<>(() -> withCovariates(Data.covariates(100_000, true)));
  private final Lazy<Reading> moreVague =
      new Lazy<>(() -> withCovariates(Data.covariates(1_000_000, true)));

  private static Reading withCovariates(Path file) {
    ReadOptions options = ReadOptions.withDefaults();
    for (int i = 1; i <= 5; i++) {
      options = options.withCovariate("x" + i);
    }
    return Samples.read(file, options);
  }

  private static double[] regress(Reading reading) {
    Fit fit =
        MaximumLikelihood.of(Family.WEIBULL)
            .with(new Designs(reading.details().covariates(), Optional.empty()))
            .fit(reading.sample());
    return new double[] {
      Fixtures.SHAPE.at(fit.lifetime()),
      Measure.parameter(Regression.name(0)).at(fit.lifetime()),
      fit.covariance(Fixtures.SHAPE, Fixtures.SHAPE)
    };
  }

  @Benchmark
  public double[] covariates() {
    return regress(covariates.get());
  }

  @Benchmark
  public double[] fewerVagueCovariates() {
    return regress(fewerVague.get());
  }

  @Benchmark
  public double[] moreVagueCovariates() {
    return regress(moreVague.get());
  }

  @Benchmark
  public double[] trapezoids() {
    return fit(trapezoids.get());
  }

  @Benchmark
  public double[] lognormal() {
    Distribution law = MaximumLikelihood.of(Family.LOGNORMAL).fit(many.get()).distribution();
    return new double[] {law.shape(), law.scale()};
  }

  /** The estimates, with the standard errors that survreg also gives. */
  private static double[] fit(Sample sample) {
    Fit fit = Fixtures.weibull(sample);
    return new double[] {
      fit.distribution().shape(),
      fit.distribution().scale(),
      fit.covariance(Fixtures.SHAPE, Fixtures.SHAPE)
    };
  }

  @Benchmark
  public double[] exact() {
    return fit(exact.get());
  }

  @Benchmark
  public double[] intervals() {
    return fit(intervals.get());
  }

  @Benchmark
  public double[] manyTriangles() {
    return fit(many.get());
  }

  @Benchmark
  public double[] fewTriangles() {
    return fit(few.get());
  }

  /** KS and chi-square are computed too. */
  @Benchmark
  public double[] calibratedTest() {
    Tests tests = GoodnessOfFit.withDefaults().test(Fixtures.weibull(dental.get()));
    return new double[] {tests.ad().statistic(), tests.fit().distribution().shape()};
  }

  /** Warm-up and diagnostics are charged. The third number is the bulk ESS. */
  @Benchmark
  public double[] mcmc() {
    Posterior posterior = Bayes.withDefaults().withMcmc(1).fit(dental.get());
    return new double[] {
      posterior.summary(Fixtures.SHAPE).point(),
      posterior.summary(Fixtures.SCALE).median(),
      posterior.diagnostics().orElseThrow().bulkEss()
    };
  }

  /** The 200 triangles as a user of Commons Math 3 would fit them. */
  @Benchmark
  public double[] commonsMath() {
    List<Observation> records = Fixtures.observations(few.get());
    org.apache.commons.math3.analysis.MultivariateFunction logLikelihood =
        point -> {
          WeibullDistribution law =
              new WeibullDistribution(null, Math.exp(point[0]), Math.exp(point[1]));
          IterativeLegendreGaussIntegrator rule = new IterativeLegendreGaussIntegrator(5, 1e-8, 0);
          return records.stream()
              .map(Observation::time)
              .mapToDouble(
                  time ->
                      Math.log(
                          Stream.of(
                                  new Interval(time.cut(0).lower(), time.cut(1).lower()),
                                  new Interval(time.cut(1).lower(), time.cut(0).upper()))
                              .mapToDouble(
                                  side ->
                                      rule.integrate(
                                          100_000,
                                          x -> time.membership(x) * law.density(x),
                                          side.lower(),
                                          side.upper()))
                              .sum()))
              .sum();
        };
    return Arrays.stream(
            new SimplexOptimizer(1e-11, 0)
                .optimize(
                    new MaxEval(1000),
                    new ObjectiveFunction(logLikelihood),
                    GoalType.MAXIMIZE,
                    new InitialGuess(new double[] {0.6, 4.5}),
                    new NelderMeadSimplex(2, 0.1))
                .getPoint())
        .map(Math::exp)
        .toArray();
  }
}
