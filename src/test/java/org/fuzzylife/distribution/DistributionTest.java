package org.fuzzylife.distribution;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.fuzzylife.Fixtures.assertClose;

import java.util.function.DoubleUnaryOperator;
import org.apache.commons.math3.distribution.GumbelDistribution;
import org.apache.commons.math3.distribution.LogNormalDistribution;
import org.apache.commons.math3.distribution.LogisticDistribution;
import org.apache.commons.math3.distribution.WeibullDistribution;
import org.fuzzylife.reliability.Measure;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** One contract for every family. Expected values come from Commons Math 3, or are closed forms. */
class DistributionTest {
  @ParameterizedTest
  @EnumSource(names = {"WEIBULL", "LOGNORMAL", "LOGLOGISTIC", "FRECHET"})
  void agreesWithAnIndependentLibrary(Family family) {
    Distribution ours = Distribution.of(family, 2.5, 30);
    DoubleUnaryOperator cdf =
        t ->
            switch (family) {
              case WEIBULL -> new WeibullDistribution(2.5, 30).cumulativeProbability(t);
              case LOGNORMAL ->
                  new LogNormalDistribution(Math.log(30), 0.4).cumulativeProbability(t);
              case LOGLOGISTIC ->
                  new LogisticDistribution(Math.log(30), 0.4).cumulativeProbability(Math.log(t));
              default ->
                  new GumbelDistribution(Math.log(30), 0.4).cumulativeProbability(Math.log(t));
            };
    for (double t : new double[] {15, 30, 55}) {
      assertClose(ours.reliability(t), 1 - cdf.applyAsDouble(t), 1e-12);
      assertClose(ours.life(cdf.applyAsDouble(t)), t, 1e-10);
      assertClose(
          Measure.density(t).of(ours),
          (cdf.applyAsDouble(t + 1e-4) - cdf.applyAsDouble(t - 1e-4)) / 2e-4,
          1e-7);
    }
    assertThat(MeanLife.logOf(ours)).isCloseTo(ours.logMean(), within(1e-9));
  }

  @Test
  void tailsKeepTheirDigits() {
    assertClose(
        Measure.unreliability(1e-9).of(Distribution.of(Family.WEIBULL, 2, 1)), 1e-18, 1e-13);
    assertClose(Distribution.of(Family.FRECHET, 2, 1).reliability(1e9), 1e-18, 1e-13);
    assertThat(Distribution.of(Family.LOGLOGISTIC, 0.9, 1).logMean()).isInfinite();
  }
}
