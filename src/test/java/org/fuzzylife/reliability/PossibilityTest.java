package org.fuzzylife.reliability;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.fuzzylife.Fixtures.assertClose;

import java.util.SplittableRandom;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.fuzzylife.fuzzy.FuzzyNumber;
import org.junit.jupiter.api.Test;

class PossibilityTest {
  private static Possibility table(
      Possibility.Column column, Possibility.Time time, double... values) {
    return Possibility.of(
        column, IntStream.range(0, values.length).asDoubleStream().toArray(), values, time);
  }

  /** Alburaikan et al. 2022, Tables 1 and 3; the mean's 4.018 there is a misprint. */
  @Test
  void alburaikanTables() {
    Possibility first =
        table(
            Possibility.Column.POSSIBILITY,
            Possibility.Time.DISCRETE,
            0,
            .1,
            .3,
            .7,
            .9,
            1,
            .8,
            .7,
            .4,
            .1,
            0);
    assertThat(IntStream.range(0, 11).mapToDouble(first::survival).toArray())
        .containsExactly(new double[] {1, .9, .7, .3, .1, 0, 0, 0, 0, 0, 0}, within(1e-12));
    assertClose(first.failureRate(3), 4 / 7.0, 1e-12);
    assertClose(first.aged(2).survival(1), 3 / 7.0, 1e-12);
    assertClose(first.aged(2).cumulativeRate(2), 4 / 7.0 + 2 / 3.0, 1e-12);
    assertClose(
        table(
                Possibility.Column.SURVIVAL,
                Possibility.Time.DISCRETE,
                1,
                1,
                .85,
                .646,
                .381,
                .182,
                .045,
                .004,
                0,
                0)
            .meanFailureTime(),
        4.108,
        1e-12);
  }

  @Property(tries = 30, seed = "1")
  void rateToSurvivalToRateIsARoundTrip(@ForAll long seed) {
    double[] rates = new SplittableRandom(seed).doubles(8, 0.01, 0.9).toArray();
    double[] survival =
        IntStream.range(0, 8)
            .mapToDouble(
                table(Possibility.Column.FAILURE_RATE, Possibility.Time.DISCRETE, rates)::survival)
            .toArray();
    assertThat(
            IntStream.range(0, 8)
                .mapToDouble(
                    table(Possibility.Column.SURVIVAL, Possibility.Time.DISCRETE, survival)
                        ::failureRate)
                .toArray())
        .containsExactly(rates, within(1e-12));
  }

  /** By hand, from the straight or parabolic rising side. */
  @Test
  void continuousTime() {
    Possibility triangle =
        Possibility.of(FuzzyNumber.parse("tri(2,6,9)"), Possibility.Time.CONTINUOUS);
    assertClose(triangle.failureRate(4), 0.5, 1e-8);
    assertClose(triangle.meanFailureTime(), 4, 1e-10);
    assertClose(triangle.aged(4).meanFailureTime(), 1, 1e-10);
    assertClose(
        Possibility.of(FuzzyNumber.parse("pq(1,2,3,5,6)"), Possibility.Time.CONTINUOUS)
            .failureRate(1.5),
        0.5 / 0.875,
        1e-8);
    assertClose(
        Possibility.of(FuzzyNumber.parse("tri(2,6,9)"), Possibility.Time.DISCRETE)
            .meanFailureTime(),
        4.5,
        1e-12);
    assertClose(
        table(Possibility.Column.POSSIBILITY, Possibility.Time.CONTINUOUS, 0, 0.5, 0, 1)
            .meanFailureTime(),
        0.75 + 0.75 + 0.125,
        1e-12);
    assertClose(
        table(Possibility.Column.FAILURE_RATE, Possibility.Time.CONTINUOUS, 2, 2).meanFailureTime(),
        0.5,
        1e-8);
  }
}
