package org.fuzzylife.gof;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.fuzzylife.Fixtures.assertClose;
import static org.fuzzylife.Fixtures.assertNested;
import static org.fuzzylife.Fixtures.csv;
import static org.fuzzylife.Fixtures.observations;
import static org.fuzzylife.Fixtures.records;
import static org.fuzzylife.Fixtures.sample;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.DoubleStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.fuzzylife.Fixtures;
import org.fuzzylife.data.Observation;
import org.fuzzylife.fuzzy.FuzzyNumber;
import org.junit.jupiter.api.Test;

class EmpiricalTest {
  /** From R's survfit, with conf.type = "log-log". */
  @Test
  void kaplanMeierMatchesR() {
    Empirical fans = Empirical.of(sample("datasets/generator-fans.csv"));
    assertThat(DoubleStream.of(1000, 2500, 5000, 8750).map(fans::reliability).toArray())
        .containsExactly(
            new double[] {0.9857142857, 0.8906218487, 0.8272342445, 0.7070378158}, within(1e-10));
    assertClose(fans.limits(5000, 0.95).orElseThrow(), 0.69861673569, 0.90456394116, 1e-9);
    assertThat(fans.reliability(20_000)).isNaN();
    Empirical late =
        Empirical.of(
            csv("entry,time,status\n0,3,F\n0,5,F\n2,4,S\n3,9,F\n1,7,F\n5,8,F\n4,10,S\n6,12,F\n"));
    assertClose(late.reliability(7), 0.45, 1e-12);
    assertClose(late.limits(7, 0.95).orElseThrow(), 0.081834496427, 0.77512235279, 1e-9);
  }

  /**
   * With one inspection of each unit the estimate is the isotonic regression of the failed shares
   * (Ayer et al. 1955).
   */
  @Test
  void turnbullPoolsAdjacentViolators() {
    Empirical estimate =
        Empirical.of(
            csv("time,status,count\n<1,F,1\n1,S,9\n<2,F,5\n2,S,5\n<3,F,3\n3,S,7\n<4,F,8\n4,S,2\n"));
    assertThat(DoubleStream.of(1, 2, 3, 4).map(estimate::reliability).toArray())
        .containsExactly(new double[] {0.9, 0.6, 0.6, 0.2}, within(1e-6));
    assertThat(estimate.warnings()).isEmpty();
  }

  /**
   * By hand: masses p and 1 - p at the peaks give the likelihood (1 + p)^3 (2 - p)^2, which is
   * greatest at p = 0.8.
   */
  @Test
  void twoOverlappingTriangles() {
    assertClose(Empirical.of(csv("time,count\n3±2,3\n4±2,2\n")).reliability(3.5), 0.2, 1e-5);
  }

  @Property(tries = 20, seed = "1")
  void hairlineRecordsGiveKaplanMeier(@ForAll long seed) {
    List<Observation> exact =
        new ArrayList<>(
            observations(Watch.SUSPENDED.draw(Watch::weibull, 20, new SplittableRandom(seed))));
    exact.addAll(
        observations(Watch.LATE_ENTRY.draw(Watch::weibull, 20, new SplittableRandom(seed + 1))));
    Empirical vague =
        Empirical.of(
            Fixtures.of(
                exact.stream()
                    .map(
                        one ->
                            new Observation(
                                FuzzyNumber.parse(one.time() + "±1e-6%"),
                                one.failed(),
                                1,
                                one.entry()))
                    .toList()));
    for (double time : new double[] {30, 70, 110}) {
      assertClose(
          vague.reliability(time), Empirical.of(Fixtures.of(exact)).reliability(time), 1e-5);
    }
  }

  @Property(tries = 20, seed = "2")
  void everyMixtureConvergesAndItsBandIsNested(@ForAll long seed) {
    Empirical estimate = Empirical.of(Fixtures.mixed(seed, 60, 1));
    assertThat(estimate.warnings()).isEmpty();
    assertThat(Arrays.stream(estimate.times()).map(time -> -estimate.reliability(time)).toArray())
        .isSorted();
    assertNested(estimate.band(80));
  }

  /** By counting: the records that may, and that must, lie beyond 10. */
  @Test
  void theBandCountsTheEndsOfTheCuts() {
    FuzzyNumber band = Empirical.of(records("tri(5,8,11)", "tri(8,11,14)", "20", "3")).band(10);
    assertClose(band.cut(0), 0.25, 0.75, 1e-12);
    assertClose(band.cut(0.5), 0.25, 0.5, 1e-12);
    assertClose(band.cut(1), 0.5, 0.5, 1e-12);
  }
}
