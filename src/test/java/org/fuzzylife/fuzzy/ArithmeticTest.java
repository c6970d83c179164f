package org.fuzzylife.fuzzy;

import static org.assertj.core.api.Assertions.assertThat;
import static org.fuzzylife.Fixtures.assertClose;
import static org.fuzzylife.Fixtures.observations;

import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.fuzzylife.Fixtures;
import org.fuzzylife.data.Observation;
import org.junit.jupiter.api.Test;

/** Expected values are interval arithmetic, by hand. */
class ArithmeticTest {
  private static final FuzzyNumber WIDE = FuzzyNumber.parse("tri(-1,2,6)");
  private static final FuzzyNumber NARROW = FuzzyNumber.parse("tri(1,2,3)");

  @Test
  void theFourOperations() {
    assertThat(Arithmetic.sum(WIDE, NARROW).cut(0.5)).isEqualTo(new Interval(2, 6.5));
    assertThat(Arithmetic.difference(WIDE, NARROW).cut(0)).isEqualTo(new Interval(-4, 5));
    assertThat(Arithmetic.product(WIDE, NARROW).cut(0)).isEqualTo(new Interval(-3, 18));
    assertThat(Arithmetic.scaled(WIDE, -2).cut(0)).isEqualTo(new Interval(-12, 2));
    assertThat(Arithmetic.scaled(FuzzyNumber.parse(">3"), 0).cut(0)).isEqualTo(new Interval(0, 0));
    assertClose(Arithmetic.distance(WIDE, NARROW), 3, 1e-12);
  }

  @Test
  void hukuharaDifferencesSayWhenTheyDoNotExist() {
    assertThat(Arithmetic.hukuharaDifference(WIDE, NARROW).orElseThrow().cut(0))
        .isEqualTo(new Interval(-2, 3));
    assertThat(Arithmetic.hukuharaDifference(NARROW, WIDE)).isEmpty();
    assertThat(Arithmetic.generalizedHukuharaDifference(NARROW, WIDE).orElseThrow().cut(0))
        .isEqualTo(new Interval(-3, 2));
    assertThat(
            Arithmetic.generalizedHukuharaDifference(
                FuzzyNumber.parse("tri(0,2,4)"), FuzzyNumber.parse("trap(0,1,2,3)")))
        .isEmpty();
  }

  @Property(tries = 30, seed = "1")
  void theHukuharaDifferenceUndoesASum(@ForAll long seed) {
    for (Observation one : observations(Fixtures.mixed(seed, 8, 1))) {
      assertThat(
              Arithmetic.distance(
                  Arithmetic.hukuharaDifference(Arithmetic.sum(NARROW, one.time()), one.time())
                      .orElse(WIDE),
                  NARROW))
          .isLessThan(1e-9);
    }
  }

  /**
   * For the ends sqrt(a) and 3 - 2a, the least-squares foot under a peak at 1 is 3 * (4/15) - 1/2.
   */
  @Test
  void nearestShapes() {
    FuzzyNumber curved = FuzzyNumber.ofCuts(alpha -> new Interval(Math.sqrt(alpha), 3 - 2 * alpha));
    assertClose(curved.nearestTriangle().cut(0), 3 * 4 / 15.0 - 0.5, 3, 2e-3);
    assertClose(curved.nearestTriangle().cut(1), 1, 1, 1e-12);
    assertThat(
            Arithmetic.distance(
                FuzzyNumber.parse("trap(1,2,4,7)").nearestTrapezoid(),
                FuzzyNumber.parse("trap(1,2,4,7)")))
        .isLessThan(1e-12);
  }
}
