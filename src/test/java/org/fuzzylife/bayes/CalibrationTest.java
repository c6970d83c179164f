package org.fuzzylife.bayes;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.fuzzylife.Fixtures.assertClose;

import java.util.Arrays;
import org.apache.commons.math3.distribution.ChiSquaredDistribution;
import org.fuzzylife.Fixtures;
import org.fuzzylife.data.Sample;
import org.fuzzylife.distribution.Family;
import org.fuzzylife.fuzzy.Interval;
import org.fuzzylife.mle.Fit;
import org.fuzzylife.mle.MaximumLikelihood;
import org.fuzzylife.model.LifeModel;
import org.fuzzylife.reliability.Estimate;
import org.fuzzylife.reliability.Measure;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CalibrationTest {
  /** With a known shape k, twice the sum of (t / scale)^k is chi-square with 2r degrees. */
  @Test
  void aKnownShapeGivesTheChiSquareInterval() {
    Sample sample = Fixtures.records("30", "50", "90", "90 S", "90 S");
    Estimate scale =
        Calibration.of(MaximumLikelihood.of(Family.RAYLEIGH).fit(sample)).estimate(Fixtures.SCALE);
    double twice = 2.0 * (30 * 30 + 50 * 50 + 3 * 90 * 90);
    ChiSquaredDistribution law = new ChiSquaredDistribution(6);
    assertClose(
        scale.calibratedInterval().orElseThrow(),
        Math.sqrt(twice / law.inverseCumulativeProbability(0.975)),
        Math.sqrt(twice / law.inverseCumulativeProbability(0.025)),
        1e-5);
  }

  /**
   * For complete lognormal records the exact interval of mu is Student's: t(0.975, 3) = 3.1824463.
   */
  @Test
  void aCompleteLognormalSampleGivesStudentsInterval() {
    Sample sample = Sample.ofFailures(Math.exp(1), Math.exp(2), Math.exp(4), Math.exp(5));
    Fit fit = Calibration.withCuts(MaximumLikelihood.of(Family.LOGNORMAL).fit(sample));
    double half = 3.1824463 * Math.sqrt(10.0 / 3 / 4);
    Estimate mu = fit.estimate(Measure.parameter("mu"));
    assertClose(mu.calibratedInterval().orElseThrow(), 3 - half, 3 + half, 1e-3);
    assertThat(mu.fuzzy().cut(0.05).upper()).isCloseTo(3 + half, within(1e-4));
    assertThat(mu.interval().orElseThrow().width()).isLessThan(1.5 * half);
    Fixtures.assertNested(mu.fuzzy());
  }

  /** Without a matching posterior, or a family, the interval still holds the profile's. */
  @ParameterizedTest
  @CsvSource({"weibull, 8", "gamma, 0", "weibull, 0"})
  void noEndFallsInsideTheProfile(String model, int entry) {
    Sample sample =
        Fixtures.csv(
            "time,status,entry\n"
                + "20,F,E\n[30;45],F,E\n52,F,E\n61,F,E\n70,S,E\n".replace("E", "" + entry));
    Estimate life =
        Calibration.of(MaximumLikelihood.of(LifeModel.of(model)).fit(sample))
            .estimate(Measure.life(0.1));
    Interval profile = life.interval().orElseThrow();
    Interval calibrated = life.calibratedInterval().orElseThrow();
    assertThat(calibrated.hull(profile)).isEqualTo(calibrated).isNotEqualTo(profile);
  }

  /**
   * The profile's lower ends miss about 12% of the time here; 6% is four standard errors above
   * 2.5%.
   */
  @Test
  void eachEndSeldomMissesWithThreeFailures() {
    assertThat(Arrays.stream(FewFailures.COMPLETE.misses(3, 300)).max().orElseThrow())
        .isBetween(0.01, 0.06);
  }
}
