package org.fuzzylife.reliability;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.fuzzylife.Fixtures.assertClose;

import java.util.List;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import net.jqwik.api.constraints.IntRange;
import org.fuzzylife.distribution.Family;
import org.fuzzylife.fuzzy.FuzzyNumber;
import org.fuzzylife.fuzzy.Interval;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class FailureRateTest {
  private static final FuzzyNumber INITIAL = FuzzyNumber.parse("tri(0.9,1,1)");

  private static FailureRate rate(String literal, double power) {
    return FailureRate.powerLaw(FuzzyNumber.parse(literal), power);
  }

  /** Tavassoli, Shahpar and Hejazi 2017, Example 3.1, from its closed form. */
  @Test
  void theHukuharaSolutionDiverges() {
    FailureRate rate = rate("0.1", 0).withInitial(INITIAL);
    assertClose(
        rate.hukuharaReliability(10).cut(0.5),
        0.975 / Math.E - 0.025 * Math.E,
        0.975 / Math.E + 0.025 * Math.E,
        1e-8);
    assertClose(rate.hukuharaLimit(0.5), 18.3178, 3e-6);
    assertThat(rate.hukuharaLimit(1)).isInfinite();
    FailureRate fuzzy = rate("[0.1,0.4]", 1).withInitial(INITIAL);
    assertThat(fuzzy.hukuharaReliability(fuzzy.hukuharaLimit(0)).cut(0).lower())
        .isCloseTo(0, within(1e-9));
  }

  /** The same paper's Examples 4.1, 5.1, 6.1 and 6.2, from their closed forms. */
  @Test
  void tavassoliExamples() {
    assertClose(
        rate("0.1", 0).withInitial(INITIAL).model().reliability(10).cut(0.5),
        0.95 / Math.E,
        1 / Math.E,
        1e-8);
    assertClose(
        rate("1e-6", 0).withInitial(INITIAL).model().of(Measure.mttf()).cut(0.3),
        0.93e6,
        1e6,
        1e-8);
    FuzzyModel linear = rate("0.0003", 1).withInitial(FuzzyNumber.parse("tri(0.99,1,1)")).model();
    assertClose(linear.reliability(25).cut(0), 0.901405, 0.910510, 6e-7);
    assertClose(linear.of(Measure.mttf()).cut(0), 71.6365, 72.3601, 7e-7);
    assertClose(
        rate("0.775", 0)
            .withInitial(FuzzyNumber.parse("tri(0.99,1,1)"))
            .model()
            .reliability(5)
            .cut(0.5),
        0.995 * Math.exp(-3.875),
        Math.exp(-3.875),
        1e-8);
  }

  /** Alburaikan et al. 2022, Table 2, which truncates; its 0.737 and 0.285 are corrected. */
  @ParameterizedTest
  @CsvSource({
    "1,.927,.951",
    "2,.740,.818",
    "3,.509,.637",
    "4,.301,.449",
    "5,.153,.286",
    "6,.067,.165",
    "7,.025,.086",
    "8,.008,.040",
    "9,.002,.017"
  })
  void alburaikanTableTwo(double time, double lower, double upper) {
    Interval cut = rate("pq(0.05,0.1,0.12,0.15,0.2)", 1).model().reliability(time).cut(0.5);
    assertThat(new double[] {cut.lower(), cut.upper()})
        .containsExactly(new double[] {lower + 0.0005, upper + 0.0005}, within(0.0005));
  }

  /** Its Examples 1 to 3. */
  @Test
  void alburaikanExamples() {
    assertClose(
        rate("[0.1,0.15]", 0).model().reliability(4).cut(0.5),
        Math.exp(-0.6),
        Math.exp(-0.4),
        1e-8);
    assertClose(
        rate("[0.1,0.15]", 0).model().of(Measure.life(0.5)).cut(0.5),
        Math.log(2) / 0.15,
        Math.log(2) / 0.1,
        1e-8);
    FuzzyModel linear = rate("[0.1,0.15]", 1).model();
    assertClose(
        linear.of(Measure.life(0.5)).cut(0.5),
        Math.sqrt(Math.log(4) / 0.15),
        Math.sqrt(Math.log(4) / 0.1),
        1e-8);
    assertClose(linear.of(Measure.mttf()).cut(0.5), 3.2360, 3.9633, 2e-5);
    assertClose(linear.of(Measure.discreteMean()).cut(0.5), 3.7360, 4.4633, 2e-5);
    assertClose(
        rate("1e-4", 0).model().estimate(Measure.discreteMean()), -1 / Math.expm1(-1e-4), 1e-10);
  }

  @Property(tries = 25, seed = "1")
  void aWeibullHazardGivesTheWeibull(
      @ForAll @DoubleRange(min = 0.1, max = 12) double shape,
      @ForAll @IntRange(min = -6, max = 9) int decade) {
    double scale = Math.pow(10, decade);
    FuzzyModel solved = rate("" + shape / Math.pow(scale, shape), shape - 1).model();
    FuzzyModel closed =
        FuzzyModel.of(Family.WEIBULL, FuzzyNumber.exact(shape), FuzzyNumber.exact(scale));
    for (Measure measure :
        List.of(
            Measure.reliability(0.9 * scale),
            Measure.failures(1e-3 * scale),
            Measure.density(scale),
            Measure.mttf(),
            Measure.life(0.1))) {
      assertClose(solved.estimate(measure), closed.estimate(measure), 1e-8);
      assertClose(
          solved.atLeast(2, 3).aged(scale / 2).estimate(measure),
          closed.atLeast(2, 3).aged(scale / 2).estimate(measure),
          1e-8);
    }
  }

  /** The areas under the straight lines, and the integrals of the functions, are by hand. */
  @Test
  void tablesAndFunctions() {
    FuzzyModel bathtub =
        FailureRate.table(
                new double[] {0, 1, 5, 7},
                Stream.of("0.5", "[0.1,0.2]", "0.1", "0.9").map(FuzzyNumber::parse).toList())
            .model();
    assertClose(bathtub.of(Measure.failures(8)).cut(0), 2.6, 2.85, 1e-10);
    FuzzyNumber one = FuzzyNumber.exact(1);
    assertClose(
        FailureRate.of(one, time -> 2 + Math.sin(time)).model().estimate(Measure.failures(30)),
        61 - Math.cos(30),
        1e-8);
    assertClose(
        FailureRate.of(one, time -> time < 3 ? 0 : 2).model().estimate(Measure.failures(4)),
        2,
        1e-8);
    assertClose(
        FailureRate.of(one, time -> 3 / (1 + time)).model().estimate(Measure.mttf()), 0.5, 1e-8);
    assertClose(
        rate("2", 0).withInitial(FuzzyNumber.exact(0.1)).model().estimate(Measure.mttf()),
        0.05,
        1e-8);
  }

  @Test
  void anInfiniteMeanIsInfinite() {
    assertThat(rate("tri(0,1,2)", 0).model().of(Measure.mttf()).cut(0).upper()).isInfinite();
    assertThat(
            FailureRate.of(FuzzyNumber.exact(1), time -> 0.5 / (1 + time))
                .model()
                .estimate(Measure.mttf()))
        .isInfinite();
    assertThat(
            FailureRate.table(
                    new double[] {0, 1}, List.of(FuzzyNumber.exact(9), FuzzyNumber.exact(0)))
                .model()
                .estimate(Measure.mttf()))
        .isInfinite();
  }
}
