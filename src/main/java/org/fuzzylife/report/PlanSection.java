package org.fuzzylife.report;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.fuzzylife.Internal;
import org.fuzzylife.fuzzy.FuzzyNumber;
import org.fuzzylife.fuzzy.Interval;
import org.fuzzylife.numeric.Numbers;
import org.fuzzylife.numeric.Parallel;
import org.fuzzylife.region.KnownLifetime;
import org.fuzzylife.region.ScaleBound;
import org.fuzzylife.reliability.Estimate;
import org.fuzzylife.reliability.Fleet;
import org.fuzzylife.reliability.FuzzyModel;
import org.fuzzylife.reliability.Measure;
import org.fuzzylife.reliability.Replacement;
import org.jspecify.annotations.Nullable;

/** Writes {@code plan}, and lays it out. */
@Internal
public record PlanSection(List<Double> horizons, @Nullable Replacement replacement, double level) {
  /** A saving below this share is not worth the planning. */
  private static final double SLIGHT = 0.01;

  /** The running units that {@code data} lists. */
  public static Fleet fleet(JsonNode result) {
    JsonNode running = result.at("/data/running");
    return new Fleet(
        running.valueStream().mapToDouble(pair -> pair.path(0).asDouble(Double.NaN)).toArray(),
        running.valueStream().mapToDouble(pair -> pair.path(1).asDouble(Double.NaN)).toArray());
  }

  /** Adds the section. */
  public void add(ObjectNode document, FuzzyModel model, Fleet fleet, String source, Query query) {
    ObjectNode section =
        document
            .putObject("plan")
            .put("source", source)
            .put("level", level)
            .put("running_units", fleet.units());
    ArrayNode forecast = section.putArray("forecast");
    boolean statistical = model.uncertainty().isStatistical();
    forecast.addAll(
        Parallel.map(
            horizons.size(),
            i -> {
              Measure expected = fleet.expectedFailures(horizons.get(i));
              FuzzyNumber fuzzy = model.of(expected);
              ObjectNode row = Json.object().put("horizon", horizons.get(i));
              row.set(
                  "expected_failures",
                  Json.quantity(
                      new Estimate(
                          model.estimate(expected),
                          Double.NaN,
                          statistical ? fuzzy.cut(1 - level) : null,
                          fuzzy),
                      query));
              return row.<ObjectNode>set(
                  "prediction_interval",
                  Json.interval(fleet.predictionInterval(model, horizons.get(i), level)));
            }));
    if (!horizons.isEmpty() && fleet.units() == 0) {
      Json.warn(
          document,
          List.of(
              "No unit is still running, so none is forecast to fail. A forecast needs records with"
                  + " suspensions."));
    }
    if (!horizons.isEmpty() && !statistical) {
      Json.warn(
          document,
          List.of(
              "This model has no single confidence distribution, so each end of the actual count's"
                  + " range is its worst case over the parameters' widest cuts."));
    }
    if (replacement != null) {
      replacement(section.putObject("replacement"), replacement, model, query);
    }
  }

  private void replacement(ObjectNode node, Replacement costs, FuzzyModel model, Query query) {
    node.put("policy", costs.policy().name().toLowerCase(Locale.ROOT).replace('_', '-'));
    Estimate age = costs.age(model, level);
    // With a known shape the share saved is the same at every scale, so a bound on the scale
    // settles it.
    boolean bound = model.uncertainty() instanceof ScaleBound;
    FuzzyModel scaled =
        model.uncertainty() instanceof ScaleBound scale
            ? new FuzzyModel(new KnownLifetime(scale.unit()))
            : model;
    List<Supplier<Estimate>> results =
        List.of(
            () -> age,
            () -> costs.costRate(model, level),
            () -> costs.runToFailureCostRate(model, level),
            () -> costs.saving(scaled, level));
    List<ObjectNode> written =
        Parallel.map(results.size(), i -> Json.quantity(results.get(i).get(), query));
    List<String> keys = List.of("age", "cost_rate", "run_to_failure_cost_rate", "saving");
    IntStream.range(0, keys.size()).forEach(i -> node.set(keys.get(i), written.get(i)));
    Interval range = age.interval().orElseGet(() -> age.fuzzy().cut(0));
    node.put(
            "verdict",
            Double.isInfinite(range.lower())
                ? "does_not_pay"
                : Double.isInfinite(range.upper()) && !bound ? "cannot_tell" : "pays")
        .put("statement", statement(node));
  }

  private static String statement(JsonNode node) {
    String verdict = node.get("verdict").asText();
    if (verdict.equals("does_not_pay")) {
      return "Planned replacement does not pay: at these costs no age beats running to failure.";
    }
    double saving = node.at("/saving/estimate").asDouble();
    String saves =
        ", which saves "
            + (saving < SLIGHT ? "less than 1" : Numbers.rounded(100 * saving, 2))
            + "% against running to failure";
    boolean unknown = node.at("/age/estimate").isNull();
    String best =
        unknown && verdict.equals("cannot_tell")
            ? "no age beats running to failure"
            : "the best age is "
                + (unknown
                    ? Page.interval(node.at("/age/interval"))
                    : Page.number(node.at("/age/estimate")))
                + (saving > 0
                    ? saves
                    : ", though replacing at each failure would cost less, if that cost the same as"
                        + " a repair");
    if (verdict.equals("cannot_tell")) {
      return "The data cannot tell whether planned replacement pays. At the estimate "
          + best
          + ", but the parameters' range holds both values at which it pays and values at which it"
          + " does not.";
    }
    return "Planned replacement "
        + (saving <= 0 ? "beats endless repair: " : saving < SLIGHT ? "gains little: " : "pays: ")
        + best
        + ".";
  }

  static String forecast(JsonNode plan, JsonNode row) {
    return "Of the "
        + Numbers.counted(plan.get("running_units").asLong(), "running unit")
        + ", "
        + Page.estimate(row.get("expected_failures"))
        + " are expected to fail within "
        + Page.exact(row.get("horizon"))
        + "; allow for "
        + Page.interval(row.get("prediction_interval"))
        + " ("
        + Page.percent(plan.get("level"))
        + " prediction interval).";
  }

  static void layOut(Page page, JsonNode plan) {
    if (!plan.isObject()) {
      return;
    }
    page.gap();
    page.say("Plan for " + plan.get("source").asText() + ".");
    Map<String, JsonNode> quantities = new LinkedHashMap<>();
    plan.get("forecast")
        .forEach(
            row ->
                quantities.put(
                    "failures within " + Page.exact(row.get("horizon")),
                    row.get("expected_failures")));
    JsonNode replacement = plan.path("replacement");
    Map<String, String> names =
        Map.of(
            "age",
            "replacement age",
            "cost_rate",
            "cost rate",
            "run_to_failure_cost_rate",
            "run to failure",
            "saving",
            "share saved");
    replacement
        .propertyStream()
        .filter(field -> names.containsKey(field.getKey()))
        .forEach(field -> quantities.put(names.get(field.getKey()), field.getValue()));
    PredictionPage.table(
        page,
        replacement.isObject() ? "policy: " + replacement.get("policy").asText() : "",
        quantities,
        quantities.values().iterator().next().has("interval")
            ? plan.path("level")
            : plan.path("none"));
    page.gap();
    plan.get("forecast").forEach(row -> page.say(forecast(plan, row)));
    page.say(replacement.path("statement").asText());
  }

  /** The columns of a table of groups. */
  static Map<String, Function<JsonNode, String>> columns(JsonNode example) {
    Map<String, Function<JsonNode, String>> columns = new LinkedHashMap<>();
    IntStream.range(0, example.at("/plan/forecast").size())
        .mapToObj(i -> "/plan/forecast/" + i)
        .forEach(
            row ->
                columns.put(
                    "failures within " + Page.exact(example.at(row + "/horizon")),
                    group ->
                        Page.estimate(group.at(row + "/expected_failures"))
                            + " ("
                            + Page.interval(group.at(row + "/prediction_interval"))
                            + ")"));
    if (example.get("plan").has("replacement")) {
      columns.put(
          "replace at",
          group -> Page.estimate(group.at("/plan/replacement/age")).replace("infinite", "never"));
      columns.put("share saved", group -> Page.estimate(group.at("/plan/replacement/saving")));
      columns.put(
          "verdict", group -> group.at("/plan/replacement/verdict").asText().replace('_', ' '));
    }
    return columns;
  }
}
