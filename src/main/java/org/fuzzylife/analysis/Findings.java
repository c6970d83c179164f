package org.fuzzylife.analysis;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.fuzzylife.analysis.result.Basis;
import org.fuzzylife.analysis.result.Census;
import org.fuzzylife.analysis.result.Effects;
import org.fuzzylife.analysis.result.PossibilityResult;
import org.fuzzylife.analysis.result.Wording;
import org.fuzzylife.numeric.Numbers;

/**
 * Draws every conclusion of a result. The order is that of the evidence: the records, whether the
 * model fits them, what the model says, and what to do. So a step can give way to what an earlier
 * one found, and every format follows.
 */
final class Findings {
  private static final Set<String> FIRST =
      Set.of("model_rejected", "better_model", "no_model_fits");

  private Findings() {}

  /** The findings: a rejection of the model, and then by topic, which puts the decision first. */
  static List<Finding> of(Result result) {
    List<Finding> found = new ArrayList<>();
    result
        .census()
        .filter(census -> result.assets() == 0)
        .ifPresent(census -> found.add(records(result, census)));
    result
        .returns()
        .ifPresent(returns -> found.addAll(ReturnFindings.outOfLine(returns, result.level())));
    Basis basis = result.basis();
    basis.cautions().forEach(caution -> found.add(Finding.of(caution)));
    result
        .testsResult()
        .filter(tests -> !tests.rejected())
        .map(FitFindings::standing)
        .ifPresent(found::add);
    if (!result.ranked().isEmpty()) {
      FitFindings.lowestAic(result.models(), result.partsTest(), 1 - result.level())
          .ifPresent(found::add);
    }
    result.fitted().flatMap(fitted -> LifeFindings.ageing(fitted, basis)).ifPresent(found::add);
    if (result.plan().isEmpty()) {
      found.addAll(LifeFindings.lives(result));
    }
    if (basis.cautions().isEmpty()) {
      found.addAll(inGroups(result.groups()));
    }
    found.addAll(result.madeAlong());
    Arrays.stream(Effects.Of.values())
        .flatMap(part -> result.effects(part).stream())
        .findFirst()
        .ifPresent(effects -> found.addAll(EffectFindings.of(result, effects, result.level())));
    found.addAll(PartFindings.of(result));
    LifeFindings.extremes(result.groups()).ifPresent(found::add);
    result.plan().ifPresent(plan -> found.addAll(PlanFindings.of(plan, basis)));
    result.plan().ifPresent(plan -> found.addAll(ReturnFindings.costs(plan, basis)));
    result.study().ifPresent(study -> found.add(coverage(study)));
    result.possibility().ifPresent(law -> found.add(meanFailureTime(law)));
    return found.stream()
        .sorted(
            Comparator.comparing((Finding finding) -> !FIRST.contains(finding.code()))
                .thenComparing(Finding::topic))
        .toList();
  }

  /** Names the groups that each doubt concerns. */
  private static List<Finding> inGroups(Map<String, Result> groups) {
    List<Finding> found = new ArrayList<>();
    for (Basis.Doubt doubt : Basis.Doubt.values()) {
      List<String> names =
          groups.keySet().stream()
              .filter(name -> Objects.requireNonNull(groups.get(name)).basis().has(doubt))
              .toList();
      String text =
          switch (doubt) {
            case MODEL_REJECTED -> "The model is rejected, so do not rely on its numbers, in ";
            case FEW_FAILURES -> "There are few failures, so go by the intervals, in ";
            case ASSETS_DIFFER ->
                "The assets differ among themselves, so the intervals are too narrow, in ";
            case ROUNDED -> "The times look rounded (see --rounded) in ";
          };
      if (!names.isEmpty()) {
        found.add(
            Finding.of(
                new Basis.Caution(
                    doubt,
                    text + Groups.listed(names) + ".",
                    Map.of("groups", (double) names.size()))));
      }
    }
    return found;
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
