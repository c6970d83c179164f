package org.fuzzylife.analysis.result;

import java.util.OptionalDouble;
import org.fuzzylife.Internal;
import org.fuzzylife.gof.TestResult;
import org.fuzzylife.gof.Tests;
import org.jspecify.annotations.Nullable;

/**
 * The numbers of a fit's tests.
 *
 * @param significance one minus the fit's level
 */
@Internal
public record TestsResult(
    Tests tests, double significance, Test ks, Test ad, @Nullable Test chiSquare) {
  /** One test, with the p-value that it would have if the parameters were known. */
  public record Test(double statistic, double pValue, double pValueError, OptionalDouble textbook) {
    private static Test of(TestResult result) {
      return new Test(
          result.statistic(),
          result.pValue(),
          result.monteCarloError(),
          result.pValueKnownParameters());
    }
  }

  /** Computes the p-values. */
  public static TestsResult of(Tests tests) {
    return new TestsResult(
        tests,
        java.math.BigDecimal.ONE
            .subtract(java.math.BigDecimal.valueOf(tests.fit().level()))
            .doubleValue(),
        Test.of(tests.ks()),
        Test.of(tests.ad()),
        tests.chiSquare().map(Test::of).orElse(null));
  }

  /** Whether the deciding test rejects the fit. */
  public boolean rejected() {
    return tests.rejects(significance);
  }
}
