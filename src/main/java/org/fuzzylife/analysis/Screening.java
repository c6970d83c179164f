package org.fuzzylife.analysis;

import java.util.Map;
import java.util.Optional;
import org.fuzzylife.NoEstimateException;
import org.fuzzylife.analysis.result.Basis;
import org.fuzzylife.analysis.result.TestsResult;
import org.fuzzylife.data.Reductions;
import org.fuzzylife.data.Sample;
import org.fuzzylife.gof.GoodnessOfFit;
import org.fuzzylife.gof.Rounding;
import org.fuzzylife.mle.Fit;

/**
 * Looks for what would make a fit's results mislead: too few failures, a model that the records
 * reject, or rounded times. What it finds goes into the basis, and so governs every verdict.
 */
final class Screening {

  /** A quick test looks at about so many failure records, chosen at random. */
  private static final int MOST_FAILURES = 1000;

  private static final int LEAST_REPLICATES = 199;

  private Screening() {}

  /** Tests a fit that the user did not ask to have tested, just far enough to reject it or not. */
  static Optional<TestsResult> quickTest(Fit fit, Settings settings) {
    double significance = 1 - fit.level();
    Sample some = some(fit.sample(), settings.seed);
    try {
      return Optional.of(
          TestsResult.of(
              GoodnessOfFit.withDefaults()
                  .withReplicates(
                      (int)
                          Math.max(
                              LEAST_REPLICATES, Math.min(9999, Math.round(5 / significance) - 1)))
                  .withSeed(settings.seed)
                  .withEarlyStop(significance)
                  .test(some.size() < fit.sample().size() ? fit.estimator().fit(some) : fit)));
    } catch (NoEstimateException tooLittleToTest) {
      return Optional.empty();
    }
  }

  /**
   * The records, or a random part of them if they are many. The choice does not depend on their
   * order.
   */
  static Sample some(Sample sample, long seed) {
    if (sample.size() <= 2 * MOST_FAILURES) {
      return sample;
    }
    Sample merged = Reductions.mergedIfUseful(sample);
    long failures = failureRecords(merged);
    return failures <= 2 * MOST_FAILURES
        ? sample
        : Reductions.chosen(merged, (double) MOST_FAILURES / failures, seed);
  }

  private static long failureRecords(Sample sample) {
    if (sample.units() == sample.size()) {
      return sample.knownFailures();
    }
    long[] failures = {0};
    sample.forEach(row -> failures[0] += row.isFailure() ? 1 : 0);
    return failures[0];
  }

  /** Adds the cautions that a fit and its tests call for. */
  static void judge(Draft draft, Sample sample, Optional<TestsResult> tested) {
    // A test with too few replicates to reject must not let a wrong model give advice.
    tested
        .flatMap(
            tests ->
                tests.tests().couldReject(tests.significance()) || draft.settings.brief
                    ? Optional.of(tests)
                    : quickTest(tests.tests().fit(), draft.settings))
        .filter(TestsResult::rejected)
        .ifPresent(tests -> draft.basis = draft.basis.with(FitFindings.rejected(draft, tests)));
    FitFindings.fewFailures(sample.knownFailures())
        .ifPresent(few -> draft.basis = draft.basis.with(few));
    tested
        .flatMap(tests -> tests.tests().rounding())
        .filter(Rounding::isCoarse)
        .ifPresent(rounding -> draft.basis = draft.basis.with(rounded(rounding)));
  }

  private static Basis.Caution rounded(Rounding rounding) {
    return new Basis.Caution(
        Basis.Doubt.ROUNDED,
        "These look like "
            + rounding.describe()
            + ". The tests allow for that, but the estimates take the times as exact. Give"
            + " --rounded "
            + rounding.option()
            + rounding
                .otherOption()
                .map(other -> ", or --rounded " + other + " if that is how they were rounded")
                .orElse("")
            + ".",
        Map.of());
  }
}
