package org.fuzzylife.gof;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.fuzzylife.Fixtures.assertClose;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.util.Map;
import org.fuzzylife.Fixtures;
import org.fuzzylife.data.Sample;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ClassicalTestsTest {
  @Test
  void dentalDataMatchScipy() throws IOException {
    JsonNode expected = Fixtures.cases("gof.json").findFirst().orElseThrow();
    Tests tests =
        GoodnessOfFit.withDefaults()
            .withReplicates(20_000)
            .test(Fixtures.weibull(Fixtures.sample(expected.get("file").asText())));
    assertThat(tests.bins()).isEqualTo(expected.get("bins").asInt());
    Map.of("ks", tests.ks(), "ad", tests.ad(), "chi_square", tests.chiSquare().orElseThrow())
        .forEach(
            (name, result) -> {
              assertClose(result.statistic(), expected.get(name).get("statistic").asDouble(), 1e-8);
              double p = expected.get(name).get("p_value").asDouble();
              assertThat(result.pValue()).isCloseTo(p, within(4 * Math.sqrt(p / 18_000)));
            });
    assertClose(
        tests.ks().pValueKnownParameters().orElseThrow(),
        expected.at("/ks/p_value_known_parameters").asDouble(),
        1e-7);
    assertThat(tests.rejects(0.05)).isTrue();
  }

  /** From R: goftest::pAD(z, n, lower.tail = FALSE). */
  @ParameterizedTest
  @CsvSource({
    "0.15,5,0.999811264337",
    "0.6,10,0.643645100332",
    "1.8665,50,0.109118406134",
    "3.5,20,0.0156876680612"
  })
  void textbookAndersonDarlingMatchesR(double statistic, int units, double expected) {
    assertClose(Textbook.ad(statistic, units), expected, 1e-8);
  }

  @Test
  void countsAndRowOrderDoNotReachThePValue() {
    Tests counted =
        GoodnessOfFit.withDefaults()
            .test(Fixtures.weibull(Fixtures.csv("time,count\n3,4\n9,2\n5,3\n14,1\n")));
    Tests repeated =
        GoodnessOfFit.withDefaults()
            .test(Fixtures.weibull(Sample.ofFailures(14, 5, 3, 9, 3, 5, 3, 9, 5, 3)));
    assertClose(counted.ad().statistic(), repeated.ad().statistic(), 1e-9);
    assertThat(counted.ad().pValue()).isEqualTo(repeated.ad().pValue());
  }
}
