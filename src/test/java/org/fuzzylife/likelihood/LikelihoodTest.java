package org.fuzzylife.likelihood;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.fuzzylife.Fixtures.assertClose;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.concurrent.ForkJoinPool;
import java.util.function.DoubleUnaryOperator;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import net.jqwik.api.constraints.IntRange;
import org.apache.commons.math3.analysis.integration.IterativeLegendreGaussIntegrator;
import org.apache.commons.math3.distribution.WeibullDistribution;
import org.fuzzylife.Fixtures;
import org.fuzzylife.data.Observation;
import org.fuzzylife.data.Sample;
import org.fuzzylife.distribution.Distribution;
import org.fuzzylife.distribution.Family;
import org.fuzzylife.fuzzy.FuzzyNumber;
import org.fuzzylife.numeric.Jet;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class LikelihoodTest {
  private static final List<Family> FAMILIES =
      List.of(Family.WEIBULL, Family.LOGNORMAL, Family.LOGLOGISTIC, Family.FRECHET);

  static Stream<JsonNode> records() throws IOException {
    return Fixtures.cases("records.json");
  }

  private static double logLikelihood(Observation record, double shape, double scale) {
    return Likelihood.of(Fixtures.of(List.of(record)), Family.WEIBULL)
        .logLikelihood(Distribution.of(Family.WEIBULL, shape, scale));
  }

  @ParameterizedTest
  @MethodSource("records")
  void singleRecordsMatchMpmath(JsonNode expected) {
    Observation record =
        new Observation(
            FuzzyNumber.parse(expected.get("time").asText()),
            expected.get("status").asText().equals("F"),
            1,
            0);
    assertClose(
        logLikelihood(record, expected.get("shape").asDouble(), expected.get("scale").asDouble()),
        expected.get("log_likelihood").asDouble(),
        1e-10);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"tri(4,8,13)", "trap(2,4,9,13)", "pq(1,3,7,9,13)", "[2,13]", "gauss(6,0.7)"})
  void membershipIsCutOffAtTheEntryAgeAsCommonsMathIntegratesIt(String literal) {
    FuzzyNumber time = FuzzyNumber.parse(literal);
    WeibullDistribution law = new WeibullDistribution(1.7, 9);
    ToDoubleFunction<DoubleUnaryOperator> integral =
        f ->
            IntStream.range(5, 13)
                .mapToDouble(
                    from ->
                        new IterativeLegendreGaussIntegrator(12, 1e-13, 1e-18)
                            .integrate(
                                10_000,
                                x -> time.membership(x) * f.applyAsDouble(x),
                                from,
                                from + 1))
                .sum();
    double entered = 1 - law.cumulativeProbability(5);
    assertClose(
        logLikelihood(new Observation(time, true, 1, 5), 1.7, 9),
        Math.log(integral.applyAsDouble(law::density) / entered),
        1e-9);
    double mean =
        integral.applyAsDouble(x -> 1 - law.cumulativeProbability(x))
            / integral.applyAsDouble(x -> 1);
    assertClose(
        logLikelihood(new Observation(time, false, 1, 5), 1.7, 9), Math.log(mean / entered), 1e-9);
  }

  @Property(seed = "4", tries = 200)
  void derivativesMatchFiniteDifferences(@ForAll long seed) {
    SplittableRandom random = new SplittableRandom(seed);
    Likelihood likelihood =
        Likelihood.of(Fixtures.mixed(seed, 18, 1), FAMILIES.get(random.nextInt(4)));
    double x = random.nextDouble(-1, 2);
    double y = random.nextDouble(-2, 1);
    double h = 1e-4;
    Jet jet = likelihood.at(x, y);
    Jet[] around = {
      likelihood.at(x + h, y),
      likelihood.at(x - h, y),
      likelihood.at(x, y + h),
      likelihood.at(x, y - h)
    };
    double[] differences = {
      around[0].value - around[1].value,
      around[2].value - around[3].value,
      around[0].dx - around[1].dx,
      around[2].dx - around[3].dx,
      around[2].dy - around[3].dy
    };
    double[] exact = {jet.dx, jet.dy, jet.dxx, jet.dxy, jet.dyy};
    for (int i = 0; i < exact.length; i++) {
      assertThat(exact[i])
          .isCloseTo(differences[i] / (2 * h), within(1e-5 * (10 + Math.abs(exact[i]))));
    }
  }

  @Property(seed = "5", tries = 100)
  void aShrinkingRecordTendsToTheExactOne(
      @ForAll @DoubleRange(min = 1, max = 200) double t,
      @ForAll @IntRange(min = 7, max = 12) int digits,
      @ForAll boolean failed) {
    double half = t * Math.pow(10, -digits);
    double exact = logLikelihood(new Observation(FuzzyNumber.exact(t), failed, 1, 0), 2, 80);
    double width = (t + half) - (t - half);
    Map<FuzzyNumber, Double> areas =
        Map.of(
            FuzzyNumber.triangular(t - half, t, t + half),
            width / 2,
            FuzzyNumber.interval(t - half, t + half),
            width,
            FuzzyNumber.gaussian(t, half),
            half * Math.sqrt(2 * Math.PI));
    areas.forEach(
        (time, area) ->
            assertThat(
                    logLikelihood(new Observation(time, failed, 1, 0), 2, 80)
                        - (failed ? Math.log(area) : 0))
                .isCloseTo(exact, within(1e-9)));
  }

  @Test
  void sumsDoNotDependOnTheThreadCount() {
    Sample sample = Fixtures.mixed(6, 9000, 1);
    Set<Double> results = new HashSet<>();
    for (int threads : new int[] {1, 2, 5}) {
      ForkJoinPool pool = new ForkJoinPool(threads);
      results.add(pool.submit(() -> Fixtures.weibull(sample).distribution().shape()).join());
      pool.shutdown();
    }
    assertThat(results).hasSize(1);
  }
}
