package org.fuzzylife.analysis;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import org.fuzzylife.analysis.result.Census;
import org.fuzzylife.analysis.result.PossibilityResult;
import org.fuzzylife.analysis.result.Wording;
import org.fuzzylife.numeric.Numbers;

/**
 * Draws every conclusion of a result. The order is that of the evidence: the records, whether the
 * model fits them, what the model says, and what to do. So a step can give way to what an earlier
 * one found, and every format follows.
 */
final class Findings {
  private Findings() {}

  /** The findings in the order of their topics, which puts the decision first. */
  static List<Finding> of(Result result) {
    List<Finding> found = new ArrayList<>();
    result.census().ifPresent(census -> found.add(records(result, census)));
    result.testsResult().ifPresent(tests -> found.add(FitFindings.verdict(result, tests)));
    if (!result.ranked().isEmpty()) {
      found.add(FitFindings.lowestAic(result.ranked()));
    }
    result.fitted().flatMap(LifeFindings::ageing).ifPresent(found::add);
    found.addAll(LifeFindings.lives(result));
    LifeFindings.extremes(result.groups()).ifPresent(found::add);
    result.plan().ifPresent(plan -> found.addAll(PlanFindings.of(plan)));
    result.study().ifPresent(study -> found.add(coverage(study)));
    result.possibility().ifPresent(law -> found.add(meanFailureTime(law)));
    return found.stream().sorted(Comparator.comparing(Finding::topic)).toList();
  }

  private static Finding records(Result result, Census census) {
    String groups =
        result
            .grouping()
            .map(
                grouping ->
                    ", in "
                        + Numbers.counted(
                            result.groups().size(),
                            grouping.failureModes() ? "failure mode" : "group"))
            .orElse("");
    return new Finding(
            Finding.Topic.RECORDS,
            "records",
            "The records cover "
                + Numbers.counted(census.units(), "unit")
                + ", of which "
                + census.failures()
                + " failed"
                + groups
                + ".")
        .with("units", (double) census.units())
        .with("failures", (double) census.failures());
  }

  private static Finding coverage(StudyResult study) {
    DoubleSummaryStatistics mle = coverage(study, "mle");
    DoubleSummaryStatistics bayes = coverage(study, "bayes");
    double level = study.study().bayes().level();
    return new Finding(
            Finding.Topic.STUDY,
            "coverage",
            "The "
                + Wording.percent(level)
                + " intervals held the true value: the MLE's in "
                + span(mle)
                + ", and Bayes's in "
                + span(bayes)
                + " of the samples.")
        .with("level", level)
        .with("mle_least", mle.getMin())
        .with("mle_most", mle.getMax())
        .with("bayes_least", bayes.getMin())
        .with("bayes_most", bayes.getMax());
  }

  private static DoubleSummaryStatistics coverage(StudyResult study, String method) {
    return study.rows().stream()
        .map(StudyResult.Row::result)
        .filter(row -> row.method().equals(method))
        .mapToDouble(row -> row.coverage().value())
        .filter(Double::isFinite)
        .summaryStatistics();
  }

  private static String span(DoubleSummaryStatistics shares) {
    return shares.getCount() == 0
        ? "none"
        : Numbers.rounded(100 * shares.getMin(), 3)
            + "% to "
            + Numbers.rounded(100 * shares.getMax(), 3)
            + "%";
  }

  private static Finding meanFailureTime(PossibilityResult law) {
    return new Finding(
            Finding.Topic.POSSIBILITY,
            "mean_failure_time",
            "The mean failure time is "
                + Wording.number(law.meanFailureTime())
                + ", from "
                + law.source()
                + ".")
        .with("estimate", law.meanFailureTime());
  }
}
