package org.fuzzylife.bayes;

import static org.assertj.core.api.Assertions.assertThat;
import static org.fuzzylife.Fixtures.assertClose;

import java.util.Arrays;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.inference.ChiSquareTest;
import org.fuzzylife.Fixtures;
import org.fuzzylife.data.Sample;
import org.fuzzylife.likelihood.ModelLikelihood;
import org.fuzzylife.model.LifeModel;
import org.fuzzylife.numeric.Field;
import org.fuzzylife.numeric.Taylor;
import org.fuzzylife.reliability.Measure;
import org.junit.jupiter.api.Test;

class MixturePosteriorTest {
  private static final LifeModel MIXTURE = LifeModel.of("weibull-mixture");

  /** Normal priors on the links, under which the scales all but never change places. */
  private static final double[] MEANS = {0, 3, 1, 6, -0.5};

  private static final double DEVIATION = 0.4;

  /** The medians are those of JAGS, from benchmarks/peers/mixture.R with longer chains. */
  @Test
  void theBathtubMatchesJagsAndKeepsItsLabels() {
    Posterior posterior =
        Bayes.withDefaults()
            .with(MIXTURE)
            .withMcmc(1)
            .fit(Fixtures.sample("reference/bathtub.csv"));
    double[] medians = {0.5794497, 31.52839, 5.783112, 990.0615, 0.3088592};
    for (int i = 0; i < medians.length; i++) {
      Measure parameter = Measure.parameter(MIXTURE.parameters().get(i));
      assertClose(posterior.summary(parameter).median(), medians[i], 0.03);
    }
    assertThat(posterior.diagnostics().orElseThrow().rHat()).isLessThan(1.01);
    Draws draws = posterior.draws().orElseThrow();
    assertThat(IntStream.range(0, draws.size()).mapToObj(draws::get))
        .allMatch(draw -> draw.link("scale1") <= draw.link("scale2"));
  }

  /** Simulation-based calibration: a truth drawn from the prior has a uniform posterior rank. */
  @Test
  void theTruthsRanksAreUniform() {
    SplittableRandom random = new SplittableRandom(1);
    // Bins of the rank's distance from the middle show a posterior too narrow or too wide.
    long[] sides = new long[4];
    long[] distances = new long[4];
    for (int run = 0; run < 40; run++) {
      double[] truth = Arrays.stream(MEANS).map(m -> random.nextGaussian(m, DEVIATION)).toArray();
      Sample sample =
          Sample.ofFailures(DoubleStream.generate(() -> life(truth, random)).limit(12).toArray());
      Draws draws =
          ModelSampler.run(ModelLikelihood.of(MIXTURE, sample), priors(), Map.of(), run, 100);
      for (int i = 0; i < truth.length; i++) {
        String name = MIXTURE.parameters().get(i);
        double own = truth[i];
        double rank =
            (0.5
                    + IntStream.range(0, draws.size())
                        .filter(k -> draws.get(k).link(name) < own)
                        .count())
                / (draws.size() + 1);
        sides[(int) (4 * rank)]++;
        distances[(int) (8 * Math.abs(rank - 0.5))]++;
      }
    }
    double[] even = {1, 1, 1, 1};
    assertThat(new ChiSquareTest().chiSquareTest(even, sides)).isGreaterThan(0.005);
    assertThat(new ChiSquareTest().chiSquareTest(even, distances)).isGreaterThan(0.005);
  }

  private static double life(double[] point, SplittableRandom random) {
    int part = random.nextDouble() < 1 / (1 + Math.exp(-point[4])) ? 0 : 2;
    return Math.exp(point[part + 1]) * Math.pow(random.nextExponential(), Math.exp(-point[part]));
  }

  private static Field priors() {
    return point -> {
      Taylor log = new Taylor(point.length);
      for (int i = 0; i < point.length; i++) {
        double score = (point[i] - MEANS[i]) / DEVIATION;
        log.value -= 0.5 * score * score;
        log.gradient[i] = -score / DEVIATION;
        log.hessian[Taylor.at(i, i)] = -1 / (DEVIATION * DEVIATION);
      }
      return log;
    };
  }
}
