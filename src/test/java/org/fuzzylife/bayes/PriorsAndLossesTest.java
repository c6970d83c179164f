package org.fuzzylife.bayes;

import static org.assertj.core.api.Assertions.assertThat;
import static org.fuzzylife.Fixtures.SCALE;
import static org.fuzzylife.Fixtures.SHAPE;
import static org.fuzzylife.Fixtures.assertClose;

import java.util.stream.IntStream;
import org.apache.commons.math3.distribution.GammaDistribution;
import org.apache.commons.math3.special.Gamma;
import org.fuzzylife.Fixtures;
import org.fuzzylife.data.Sample;
import org.fuzzylife.fuzzy.FuzzyNumber;
import org.fuzzylife.fuzzy.Interval;
import org.fuzzylife.reliability.Measure;
import org.junit.jupiter.api.Test;

/**
 * With the shape fixed at 1, the rate's posterior is Gamma(A + failures, B + exposure), which gives
 * every expected value here.
 */
class PriorsAndLossesTest {
  private static final Sample RECORDS = Fixtures.records("3", "1", "8 S", "4");
  private static final Bayes EXPONENTIAL =
      Bayes.withDefaults().withShape(1).withRatePrior(GammaPrior.of(2, 10));

  @Test
  void lossesMatchTheirClosedForms() {
    Posterior posterior = EXPONENTIAL.fit(RECORDS);
    Summary reliability = posterior.summary(Measure.reliability(4));
    assertClose(
        reliability.under(Loss.precautionary()).orElseThrow(), Math.pow(26.0 / 34, 2.5), 1e-6);
    assertClose(
        reliability.under(Loss.generalEntropy(1)).orElseThrow(), Math.pow(22.0 / 26, 5), 1e-6);
    assertClose(
        posterior.summary(SCALE).under(Loss.generalEntropy(2)).orElseThrow(),
        26 / Math.sqrt(30),
        1e-6);
    double series =
        IntStream.range(0, 40)
            .mapToDouble(
                k -> Math.pow(-2, k) / Gamma.gamma(k + 1) * Math.pow(26.0 / (26 + 4 * k), 5))
            .sum();
    assertClose(reliability.under(Loss.linex(2)).orElseThrow(), -Math.log(series) / 2, 1e-6);
  }

  @Test
  void aMomentThatDoesNotExistIsMissingWithItsReason() {
    Posterior posterior = EXPONENTIAL.fit(RECORDS);
    assertThat(posterior.summary(Measure.reliability(27)).under(Loss.generalEntropy(1))).isEmpty();
    assertThat(posterior.summary(SCALE).whyMissing(Loss.linex(-1)).orElseThrow())
        .contains("heavy a tail");
    assertThat(
            Bayes.withDefaults()
                .fit(RECORDS)
                .summary(SCALE)
                .whyMissing(Loss.squaredError())
                .orElseThrow())
        .contains("infinite");
  }

  @Test
  void fuzzyHyperparametersGiveTheRangeOfTheEstimate() {
    GammaPrior prior =
        new GammaPrior(FuzzyNumber.triangular(1, 2, 4), FuzzyNumber.triangular(6, 10, 12));
    FuzzyNumber scale =
        EXPONENTIAL.withRatePrior(prior).fit(RECORDS).summary(SCALE).estimate().fuzzy();
    assertClose(scale.cut(0), 22.0 / 6, 28.0 / 3, 1e-5);
    assertClose(scale.cut(0.5), 24.0 / 5, 27 / 3.5, 1e-5);
    assertClose(scale.cut(1), 6.5, 6.5, 1e-5);
  }

  @Test
  void noPriorWithinAFuzzyOneFallsOutsideTheCutOnFuzzyRecords() {
    Sample sample = Fixtures.sample("reference/hard/ten-triangles.csv");
    Interval cut =
        Bayes.withDefaults()
            .withShapePrior(new GammaPrior(FuzzyNumber.exact(2), FuzzyNumber.triangular(1, 2, 4)))
            .fit(sample)
            .summary(SHAPE)
            .estimate()
            .fuzzy()
            .cut(0);
    for (double second : new double[] {1.1, 1.7, 3.9}) {
      assertThat(
              Bayes.withDefaults()
                  .withShapePrior(GammaPrior.of(2, second))
                  .fit(sample)
                  .summary(SHAPE)
                  .point())
          .isStrictlyBetween(cut.lower(), cut.upper());
    }
  }

  @Test
  void aRangeBecomesTheGammaWithThatCentral95Percent() {
    GammaPrior prior = GammaPrior.between(1.5, 3);
    GammaDistribution gamma =
        new GammaDistribution(prior.first().typical(), 1 / prior.second().typical());
    assertClose(gamma.cumulativeProbability(1.5), 0.025, 1e-8);
    assertClose(gamma.cumulativeProbability(3), 0.975, 1e-8);
  }

  @Test
  void worksWithNoFailuresUnderProperPriors() {
    Sample running = Fixtures.records("4 S", "6 S");
    assertClose(EXPONENTIAL.fit(running).summary(SCALE).point(), 20, 1e-3);
    assertThat(
            Bayes.withDefaults()
                .withShapePrior(GammaPrior.between(1.5, 3))
                .withRatePrior(GammaPrior.of(2, 200))
                .fit(running)
                .summary(SHAPE)
                .point())
        .isBetween(1.5, 3.0);
  }

  @Test
  void warnsWhenAPriorConflictsWithTheRecords() {
    Sample dental = Fixtures.sample("datasets/dental-ceramics.csv");
    assertThat(Bayes.withDefaults().withShapePrior(GammaPrior.between(3, 5)).fit(dental).warnings())
        .anyMatch(text -> text.contains("shape prior conflicts"));
    assertThat(
            Bayes.withDefaults().withShapePrior(GammaPrior.between(0.5, 2)).fit(dental).warnings())
        .isEmpty();
    assertThat(
            Bayes.withDefaults()
                .withRatePrior(GammaPrior.of(2, 1))
                .fit(Fixtures.sample("datasets/generator-fans.csv"))
                .warnings())
        .anyMatch(text -> text.contains("rate prior conflicts"));
  }
}
