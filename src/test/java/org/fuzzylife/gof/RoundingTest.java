package org.fuzzylife.gof;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.fuzzylife.Fixtures.csv;
import static org.fuzzylife.Fixtures.weibull;

import java.util.SplittableRandom;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import org.fuzzylife.data.Sample;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class RoundingTest {
  private static Sample written(int size, DoubleUnaryOperator ofExponential) {
    SplittableRandom random = new SplittableRandom(1);
    return Sample.ofFailures(
        DoubleStream.generate(random::nextExponential).limit(size).map(ofExponential).toArray());
  }

  private static Tests test(Sample sample) {
    return GoodnessOfFit.withDefaults().withReplicates(99).test(weibull(sample));
  }

  @Test
  void twoDigitsAreFoundAcrossAPowerOfTen() {
    Tests tests = test(csv("time,count\n950,1\n1200,4\n1300,2\n1400,7\n1500,8\n1600,8\n"));
    assertThat(tests.rounding().orElseThrow().option()).isEqualTo("digits:2");
    assertThat(tests.rounding().orElseThrow().isCoarse()).isTrue();
    assertThat(tests.rejects(0.05)).isFalse();
    assertThat(tests.warnings()).isEmpty();
  }

  @Test
  void wholeMonthsLeaveTheirDirectionOpen() {
    Sample sample =
        csv("time,count\n1,2\n2,8\n3,17\n4,25\n5,29\n6,27\n7,21\n8,13\n9,6\n10,2\n11,1\n");
    Rounding rounding = Rounding.of(sample).orElseThrow();
    assertThat(new String[] {rounding.option(), rounding.otherOption().orElseThrow()})
        .containsExactlyInAnyOrder("1", "up:1");
    assertThat(rounding.isCoarse()).isTrue();
    assertThat(test(sample).rejects(0.05)).isFalse();
  }

  @ParameterizedTest
  @ValueSource(strings = {"1", "7", "0.25", "30.4375", "250"})
  void anyStepIsFoundAndEarlyFailuresShowThatItIsUpward(String step) {
    Rounding rounding =
        Rounding.of(written(300, e -> Double.parseDouble(step) * Math.ceil(5 * e))).orElseThrow();
    assertThat(rounding.option()).isEqualTo("up:" + step);
    assertThat(rounding.otherOption()).isEmpty();
  }

  @Test
  void daysAreFoundInYearsPrintedToFiveDecimals() {
    String option =
        Rounding.of(written(300, e -> Math.rint(1e5 * Math.ceil(5 * e) / 365.25) / 1e5))
            .orElseThrow()
            .option();
    assertThat(Double.parseDouble(option.substring("up:".length())))
        .isCloseTo(1 / 365.25, within(1e-6));
  }

  @Test
  void continuousTimesAndFineStepsAreLeftAlone() {
    assertThat(Rounding.of(written(200, Math::sqrt))).isEmpty();
    assertThat(Rounding.of(written(200, e -> Math.rint(1000 * Math.sqrt(e))))).isEmpty();
  }

  @Test
  void aLargeRoundedSampleIsRejectedOnlyForItsMisfit() {
    assertThat(test(written(50_000, e -> Math.ceil(30 * Math.sqrt(e)))).rejects(0.01)).isFalse();
    assertThat(test(written(50_000, e -> Math.ceil(5 + 30 * Math.sqrt(e)))).rejects(0.01)).isTrue();
  }

  @Test
  void heapsAtInspectionsAreNoRoundingAndDrawAWarning() {
    Tests tests = test(csv("time,count\n100,12\n250,20\n600,15\n900,9\n"));
    assertThat(tests.rounding()).isEmpty();
    assertThat(tests.warnings()).singleElement().asString().contains("share one exact time");
  }
}
