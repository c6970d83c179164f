package org.fuzzylife.cli;

import static org.fuzzylife.Fixtures.assertClose;

import com.fasterxml.jackson.databind.JsonNode;
import org.junit.jupiter.api.Test;

class TruncationTest {
  private static Cli exponential(String rows) {
    return Cli.run(
        "time,status,truncated_at\n" + rows,
        "fit - --distribution exponential --format json".split(" "));
  }

  /** Cut off at T, an exponential's mean is s - T / (exp(T / s) - 1); the MLE matches it. */
  @Test
  void theExponentialMatchesItsClosedForm() {
    double mean = 50 - 100 / Math.expm1(2);
    JsonNode fit =
        exponential("10,F,100\n20,F,100\n45,F,100\n" + (4 * mean - 75) + ",F,100\n")
            .document()
            .get("fit");
    assertClose(fit.at("/parameters/scale/estimate").asDouble(), 50, 1e-7);
    assertClose(
        fit.get("log_likelihood").asDouble(),
        -4 * (Math.log(50) + mean / 50 + Math.log(-Math.expm1(-2))),
        1e-10);
  }

  /** That mean is below T / 2 at every scale. */
  @Test
  void lateFailuresHoldNoEstimate() {
    exponential("40,F,100\n60,F,100\n75,F,100\n90,F,100\n")
        .assertRefused(3, "no maximum", "still running");
  }

  @Test
  void impossibleRowsAreRefusedWithTheirLine() {
    exponential("10,F,100\n120,F,100\n30,F,100\n").assertRefused(2, "line 3", "before its own");
    exponential("10,F,100\n20,F,100\n30,S,100\n").assertRefused(2, "line 4", "suspended");
  }
}
