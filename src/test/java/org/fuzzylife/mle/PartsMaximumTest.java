package org.fuzzylife.mle;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.fuzzylife.Fixtures.assertClose;

import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.fuzzylife.Fixtures;
import org.fuzzylife.NoEstimateException;
import org.fuzzylife.data.Observation;
import org.fuzzylife.data.Sample;
import org.fuzzylife.fuzzy.FuzzyNumber;
import org.fuzzylife.fuzzy.Interval;
import org.fuzzylife.model.LifeModel;
import org.fuzzylife.reliability.Measure;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The expected maxima and profile intervals are those of a multi-start SciPy likelihood. */
class PartsMaximumTest {
  private static final double DIGITS = 1e-5;

  private static Fit fit(String model, String file) {
    return MaximumLikelihood.of(LifeModel.of(model)).fit(Fixtures.sample("reference/" + file));
  }

  private static void assertMaximum(Fit fit, double logLikelihood, double... parameters) {
    assertClose(fit.logLikelihood(), logLikelihood, 1e-7);
    for (int i = 0; i < parameters.length; i++) {
      Measure parameter = Measure.parameter(fit.lifeModel().parameters().get(i));
      assertClose(parameter.at(fit.lifetime()), parameters[i], DIGITS);
    }
  }

  private static Interval interval(Fit fit, Measure measure) {
    return fit.estimate(measure).interval().orElseThrow();
  }

  @Test
  void aMixtureOfFuzzyRecords() {
    Fit fit = fit("weibull-mixture", "fuzzy-mixture.csv");
    assertMaximum(fit, -572.40087, 1.1770417, 112.66871, 5.0420172, 895.09976, 0.28179268);
    assertClose(interval(fit, Measure.parameter("shape2")), 4.1931172, 5.965173, DIGITS);
    assertClose(interval(fit, Measure.parameter("fraction")), 0.22049331, 0.34941547, DIGITS);
    assertClose(interval(fit, Measure.reliability(500)), 0.61797795, 0.74132075, DIGITS);
  }

  @Test
  void aWeakBatchOfFuzzyRecords() {
    Fit fit = fit("weibull-limited", "fuzzy-limited.csv");
    assertMaximum(fit, -316.34487, 1.6424591, 100.92647, 0.23334913);
    assertClose(interval(fit, Measure.parameter("fraction")), 0.18787827, 0.2833547, DIGITS);
    assertClose(interval(fit, Measure.reliability(150)), 0.75473966, 0.84224055, DIGITS);
  }

  @Test
  void aBathtubOfExactTimes() {
    Fit fit = fit("weibull-mixture", "bathtub.csv");
    assertMaximum(fit, -656.89696, 0.60440804, 29.237194, 5.8650643, 989.2576, 0.3021494);
  }

  /** As triangles narrow, their maximum tends to that of the exact times. */
  @Test
  void manyNarrowTrianglesHaveTheSameMaximum() {
    Sample.Builder triangles = Sample.builder();
    for (Observation exact : Fixtures.observations(Fixtures.sample("reference/bathtub.csv"))) {
      double time = exact.time().typical();
      triangles.add(
          Observation.failure(FuzzyNumber.triangular(0.9999 * time, time, 1.0001 * time)));
    }
    Fit fit = MaximumLikelihood.of(LifeModel.of("weibull-mixture")).fit(triangles.build());
    assertClose(Measure.parameter("shape2").at(fit.lifetime()), 5.8650643, DIGITS);
    assertClose(Measure.parameter("fraction").at(fit.lifetime()), 0.3021494, DIGITS);
  }

  @Test
  void twoCauses() {
    Fit fit = fit("weibull-competing", "two-causes.csv");
    assertMaximum(fit, -729.389283);
    assertClose(interval(fit, Measure.reliability(200)), 0.676402, 0.819942, DIGITS);
  }

  /** Under the naming by scale, SciPy finds a fraction of 0.6175 within the region. */
  @Test
  void partsThatCanChangePlacesKeepBothNamingsInTheirIntervals() {
    Fit fit = fit("weibull-mixture", "two-maxima.csv");
    assertMaximum(fit, -379.6901459);
    assertThat(interval(fit, Measure.parameter("fraction")).upper()).isGreaterThan(0.6175);
    assertThat(interval(fit, Measure.parameter("scale2")).upper())
        .isGreaterThanOrEqualTo(interval(fit, Measure.parameter("scale1")).upper());
  }

  /** A part on the lone failure would have no limit to its likelihood. */
  @Test
  void aLoneFailureGetsNoPartOfItsOwn() {
    DoubleStream quantiles =
        IntStream.range(0, 30).mapToDouble(i -> 100 * Math.pow(-Math.log((i + 0.5) / 30), 0.25));
    Sample sample =
        Sample.ofFailures(DoubleStream.concat(DoubleStream.of(20), quantiles).toArray());
    assertThatThrownBy(() -> MaximumLikelihood.of(LifeModel.of("weibull-mixture")).fit(sample))
        .isInstanceOf(NoEstimateException.class)
        .hasMessageContaining("cannot separate");
  }

  /** SciPy's single Weibull comes within 1.61 of either maximum, and so lies in the 95% region. */
  @ParameterizedTest
  @CsvSource({"weibull-mixture, shape1 scale1 shape2 scale2", "weibull-competing, shape1 shape2"})
  void aPartThatMayVanishHasNoLimits(String model, String parameters) {
    Fit fit = fit(model, "one-weibull.csv");
    assertThat(fit.logLikelihood() + 311.1762988).isBetween(0.0, 1.61);
    for (String name : parameters.split(" ")) {
      assertThat(interval(fit, Measure.parameter(name)))
          .as(name)
          .isEqualTo(new Interval(0, Double.POSITIVE_INFINITY));
    }
  }

  /**
   * The ends are those of SLSQP from 25 starts. A mixture's are wider there, through parts on a few
   * failures.
   */
  @Test
  void reliabilityKeepsItsLimitsWhereAPartMayVanish() {
    Fit causes = fit("weibull-competing", "one-weibull.csv");
    assertClose(interval(causes, Measure.reliability(50)), 0.677533, 0.851301, DIGITS);
    assertClose(interval(causes, Measure.reliability(120)), 0.161063, 0.344274, DIGITS);
    Interval mixed = interval(fit("weibull-mixture", "one-weibull.csv"), Measure.reliability(50));
    assertThat(mixed.lower()).isBetween(0.653493, 0.7);
    assertThat(mixed.upper()).isBetween(0.85, 0.891640);
  }

  /** The mean is finite only if every unit can fail, so its lower limit is the Weibull's own. */
  @Test
  void aWeakBatchThatIsAllTheUnitsHasTheWeibullsLeastMean() {
    Interval mean = interval(fit("weibull-limited", "one-weibull.csv"), Measure.mttf());
    assertClose(
        mean.lower(), interval(fit("weibull", "one-weibull.csv"), Measure.mttf()).lower(), DIGITS);
    assertThat(mean.upper()).isInfinite();
  }

  /** The end is that of a profile by SciPy's Nelder-Mead. */
  @Test
  void aSearchLeavesThePlateauOnWhichEveryUnitCanFail() {
    Sample.Builder inspected = Sample.builder();
    int[] failed = {3, 4, 2};
    for (int year = 1; year <= failed.length; year++) {
      inspected.add(
          new Observation(FuzzyNumber.interval(year - 1, year), true, failed[year - 1], 0));
      inspected.add(new Observation(FuzzyNumber.exact(year), false, 50 + 10 * year, 0));
    }
    Fit fit = MaximumLikelihood.of(LifeModel.of("weibull-limited")).fit(inspected.build());
    assertClose(interval(fit, Measure.life(0.1)).lower(), 2.6710705, DIGITS);
  }
}
