package org.fuzzylife.report;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.fuzzylife.Internal;
import org.fuzzylife.analysis.Design;
import org.fuzzylife.analysis.Study;
import org.fuzzylife.numeric.Numbers;

/** Writes {@code study}, and lays it out. */
@Internal
public final class StudySection {
  private StudySection() {}

  /** Adds what was simulated. */
  public static void start(ObjectNode document, Study study) {
    document
        .putObject("study_settings")
        .put("shape", study.truth().shape())
        .put("scale", Double.parseDouble(Numbers.rounded(study.truth().scale(), 14)))
        .put("time", study.time())
        .put("level", study.bayes().level())
        .put("replicates", study.replicates())
        .put("shape_prior", study.bayes().shapePrior().toString())
        .put("rate_prior", study.bayes().ratePrior().toString())
        .put("loss", study.bayes().loss().toString());
  }

  /** Adds the rows of one design, whose partition is described as the user gave it. */
  public static void add(
      ObjectNode document, Design design, String partition, List<Study.Result> results) {
    String name =
        (design.partition() == null ? "exact" : "partition " + partition)
            + (design.censoring() == 0
                ? ""
                : ", " + Page.percent(Json.number(design.censoring())) + " censored");
    for (Study.Result result : results) {
      ObjectNode row =
          document
              .withArrayProperty("study")
              .addObject()
              .put("design", name)
              .put("size", design.size())
              .put("censoring", design.censoring())
              .put("partition", partition)
              .put("method", result.method())
              .put("quantity", result.quantity())
              .put("truth", result.truth());
      figure(row, "bias", result.bias());
      figure(row, "mse", result.mse());
      figure(row, "coverage", result.coverage());
      figure(row, "width", result.width());
      row.put("no_estimate", result.noEstimate());
    }
  }

  private static void figure(ObjectNode row, String name, Study.Figure figure) {
    Json.put(Json.put(row, name, figure.value()), name + "_error", figure.error());
  }

  static void layOut(Page page, JsonNode document) {
    JsonNode settings = document.path("study_settings");
    if (settings.isMissingNode()) {
      return;
    }
    page.say(
        settings.get("replicates").asInt()
            + " samples of each size from a Weibull of shape "
            + Page.exact(settings.get("shape"))
            + " and scale "
            + Page.exact(settings.get("scale"))
            + ". Priors: shape "
            + settings.get("shape_prior").asText()
            + ", rate "
            + settings.get("rate_prior").asText()
            + ". Coverage and median width are of "
            + Page.percent(settings.get("level"))
            + " intervals; Monte Carlo errors are in brackets.");
    Map<String, List<List<String>>> tables = new HashMap<>();
    for (JsonNode row : document.get("study")) {
      String quantity =
          row.get("quantity")
              .asText()
              .replace("reliability", "R(" + Page.exact(settings.get("time")) + ")");
      tables
          .computeIfAbsent(
              row.get("design").asText(),
              design -> {
                page.gap();
                page.say(Page.capital(design));
                return page.table(
                    List.of("size", "", "", "bias", "MSE", "coverage", "width", "no estimate"));
              })
          .add(
              List.of(
                  row.get("size").asText(),
                  FitPage.methodName(row),
                  quantity,
                  cell(row, "bias"),
                  cell(row, "mse"),
                  cell(row, "coverage"),
                  cell(row, "width"),
                  row.get("no_estimate").asText()));
    }
  }

  private static String cell(JsonNode row, String name) {
    return row.get(name).isNumber()
        ? Numbers.rounded(row.get(name).asDouble(), 3)
            + " ("
            + Numbers.rounded(row.get(name + "_error").asDouble(Double.NaN), 1)
            + ")"
        : "-";
  }
}
