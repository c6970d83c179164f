package org.fuzzylife.mle;

import static org.assertj.core.api.Assertions.assertThat;
import static org.fuzzylife.Fixtures.assertClose;

import org.fuzzylife.Fixtures;
import org.fuzzylife.fuzzy.FuzzyNumber;
import org.fuzzylife.fuzzy.Interval;
import org.fuzzylife.model.LifeModel;
import org.fuzzylife.reliability.Estimate;
import org.fuzzylife.reliability.FuzzyModel;
import org.fuzzylife.reliability.Measure;
import org.fuzzylife.reliability.Replacement;
import org.junit.jupiter.api.Test;

/**
 * Regions that are far from ellipsoids, in which a measure has several local extremes. Each
 * expected value is attained at a point that SciPy found, whose log-likelihood mpmath confirmed.
 */
class UnevenRegionsTest {
  private static Fit fit(String model, String file) {
    return MaximumLikelihood.of(LifeModel.of(model))
        .fit(Fixtures.sample("reference/uneven/" + file + ".csv"));
  }

  private static Interval interval(Fit fit, Measure measure) {
    return fit.estimate(measure).interval().orElseThrow();
  }

  @Test
  void aLifeIsGreatestOnTheWayToAnEndlessScale() {
    assertClose(interval(fit("weibull", "truncated"), Measure.life(0.1)).upper(), 529.1, 1e-4);
  }

  @Test
  void aProfileThatLeavesTheRegionMayComeBack() {
    assertThat(interval(fit("gengamma", "truncated-far-q"), Measure.parameter("q")).upper())
        .isInfinite();
  }

  @Test
  void aLifeIsLeastAtAFarQAndItsCutsAreNested() {
    Estimate life = fit("gengamma", "far-q").estimate(Measure.life(0.1));
    assertThat(life.interval().orElseThrow().lower()).isBetween(40.0, 43.1);
    for (int i = 0; i < 10; i++) {
      Interval outer = life.fuzzy().cut(i / 10.0);
      assertThat(outer.hull(life.fuzzy().cut((i + 1) / 10.0))).isEqualTo(outer);
    }
  }

  /** At a fraction of 1, shape 1.670134 and scale 1193.08, replacement at 690 pays. */
  @Test
  void aWeakBatchThatMayBeAllTheUnitsMayRepayReplacement() {
    Replacement costs =
        Replacement.of(Replacement.Policy.AGE, FuzzyNumber.exact(1), FuzzyNumber.exact(5));
    FuzzyModel model = fit("weibull-limited", "maybe-all-weak").model();
    assertThat(costs.age(model, 0.95).interval().orElseThrow().lower()).isLessThan(690);
  }
}
