package org.fuzzylife.mle;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.fuzzylife.Fixtures.SCALE;
import static org.fuzzylife.Fixtures.SHAPE;
import static org.fuzzylife.Fixtures.assertClose;
import static org.fuzzylife.Fixtures.weibull;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.fuzzylife.Fixtures;
import org.fuzzylife.NoEstimateException;
import org.fuzzylife.data.Observation;
import org.fuzzylife.data.Sample;
import org.fuzzylife.distribution.Family;
import org.fuzzylife.fuzzy.Interval;
import org.fuzzylife.likelihood.Likelihood;
import org.fuzzylife.reliability.Estimate;
import org.fuzzylife.reliability.Measure;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class MaximumLikelihoodTest {
  static Stream<JsonNode> references() throws IOException {
    return Fixtures.cases("mle.json");
  }

  @ParameterizedTest
  @MethodSource("references")
  void matchesScipy(JsonNode expected) {
    Sample sample = Fixtures.sample(expected.get("file").asText());
    Fit fit = weibull(sample);
    assertClose(fit.logLikelihood(), expected.get("log_likelihood").asDouble(), 1e-9);
    Map<String, Measure> measures = new HashMap<>(Map.of("shape", SHAPE, "scale", SCALE));
    if (expected.has("time")) {
      measures.putAll(
          Map.of(
              "reliability",
              Measure.reliability(expected.get("time").asDouble()),
              "b10",
              Measure.life(0.1),
              "mttf",
              Measure.mttf()));
      assertClose(fit.model().of(SHAPE).cut(0.5), expected.get("shape_cut_at_half"), 1e-6);
    }
    measures.forEach(
        (name, measure) -> {
          Estimate estimate = fit.estimate(measure);
          assertClose(estimate.value(), expected.get(name).asDouble(), 1e-7);
          if (expected.has(name + "_standard_error")) {
            assertClose(
                estimate.standardError().orElseThrow(),
                expected.get(name + "_standard_error").asDouble(),
                1e-5);
          }
          if (expected.has(name + "_interval")) {
            assertClose(estimate.interval().orElseThrow(), expected.get(name + "_interval"), 1e-6);
          }
          Fixtures.assertNested(estimate.fuzzy());
        });
    expected
        .path("other_distributions")
        .forEachEntry(
            (family, values) -> {
              Fit other = MaximumLikelihood.of(Family.of(family)).fit(sample);
              values.forEachEntry(
                  (name, value) ->
                      assertClose(
                          name.equals("log_likelihood")
                              ? other.logLikelihood()
                              : other.estimate(Measure.parameter(name)).value(),
                          value.asDouble(),
                          1e-6));
            });
  }

  @Property(seed = "8", tries = 25)
  void countsOrderAndUnitChangeNothingButTheScale(
      @ForAll long seed, @ForAll @IntRange(min = -9, max = 12) int digits) {
    Sample sample = Fixtures.mixed(seed, 20, 1);
    Fit fit = weibull(sample);
    List<Observation> repeated = new ArrayList<>();
    Fixtures.observations(sample)
        .forEach(
            o ->
                repeated.addAll(
                    Collections.nCopies(
                        (int) o.count(), new Observation(o.time(), o.failed(), 1, o.entry()))));
    Collections.shuffle(repeated, new Random(seed));
    Fit shuffled = weibull(Fixtures.of(repeated));
    assertClose(shuffled.bic(), fit.bic(), 1e-10);
    assertClose(shuffled.distribution().shape(), fit.distribution().shape(), 1e-8);
    double unit = Math.pow(10, digits);
    Fit rescaled = weibull(Fixtures.mixed(seed, 20, unit));
    assertClose(rescaled.distribution().shape(), fit.distribution().shape(), 1e-8);
    Interval scale = fit.estimate(SCALE).interval().orElseThrow();
    assertClose(
        rescaled.estimate(SCALE).interval().orElseThrow(),
        unit * scale.lower(),
        unit * scale.upper(),
        1e-6);
  }

  /**
   * The definition itself: refitting with a parameter held at an end of its interval loses 1.9207.
   */
  @ParameterizedTest
  @CsvSource({"WEIBULL,12", "WEIBULL,3000", "LOGNORMAL,30", "LOGLOGISTIC,30", "FRECHET,600"})
  void intervalEndsLieOnTheProfileThreshold(Family family, int size) {
    Sample sample = Fixtures.mixed(9, size, 1);
    MaximumLikelihood estimator = MaximumLikelihood.of(family);
    Fit fit = estimator.fit(sample);
    Interval shape = fit.estimate(SHAPE).interval().orElseThrow();
    Interval scale = fit.estimate(SCALE).interval().orElseThrow();
    for (MaximumLikelihood held :
        List.of(
            estimator.withShape(shape.lower()),
            estimator.withShape(shape.upper()),
            estimator.withScale(scale.lower()),
            estimator.withScale(scale.upper()))) {
      assertThat(fit.logLikelihood() - held.fit(sample).logLikelihood())
          .isCloseTo(3.841458820694124 / 2, within(1e-5));
    }
  }

  @Test
  void exponentialHasItsClosedForm() {
    Fit fit = MaximumLikelihood.of(Family.EXPONENTIAL).fit(Fixtures.records("3", "1", "8 S", "4"));
    assertClose(fit.distribution().scale(), 16.0 / 3, 1e-10);
    assertClose(fit.estimate(SCALE).standardError().orElseThrow(), 16.0 / 3 / Math.sqrt(3), 1e-6);
    assertClose(fit.aic(), 2 + 2 * (3 * Math.log(16.0 / 3) + 3), 1e-12);
  }

  @Test
  void weibayesBoundHasItsClosedForm() {
    Fit fit =
        MaximumLikelihood.of(Family.WEIBULL)
            .withShape(2)
            .withLevel(0.9)
            .fit(Fixtures.records("30 S", "40 S"));
    Interval bound = fit.estimate(SCALE).interval().orElseThrow();
    assertClose(bound.lower(), 50 / Math.sqrt(Math.log(10)), 1e-10);
    assertThat(bound.upper()).isInfinite();
    assertThat(fit.estimate(Measure.reliability(20)).interval().orElseThrow().upper()).isEqualTo(1);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "4 S|6 S",
        ">4|>6",
        "7|7|7",
        "7",
        "4 S|6 S|9",
        "9|9 S",
        "[1,10]|[2,12]|[3,9]",
        "[0,5]|[5,9]",
        "<5|5 S|5 S",
        "<5|<8",
        "<2|<3|8 S|9 S|<1",
        "tri(1,2,3)|tri(1,2,3)|tri(1,2,3)|tri(1,2,3)|tri(1,2,3)|tri(1,2,3)",
        "gauss(5,1)|gauss(5,1)",
        "tri(1,5,9)|tri(1,5.2,9)|tri(1,4.9,9)",
        "5|[4,6]|tri(1,2,9)",
        "pq(1,2,3,4,5)|2 S"
      })
  void dataThatHoldNoEstimateAreRefused(String records) {
    for (Family family :
        List.of(Family.WEIBULL, Family.LOGNORMAL, Family.LOGLOGISTIC, Family.FRECHET)) {
      assertThatThrownBy(
              () -> MaximumLikelihood.of(family).fit(Fixtures.records(records.split("\\|"))))
          .as(family.key())
          .isInstanceOf(NoEstimateException.class)
          .hasMessageMatching(".*(--shape|would help).*");
    }
  }

  @Test
  void overlappingTrianglesHaveAnEstimateButNoUpperLimitOnTheShape() {
    Fit fit = weibull(Fixtures.records("tri(1,4,9)", "tri(3,8,12)", "tri(7,11,14)"));
    assertThat(fit.estimate(SHAPE).interval().orElseThrow().upper()).isInfinite();
    assertThat(fit.estimate(SCALE).interval().orElseThrow().upper()).isFinite();
    assertThat(fit.warnings()).anyMatch(warning -> warning.contains("no upper limit"));
  }

  @Test
  void onlyPoorlyDeterminedFitsCarryAWarning() {
    assertThat(weibull(Fixtures.sample("reference/hard/one-failure.csv")).warnings())
        .anyMatch(warning -> warning.contains("poorly determined"));
    assertThat(weibull(Fixtures.sample("datasets/turbine-cracks.csv")).warnings()).isEmpty();
  }

  @Test
  void aLargeSampleNeedsFewPasses() {
    Likelihood likelihood = Likelihood.of(Fixtures.mixed(10, 20_000, 1), Family.WEIBULL);
    Maximum.find(likelihood, new Constraint(Double.NaN, Double.NaN), null);
    assertThat(likelihood.passes()).isLessThanOrEqualTo(4);
  }
}
