package org.fuzzylife.model;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.fuzzylife.Fixtures.assertClose;

import java.util.Arrays;
import org.apache.commons.math3.distribution.GammaDistribution;
import org.apache.commons.math3.distribution.LogNormalDistribution;
import org.apache.commons.math3.distribution.RealDistribution;
import org.apache.commons.math3.distribution.WeibullDistribution;
import org.fuzzylife.data.Sample;
import org.fuzzylife.mle.Fit;
import org.fuzzylife.mle.MaximumLikelihood;
import org.fuzzylife.numeric.Stencil;
import org.fuzzylife.numeric.Taylor;
import org.fuzzylife.reliability.Measure;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class GeneralisedGammaTest {
  private static final LifeModel MODEL = LifeModel.of("gengamma");

  private static double[] point(double q) {
    return new double[] {Math.log(100), Math.log(0.5), q};
  }

  private static double density(Law law, double time) {
    return Math.exp(law.log(Law.Part.DENSITY, Math.log(time))) / time;
  }

  private static void assertSame(double q, RealDistribution expected) {
    Law law = MODEL.law(point(q));
    for (double time : new double[] {20, 100, 250}) {
      assertClose(law.reliability(time), 1 - expected.cumulativeProbability(time), 1e-10);
      assertClose(density(law, time), expected.density(time), 1e-10);
    }
    assertClose(Math.exp(law.logMean()), expected.getNumericalMean(), 1e-7);
  }

  @Test
  void itsSpecialCasesAreThoseOfCommonsMath() {
    assertSame(1, new WeibullDistribution(null, 2, 100));
    assertSame(0.5, new GammaDistribution(null, 4, 25));
    assertSame(0, new LogNormalDistribution(null, Math.log(100), 0.5));
  }

  /** From scipy.stats.gengamma, at the age 150. */
  @ParameterizedTest
  @CsvSource({
    "-1.5, 0.4406686745959532, 0.0035730652576835076",
    "-0.01, 0.20997727737045963, 0.0038320633133759915",
    "0.01, 0.20743348083491256, 0.00382525754202983",
    "2.5, 0.02930972210776146, 0.0017557883484014844"
  })
  void itMatchesSciPyOnBothSidesOfZero(double q, double reliability, double density) {
    assertClose(MODEL.law(point(q)).reliability(150), reliability, 1e-9);
    assertClose(density(MODEL.law(point(q)), 150), density, 1e-9);
  }

  @ParameterizedTest
  @ValueSource(doubles = {-1e-3, 0, 1e-3})
  void itHasNoStepWhereItsFormulaChanges(double q) {
    for (Law.Part part : Law.Part.values()) {
      for (double logTime : new double[] {3, 4.6, 6}) {
        assertThat(MODEL.law(point(q - 1e-12)).log(part, logTime))
            .isCloseTo(MODEL.law(point(q + 1e-12)).log(part, logTime), within(1e-9));
      }
    }
  }

  @ParameterizedTest
  @ValueSource(doubles = {-2, -0.05, 0, 5e-4, 0.3, 1.5})
  void itsDerivativesMatchDifferences(double q) {
    for (Law.Part part : Law.Part.values()) {
      assertDerivatives(q, part);
    }
  }

  private static void assertDerivatives(double q, Law.Part part) {
    Stencil stencil =
        new Stencil(point(q), new double[][] {{1e-4, 0, 0}, {0, 1e-4, 0}, {0, 0, 1e-4}});
    for (double logTime : new double[] {4, 4.62, 5.3}) {
      Taylor expected = new Taylor(3);
      stencil.differentiate(
          stencil.points().stream()
              .mapToDouble(near -> MODEL.law(near).log(part, logTime))
              .toArray(),
          expected);
      Taylor actual = new Taylor(3);
      MODEL.law(point(q)).expansion().expand(part, logTime, actual);
      assertThat(actual.value).isCloseTo(expected.value, within(1e-12));
      assertThat(actual.gradient).containsExactly(expected.gradient, within(1e-5));
      assertThat(actual.hessian).containsExactly(expected.hessian, within(1e-4));
    }
  }

  /**
   * As q grows with sigma q fixed, the law tends to a power law with an upper end, whose maximum
   * has a closed form.
   */
  @Test
  void sigmaHasNoLowerLimitWhereQHasNoUpperOne() {
    double[] times = {12, 25, 31, 38, 44, 50, 57, 63, 72, 85, 118};
    Fit fit = MaximumLikelihood.of(MODEL).fit(Sample.ofFailures(times));
    double power = -11 / Arrays.stream(times).map(t -> Math.log(t / 118)).sum();
    double limit = 11 * Math.log(power / 118) - 11 * (power - 1) / power;
    assertThat(fit.logLikelihood() - limit).isBetween(0.0, 1.5);
    assertThat(fit.estimate(Measure.parameter("q")).interval().orElseThrow().upper()).isInfinite();
    assertThat(fit.estimate(Measure.parameter("sigma")).interval().orElseThrow().lower()).isZero();
    assertThat(fit.estimate(Measure.parameter("mu")).interval().orElseThrow().width())
        .isLessThan(2);
  }
}
