package org.fuzzylife.report;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import org.fuzzylife.Internal;
import org.fuzzylife.analysis.Analysis;
import org.fuzzylife.analysis.Comparison;
import org.fuzzylife.analysis.Ramp;
import org.fuzzylife.gof.Empirical;

/** Writes the sections of {@code analyze}. */
@Internal
public final class AnalysisSections {
  private static final Map<String, String> PART_NAMES =
      Map.of("bayes", "Bayes was", "gof", "The tests were");

  private AnalysisSections() {}

  /**
   * Adds every section of an analysis. The ranking is added if asked for, or if the fit is
   * rejected.
   */
  public static void add(
      ObjectNode document, Analysis analysis, Optional<Ramp> ramp, Query query, boolean ranked) {
    FitSections.fit(document, analysis.fit(), query);
    analysis.posterior().ifPresent(posterior -> BayesSection.add(document, posterior, query));
    analysis.tests().ifPresent(tests -> FitSections.gof(document, tests));
    if (ranked || document.at("/gof/rejected").asBoolean()) {
      RankingSection.add(document, analysis.ranking(), query);
    }
    comparison(document, analysis, ramp, query);
    ramp.ifPresent(
        present ->
            fuzzyReliability(document.putObject("fuzzy_reliability"), analysis, present, query));
    analysis
        .omitted()
        .forEach(
            (part, why) -> {
              document.withObjectProperty("omitted").put(part, why);
              Json.warn(document, List.of(PART_NAMES.get(part) + " left out. " + why));
            });
  }

  private static void comparison(
      ObjectNode document, Analysis analysis, Optional<Ramp> ramp, Query query) {
    Comparison comparison = analysis.comparison();
    ArrayNode rows = document.putArray("comparison");
    Empirical empirical = comparison.empirical();
    for (Comparison.Line line : comparison.lines()) {
      ObjectNode row = rows.addObject().put("time", line.time());
      Json.put(row, "empirical", line.empirical());
      empirical
          .limits(line.time(), analysis.fit().level())
          .ifPresent(limits -> row.set("empirical_interval", Json.interval(limits)));
      if (!analysis.fit().sample().isExact()
          && !query.alphas().isEmpty()
          && !Double.isNaN(line.empirical())) {
        row.set("empirical_cuts", Json.cuts(empirical.band(line.time()), query.alphas()));
      }
      Json.put(row, "mle", line.mle());
      Json.put(row, "bayes", line.bayes());
      ramp.ifPresent(present -> row.put("membership", present.membership(line.time())));
    }
    ObjectNode summary =
        document
            .putObject("comparison_summary")
            .put("empirical_method", empirical.method())
            .put("conditional_on", empirical.conditionalOn());
    Json.warn(document, empirical.warnings());
    Json.put(summary, "rms_mle", comparison.rmsDistance(Comparison.Line::mle));
    Json.put(summary, "rms_bayes", comparison.rmsDistance(Comparison.Line::bayes));
  }

  private static void fuzzyReliability(
      ObjectNode section, Analysis analysis, Ramp ramp, Query query) {
    section.set("ramp", Json.numbers(ramp.from(), ramp.to()));
    method(section.putObject("mle"), analysis.fit().lifetime()::reliability, ramp, query);
    analysis
        .posterior()
        .ifPresent(
            posterior ->
                method(section.putObject("bayes"), posterior.meanReliability(), ramp, query));
  }

  private static void method(
      ObjectNode node, DoubleUnaryOperator survival, Ramp ramp, Query query) {
    ArrayNode levels =
        Json.put(node, "reliability", ramp.reliability(survival)).putArray("by_alpha");
    for (double alpha : query.alphas()) {
      ObjectNode level = levels.addObject().put("alpha", alpha).put("time", ramp.time(alpha));
      Json.put(
          Json.put(level, "probability", ramp.probability(survival, alpha)),
          "weighted_probability",
          ramp.weighted(survival, alpha));
    }
  }
}
