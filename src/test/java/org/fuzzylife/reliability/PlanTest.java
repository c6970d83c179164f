package org.fuzzylife.reliability;

import static org.assertj.core.api.Assertions.assertThat;
import static org.fuzzylife.Fixtures.assertClose;
import static org.fuzzylife.Fixtures.csv;
import static org.fuzzylife.Fixtures.sample;
import static org.fuzzylife.Fixtures.weibull;

import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.fuzzylife.data.Observation;
import org.fuzzylife.data.Sample;
import org.fuzzylife.distribution.Family;
import org.fuzzylife.fuzzy.FuzzyNumber;
import org.fuzzylife.fuzzy.Interval;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

/** Unless a test says otherwise, expected values are from SciPy. */
class PlanTest {
  private static FuzzyModel typed(String shape, String location) {
    return FuzzyModel.of(
        Family.WEIBULL,
        FuzzyNumber.parse(shape),
        FuzzyNumber.exact(1000),
        FuzzyNumber.parse(location));
  }

  private static Replacement costs(Replacement.Policy policy, String failure) {
    return Replacement.of(policy, FuzzyNumber.exact(1), FuzzyNumber.parse(failure));
  }

  @Test
  void theFansForecast() {
    Sample fans = sample("datasets/generator-fans.csv");
    assertClose(
        weibull(fans).model().estimate(Fleet.of(fans).expectedFailures(2000)), 4.114692, 2e-7);
  }

  /** A tiny location sends the second model down the path for general lifetimes. */
  @ParameterizedTest
  @CsvSource({"AGE,493.04696,0.00346204", "MINIMAL_REPAIR,446.65839,0.00373141"})
  void theBestAges(Replacement.Policy policy, double age, double costRate) {
    for (FuzzyModel model : List.of(typed("2.5", "0"), typed("2.5", "1e-9"))) {
      assertClose(costs(policy, "5").age(model, 0.95).value(), age, 2e-8);
      assertClose(costs(policy, "5").costRate(model, 0.95).value(), costRate, 2e-6);
      assertClose(model.estimate(costs(policy, "5").costRateAt(age)), costRate, 2e-6);
    }
    assertClose(
        costs(policy, "tri(2,3,5)").age(typed("2.5", "0"), 0.95).fuzzy().cut(0).lower(), age, 2e-8);
  }

  @ParameterizedTest
  @EnumSource
  void withoutWearReplacementNeverPays(Replacement.Policy policy) {
    assertThat(costs(policy, "50").age(typed("[0.5,1]", "0"), 0.95).fuzzy().cut(0).lower())
        .isInfinite();
    assertThat(costs(policy, "50").saving(typed("0.9", "0"), 0.95).value()).isZero();
    assertClose(costs(policy, "50").costRate(typed("1", "0"), 0.95).value(), 0.05, 1e-12);
  }

  /** The cost rate falls again at ages that no unit reaches. */
  @Test
  void minimalRepairOfALognormalTakesTheMinimumWithinItsLife() {
    FuzzyModel model =
        FuzzyModel.of(Family.LOGNORMAL, FuzzyNumber.exact(2), FuzzyNumber.exact(1000));
    assertClose(
        costs(Replacement.Policy.MINIMAL_REPAIR, "10").age(model, 0.95).value(), 380.8, 2e-4);
  }

  /** From Commons Math 3. */
  @Test
  void withKnownParametersTheCountIsBinomial() {
    org.apache.commons.math3.distribution.BinomialDistribution law =
        new org.apache.commons.math3.distribution.BinomialDistribution(
            null, 200, 1 - Math.exp(-0.3));
    assertThat(
            Fleet.of(csv("time,status,count\n70,S,200\n"))
                .predictionInterval(typed("1", "0"), 300, 0.9))
        .isEqualTo(
            new Interval(
                law.inverseCumulativeProbability(0.05), law.inverseCumulativeProbability(0.95)));
  }

  /**
   * Fleets of 300 with about 27 failures, forecast far enough ahead for the parameters to matter
   * more than chance.
   */
  @Test
  void thePredictionIntervalCoversTheActualCount() {
    long covered =
        IntStream.range(0, 400)
            .parallel()
            .filter(
                seed -> {
                  SplittableRandom random = new SplittableRandom(seed).split();
                  Sample.Builder builder = Sample.builder();
                  int later = 0;
                  for (int unit = 0; unit < 300; unit++) {
                    double age = 20 + 10 * (unit % 3);
                    double life = 100 * Math.sqrt(random.nextExponential());
                    builder.add(
                        new Observation(FuzzyNumber.exact(Math.min(age, life)), life <= age, 1, 0));
                    later += life > age && life <= age + 30 ? 1 : 0;
                  }
                  return Fleet.of(builder.build())
                      .predictionInterval(weibull(builder.build()).model(), 30, 0.9)
                      .contains(later);
                })
            .count();
    assertThat(covered / 400.0).isBetween(0.9 - 3 * 0.015, 0.9 + 3 * 0.015);
  }
}
