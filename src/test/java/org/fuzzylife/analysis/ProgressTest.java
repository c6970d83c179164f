package org.fuzzylife.analysis;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.IntStream;
import org.fuzzylife.Fixtures;
import org.fuzzylife.bayes.Bayes;
import org.fuzzylife.bayes.GammaPrior;
import org.fuzzylife.data.Observation;
import org.fuzzylife.data.Sample;
import org.fuzzylife.distribution.Family;
import org.fuzzylife.fuzzy.FuzzyNumber;
import org.fuzzylife.mle.MaximumLikelihood;
import org.junit.jupiter.api.Test;

class ProgressTest {
  private static final Sample RECORDS =
      Fixtures.of(
          IntStream.rangeClosed(1, 40)
              .mapToObj(i -> Observation.failure(FuzzyNumber.triangular(0.9 * i, i, 1.1 * i)))
              .toList());

  /** Each task's steps that were left at its furthest report. */
  private static Map<String, Long> left(Request request) {
    Map<String, Long> left = new ConcurrentHashMap<>();
    request
        .withRecords(RECORDS)
        .withProgress((task, done, total) -> left.merge(task, total - done, Math::min))
        .run();
    return left;
  }

  @Test
  void extensionCutsReportEachLevel() {
    assertThat(left(Request.fit().with(MaximumLikelihood.of(Family.WEIBULL).withExtensionCuts())))
        .containsEntry("extension cuts", 0L)
        .containsEntry("intervals and cuts", 0L);
  }

  @Test
  void fuzzyPriorsReportEachPosterior() {
    GammaPrior prior = new GammaPrior(FuzzyNumber.triangular(3, 4, 5), FuzzyNumber.exact(2));
    assertThat(left(Request.bayes().with(Bayes.withDefaults().withShapePrior(prior))))
        .containsEntry("fuzzy priors", 0L)
        .containsEntry("intervals and cuts", 0L);
  }
}
