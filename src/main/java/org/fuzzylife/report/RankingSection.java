package org.fuzzylife.report;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.fuzzylife.Internal;
import org.fuzzylife.analysis.Ranking;
import org.fuzzylife.mle.Fit;
import org.fuzzylife.model.LifeModel;

/** Writes {@code ranking}, and lays it out. */
@Internal
public final class RankingSection {
  /** A difference in AIC below this is no reason to prefer either distribution. */
  private static final double CLOSE = 2;

  private RankingSection() {}

  /** Adds the section. */
  public static void add(ObjectNode document, Ranking ranking, Query query) {
    ArrayNode rows = document.putArray("ranking");
    double best = ranking.entries().get(0).fit().map(Fit::aic).orElse(Double.NaN);
    for (Ranking.Entry entry : ranking.entries()) {
      ObjectNode row = rows.addObject().put("distribution", entry.family().key());
      entry
          .fit()
          .ifPresent(
              fit -> {
                Json.put(Json.put(row, "log_likelihood", fit.logLikelihood()), "aic", fit.aic());
                Json.put(Json.put(row, "bic", fit.bic()), "delta_aic", fit.aic() - best);
                Quantities.ofFit(row, fit.lifeModel(), query)
                    .fill(
                        measure -> Json.put(Json.object(), "estimate", measure.at(fit.lifetime())));
              });
      entry.tests().ifPresent(tests -> row.set("gof", FitSections.tests(tests)));
      if (!entry.reason().isEmpty()) {
        row.put(entry.fit().isPresent() ? "gof_error" : "error", entry.reason());
      }
    }
    ranking.entries().get(0).tests().ifPresent(tests -> Json.warn(document, tests.warnings()));
  }

  static String title(JsonNode row) {
    return LifeModel.of(row.path("distribution").asText()).title();
  }

  static void layOut(Page page, JsonNode document) {
    JsonNode ranking = document.path("ranking");
    if (ranking.isEmpty()) {
      return;
    }
    boolean tested = ranking.valueStream().anyMatch(row -> row.has("gof"));
    List<String> heading =
        new ArrayList<>(
            List.of(
                "Distribution",
                "AIC",
                "above best",
                "BIC",
                Page.lifeName(ranking.at("/0/lives/0"))));
    heading.addAll(tested ? List.of("KS p", "AD p", "chi-sq p") : List.of());
    List<List<String>> rows = page.table(heading);
    for (JsonNode row : ranking) {
      List<String> cells = new ArrayList<>(List.of(title(row)));
      if (row.has("error")) {
        cells.add("not fitted");
      } else {
        Stream.of("aic", "delta_aic", "bic")
            .map(key -> String.format(Locale.ROOT, "%.2f", row.path(key).asDouble()))
            .forEach(cells::add);
        cells.add(Page.estimate(row.at("/lives/0")));
        Stream.of("ks", "ad", "chi_square")
            .filter(test -> tested)
            .map(test -> Page.number(row.path("gof").path(test).path("p_value")))
            .forEach(cells::add);
      }
      rows.add(cells);
    }
    page.gap();
    page.say(verdict(ranking));
    Map<String, List<String>> reasons = new LinkedHashMap<>();
    ranking
        .valueStream()
        .filter(row -> row.has("error") || row.has("gof_error"))
        .forEach(
            row ->
                reasons
                    .computeIfAbsent(
                        row.path(row.has("error") ? "error" : "gof_error").asText(),
                        reason -> new ArrayList<>())
                    .add(title(row)));
    reasons.forEach(
        (reason, names) -> page.say(Page.capital(String.join(", ", names)) + ": " + reason));
  }

  static String verdict(JsonNode ranking) {
    JsonNode best = ranking.get(0);
    String rivals =
        ranking
            .valueStream()
            .skip(1)
            .filter(row -> row.path("delta_aic").asDouble(CLOSE) < CLOSE)
            .map(RankingSection::title)
            .collect(Collectors.joining(", "));
    return "The "
        + title(best)
        + " has the lowest AIC"
        + (rivals.isEmpty() ? "." : "; the records cannot tell it from: " + rivals + ".")
        + (best.at("/gof/rejected").asBoolean()
            ? " The Anderson-Darling test rejects even this one; look for mixed failure modes."
            : "");
  }
}
