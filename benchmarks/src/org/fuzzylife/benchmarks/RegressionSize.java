package org.fuzzylife.benchmarks;

import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.function.Function;
import org.fuzzylife.distribution.Family;
import org.fuzzylife.gof.GoodnessOfFit;
import org.fuzzylife.gof.TestResult;
import org.fuzzylife.gof.Tests;
import org.fuzzylife.ingest.ReadOptions;
import org.fuzzylife.ingest.Reading;
import org.fuzzylife.ingest.Samples;
import org.fuzzylife.likelihood.Designs;
import org.fuzzylife.mle.MaximumLikelihood;
import org.fuzzylife.numeric.Parallel;

/**
 * How often the tests reject a true regression at the 5% level: 60 units at three loads, stopped at
 * one age.
 */
public final class RegressionSize {
  private RegressionSize() {}

  /** Takes the number of samples. */
  public static void main(String[] arguments) {
    int samples = arguments.length > 0 ? Integer.parseInt(arguments[0]) : 1000;
    List<Tests> all = Parallel.map(samples, RegressionSize::tests);
    Measured.print(true, "observed", "KS", "AD", "χ²");
    Measured.print(
        false,
        "a regression, stopped at one age",
        rejected(all, Tests::ks),
        rejected(all, Tests::ad),
        rejected(all, one -> one.chiSquare().orElseThrow()));
  }

  private static double rejected(List<Tests> all, Function<Tests, TestResult> test) {
    return 100.0
        * all.stream().filter(one -> test.apply(one).pValue() <= 0.05).count()
        / all.size();
  }

  private static Tests tests(int seed) {
    SplittableRandom random = new SplittableRandom(seed);
    StringBuilder text = new StringBuilder("time,status,load\n");
    for (int i = 0; i < 60; i++) {
      double life = 100 * Math.sqrt(random.nextExponential()) / (1 + i % 3);
      text.append(Math.min(life, 90))
          .append(life > 90 ? ",S," : ",F,")
          .append(1 + i % 3)
          .append('\n');
    }
    Reading reading =
        Samples.read(
            new java.io.ByteArrayInputStream(
                text.toString().getBytes(java.nio.charset.StandardCharsets.UTF_8)),
            "sample",
            ReadOptions.withDefaults().withCovariate("load:log"));
    return GoodnessOfFit.withDefaults()
        .withReplicates(99)
        .withSeed(seed)
        .test(
            MaximumLikelihood.of(Family.WEIBULL)
                .with(new Designs(reading.details().covariates(), Optional.empty()))
                .fit(reading.sample()));
  }
}
