package org.fuzzylife.report;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Lays out fuzzy quantities with their cuts. */
final class PredictionPage {
  /** More levels than this are cut down to the first, middle and last. */
  private static final int MOST_LEVELS = 4;

  private static final List<List<String>> AT_TIME =
      List.of(
          List.of("reliability", "R"),
          List.of("unreliability", "F"),
          List.of("density", "density"),
          List.of("hazard", "hazard"),
          List.of("failures", "failures"));

  private PredictionPage() {}

  static void add(Page page, JsonNode prediction) {
    if (!prediction.isObject()) {
      return;
    }
    page.gap();
    boolean aged = prediction.has("age");
    page.say(
        Page.capital(prediction.get("source").asText())
            + (prediction.has("system") ? "; system " + prediction.get("system").asText() : "")
            + (prediction.path("propagation").asText().equals("pointwise")
                ? "; pointwise propagation."
                : ".")
            + ageNote(prediction));
    Map<String, JsonNode> quantities = new LinkedHashMap<>();
    quantities.put(aged ? "mean residual life" : "MTTF", prediction.path("mttf"));
    quantities.put("discrete mean", prediction.path("discrete_mttf"));
    prediction.path("lives").forEach(life -> quantities.put(Page.lifeName(life), life));
    JsonNode between = prediction.path("between");
    quantities.put(
        "fails in " + Page.exact(between.path("from")) + ".." + Page.exact(between.path("to")),
        between);
    for (List<String> names : AT_TIME) {
      prediction
          .get("at")
          .forEach(
              row ->
                  quantities.put(
                      names.get(1) + "(" + Page.exact(row.get("time")) + ")",
                      row.path(names.get(0))));
    }
    table(page, "", quantities, prediction.path("level"));
    RateSection.layOut(page, prediction);
  }

  static String ageNote(JsonNode section) {
    return section.has("age")
        ? " Times count from the age " + Page.exact(section.get("age")) + ", given survival so far."
        : "";
  }

  /**
   * A row for each quantity: its estimate, its interval if there is a level, and a few of its cuts.
   */
  static void table(Page page, String title, Map<String, JsonNode> quantities, JsonNode level) {
    quantities.values().removeIf(JsonNode::isMissingNode);
    JsonNode cuts = quantities.values().iterator().next().path("cuts");
    int[] shown =
        Page.spread(cuts.size(), cuts.size() > MOST_LEVELS ? 3 : MOST_LEVELS)
            .filter(
                i ->
                    level.isMissingNode()
                        || cuts.size() <= MOST_LEVELS
                        || (i > 0 && i < cuts.size() - 1))
            .toArray();
    boolean defuzzified =
        quantities.values().stream().anyMatch(quantity -> quantity.has("defuzzified"));
    List<String> heading = new ArrayList<>(List.of(title, "estimate"));
    if (level.isNumber()) {
      heading.add(Page.percent(level) + " interval");
    }
    Arrays.stream(shown)
        .forEach(i -> heading.add("cut at " + Page.exact(cuts.get(i).get("alpha"))));
    if (defuzzified) {
      heading.add("defuzzified");
    }
    List<List<String>> rows = page.table(heading);
    quantities.forEach(
        (name, quantity) -> {
          List<String> row = new ArrayList<>(List.of(name, Page.estimate(quantity)));
          if (level.isNumber()) {
            row.add(Page.interval(quantity.path("interval")));
          }
          Arrays.stream(shown).forEach(i -> row.add(Page.cut(quantity.path("cuts").path(i))));
          if (defuzzified) {
            row.add(Page.number(quantity.path("defuzzified")));
          }
          rows.add(row);
        });
  }
}
