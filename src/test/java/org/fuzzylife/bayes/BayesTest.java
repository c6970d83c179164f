package org.fuzzylife.bayes;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.fuzzylife.Fixtures.SCALE;
import static org.fuzzylife.Fixtures.SHAPE;
import static org.fuzzylife.Fixtures.assertClose;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.util.Map;
import java.util.stream.Stream;
import org.apache.commons.math3.distribution.GammaDistribution;
import org.fuzzylife.Fixtures;
import org.fuzzylife.NoEstimateException;
import org.fuzzylife.data.Sample;
import org.fuzzylife.fuzzy.Interval;
import org.fuzzylife.reliability.Measure;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class BayesTest {
  static Stream<JsonNode> references() throws IOException {
    return Fixtures.cases("bayes.json");
  }

  static Bayes priors(JsonNode expected) {
    return Bayes.withDefaults()
        .withShapePrior(
            GammaPrior.of(
                expected.at("/shape_prior/0").asDouble(), expected.at("/shape_prior/1").asDouble()))
        .withRatePrior(
            GammaPrior.of(
                expected.at("/rate_prior/0").asDouble(), expected.at("/rate_prior/1").asDouble()));
  }

  static void assertMatches(
      Posterior posterior, JsonNode expected, double centre, double median, double ends) {
    Map.of(
            "shape",
            SHAPE,
            "scale",
            SCALE,
            "reliability",
            Measure.reliability(expected.get("time").asDouble()))
        .forEach(
            (name, measure) -> {
              Summary summary = posterior.summary(measure);
              JsonNode values = expected.get(name);
              assertClose(summary.median(), values.get("median").asDouble(), median);
              assertClose(
                  summary.estimate().interval().orElseThrow(), values.get("interval"), ends);
              assertThat(summary.under(Loss.squaredError()).isPresent())
                  .isEqualTo(values.has("mean"));
              if (values.has("mean")) {
                assertClose(summary.estimate().value(), values.get("mean").asDouble(), centre);
                assertClose(
                    summary.under(Loss.precautionary()).orElseThrow(),
                    values.get("precautionary").asDouble(),
                    centre);
              }
              Fixtures.assertNested(summary.estimate().fuzzy());
            });
  }

  @ParameterizedTest
  @MethodSource("references")
  void matchesScipy(JsonNode expected) {
    assertMatches(
        priors(expected).fit(Fixtures.sample(expected.get("file").asText())),
        expected,
        1e-6,
        5e-6,
        1e-5);
  }

  /**
   * With the shape fixed, the rate's posterior is Gamma(A + failures, B + exposure); quantiles from
   * Commons Math 3.
   */
  @Test
  void fixedShapeIsConjugate() {
    Posterior posterior =
        Bayes.withDefaults()
            .withShape(1)
            .withRatePrior(GammaPrior.of(2, 10))
            .fit(Fixtures.records("3", "1", "8 S", "4"));
    GammaDistribution rate = new GammaDistribution(5, 1 / 26.0);
    assertClose(
        posterior.summary(SCALE).estimate().interval().orElseThrow(),
        1 / rate.inverseCumulativeProbability(0.975),
        1 / rate.inverseCumulativeProbability(0.025),
        1e-5);
    assertClose(posterior.summary(SCALE).estimate().value(), 26.0 / 4, 1e-6);
    assertClose(posterior.meanReliability().applyAsDouble(4), Math.pow(26.0 / 30, 5), 1e-7);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"4 S|6 S", "7|7|7", "4 S|6 S|9", "[1,10]|[2,12]|[3,9]", "<2|3 S|<5|6 S|<7|1 S"})
  void improperPosteriorsAreRefused(String records) {
    assertThatThrownBy(() -> Bayes.withDefaults().fit(Fixtures.records(records.split("\\|"))))
        .isInstanceOf(NoEstimateException.class)
        .hasMessageContainingAll("improper", "--shape-prior");
  }

  @Test
  void aLargeSampleIsCloseToItsNormalLimit() {
    Sample sample = Fixtures.mixed(11, 4000, 1);
    Interval profile = Fixtures.weibull(sample).estimate(SHAPE).interval().orElseThrow();
    assertClose(
        Bayes.withDefaults().fit(sample).summary(SHAPE).estimate().interval().orElseThrow(),
        profile.lower(),
        profile.upper(),
        2e-4);
  }
}
