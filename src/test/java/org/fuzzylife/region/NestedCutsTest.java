package org.fuzzylife.region;

import static org.assertj.core.api.Assertions.assertThat;

import org.fuzzylife.fuzzy.Interval;
import org.junit.jupiter.api.Test;

class NestedCutsTest {
  /**
   * Each search reaches 1 - alpha either way, but those near 0.1 and 0.25 find a branch that the
   * others miss.
   */
  private static Interval search(double alpha) {
    return new Interval(
        alpha == 0.25 ? -50 : alpha - 1, alpha == 0.1 ? Double.POSITIVE_INFINITY : 1 - alpha);
  }

  @Test
  void aBranchFoundAtOneLevelNeverLiesOutsideTheLowerLevels() {
    NestedCuts cuts = new NestedCuts(NestedCutsTest::search);
    assertThat(cuts.apply(1 - 0.95)).isEqualTo(new Interval(-0.95, Double.POSITIVE_INFINITY));
    assertThat(cuts.apply(0.03)).isEqualTo(new Interval(-0.97, Double.POSITIVE_INFINITY));
    assertThat(cuts.apply(0.25)).isEqualTo(new Interval(-0.8, 0.75));
    assertThat(cuts.apply(0.75)).isEqualTo(new Interval(-0.25, 0.25));
  }
}
