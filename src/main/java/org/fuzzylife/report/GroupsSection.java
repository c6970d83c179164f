package org.fuzzylife.report;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.fuzzylife.Internal;
import org.fuzzylife.NoEstimateException;
import org.fuzzylife.fuzzy.Literals;

/**
 * Writes {@code groups}, with the failure modes' combined reliability, and lays them out as one
 * table.
 */
@Internal
public final class GroupsSection {
  /**
   * Regions and cuts take some 40 kB a group, so beyond this many groups they are given only if
   * asked for.
   */
  private static final int MOST_IN_FULL = 200;

  private static final int MOST_NAMED = 5;

  private GroupsSection() {}

  /** What to report of each of so many groups. */
  public static Query query(ObjectNode document, Query query, int groups) {
    if (groups <= MOST_IN_FULL || document.path("options").has("alpha")) {
      return query;
    }
    Json.warn(
        document,
        List.of(
            "With more than "
                + MOST_IN_FULL
                + " groups, cuts and saved models are left out unless --alpha is given."));
    return new Query(query.times(), query.fractions(), List.of(), query.defuzzifier(), false);
  }

  /** Adds the groups' results, and their warnings once each. */
  public static void add(ObjectNode document, List<ObjectNode> groups, Query query) {
    if (groups.stream().allMatch(group -> group.has("error"))) {
      throw new NoEstimateException(
          groups.isEmpty()
              ? "No unit failed, so there are no failure modes."
              : "No group has one. In "
                  + Literals.quote(groups.get(0).get("group").asText())
                  + ": "
                  + groups.get(0).get("error").asText());
    }
    document.putArray("groups").addAll(groups);
    Map<String, List<String>> warned = new LinkedHashMap<>();
    for (ObjectNode group : groups) {
      Stream.concat(
              group.path("warnings").valueStream().map(JsonNode::asText),
              group.has("error")
                  ? Stream.of("No estimate. " + group.get("error").asText())
                  : Stream.empty())
          .forEach(
              warning ->
                  warned
                      .computeIfAbsent(warning, text -> new ArrayList<>())
                      .add(Literals.quote(group.get("group").asText())));
    }
    Json.warn(
        document,
        warned.entrySet().stream()
            .limit(MOST_IN_FULL)
            .map(
                entry ->
                    "In "
                        + entry.getValue().stream()
                            .limit(MOST_NAMED)
                            .collect(Collectors.joining(", "))
                        + (entry.getValue().size() > MOST_NAMED
                            ? " and " + (entry.getValue().size() - MOST_NAMED) + " more: "
                            : ": ")
                        + entry.getKey())
            .toList());
    if (document.at("/grouping/failure_modes").asBoolean()) {
      combine(document, groups, query);
    }
  }

  private static void combine(ObjectNode document, List<ObjectNode> modes, Query query) {
    if (modes.stream().anyMatch(mode -> mode.has("error"))) {
      Json.warn(
          document,
          List.of(
              "There is no combined reliability: without the modes that have no estimate it would"
                  + " be too high."));
    } else if (modes.stream()
        .allMatch(mode -> mode.path("fit").has("model") || mode.path("bayes").has("model"))) {
      try {
        SavedModel combined = SavedModel.combined(document);
        new PredictionSection(query, PredictionSection.Style.EXACT, List.of(), 0.95)
            .add(document, combined.model(), combined.description());
      } catch (NoEstimateException e) {
        document.remove("prediction");
        Json.warn(document, List.of("There is no combined reliability. " + e.getMessage()));
      }
    }
  }

  static void layOut(Page page, JsonNode document) {
    JsonNode groups = document.path("groups");
    if (groups.isEmpty()) {
      return;
    }
    Map<String, Function<JsonNode, String>> columns =
        columns(
            groups.valueStream().filter(group -> !group.has("error")).findFirst().orElseThrow(),
            document.path("options").has("at"));
    List<List<String>> rows =
        page.table(
            Stream.concat(
                    Stream.of(document.at("/grouping/column").asText(), "units", "failed"),
                    columns.keySet().stream())
                .toList());
    for (JsonNode group : groups) {
      Stream<String> results =
          group.has("error")
              ? Stream.of(
                  "no estimate: " + group.get("error").asText().split("(?<=\\.) |, so ", 2)[0])
              : columns.values().stream().map(column -> column.apply(group));
      rows.add(
          Stream.concat(
                  Stream.of(group.get("group"), group.at("/data/units"), group.at("/data/failures"))
                      .map(JsonNode::asText),
                  results)
              .toList());
    }
  }

  private static Map<String, Function<JsonNode, String>> columns(
      JsonNode example, boolean atTimes) {
    Map<String, Function<JsonNode, String>> columns = new LinkedHashMap<>();
    String key = example.has("fit") ? "fit" : "bayes";
    JsonNode section = example.path(key);

    if (example.has("plan")) {
      return PlanSection.columns(example);
    }
    section
        .path("parameters")
        .fieldNames()
        .forEachRemaining(
            name -> {
              columns.put(name, group -> Page.estimate(group.path(key).at("/parameters/" + name)));
              if (columns.size() == 1) {
                columns.put(
                    Page.percent(section.path("level")) + " interval",
                    group ->
                        Page.interval(group.path(key).at("/parameters/" + name + "/interval")));
              }
            });
    if (section.isObject()) {
      columns.put(
          Page.lifeName(section.at("/lives/0")),
          group -> Page.estimate(group.path(key).at("/lives/0")));
      columns.put("MTTF", group -> Page.estimate(group.path(key).path("mttf")));
      IntStream.range(0, atTimes ? section.path("reliability").size() : 0)
          .forEach(
              i ->
                  columns.put(
                      "R(" + Page.exact(section.at("/reliability/" + i + "/time")) + ")",
                      group -> Page.estimate(group.path(key).at("/reliability/" + i))));
    } else {
      columns.put("lowest AIC", group -> RankingSection.title(group.at("/ranking/0")));
      columns.put("its AD p", group -> Page.number(group.at("/ranking/0/gof/ad/p_value")));
      columns.put("next", group -> RankingSection.title(group.at("/ranking/1")));
      columns.put("AIC above", group -> Page.number(group.at("/ranking/1/delta_aic")));
    }
    if (example.has("comparison")) {
      columns.put("Bayes shape", group -> Page.estimate(group.at("/bayes/parameters/shape")));
    }
    if (example.has("comparison") || example.has("gof")) {
      columns.put("AD p", group -> Page.number(group.at("/gof/ad/p_value")));
    }
    return columns;
  }
}
