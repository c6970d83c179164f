package org.fuzzylife.report;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.fuzzylife.distribution.Lifetime;

/** The charts that need nothing but the document: of groups, of a ranking, and of a study. */
final class DocumentCharts {
  private static final int MOST_NAMED = 30;
  private static final int MOST_CURVES = 6;
  private static final int MOST_POINTS = 3000;

  private DocumentCharts() {}

  static List<Chart> of(JsonNode document) {
    List<Chart> charts = new ArrayList<>();
    List<JsonNode> ranked =
        document.path("ranking").valueStream().filter(row -> row.has("aic")).toList();
    charts.add(
        new Chart(
                "ranking",
                "Distributions by AIC",
                "Lower is better; a difference below 2 is no reason to prefer either.")
            .x("AIC above the best", Chart.Axis.LINEAR)
            .y("", Chart.Axis.NAMES)
            .names(ranked.stream().map(RankingSection::title).toList())
            .add(
                "AIC above the best",
                Chart.Mark.POINTS,
                Chart.FIT,
                IntStream.range(0, ranked.size())
                    .mapToObj(i -> new double[] {number(ranked.get(i).get("delta_aic")), i})
                    .toList()));
    groups(document, charts);
    study(document, charts);
    return charts;
  }

  private static double number(JsonNode node) {
    return node.asDouble(Double.NaN);
  }

  private static JsonNode estimates(JsonNode group) {
    return group.has("fit")
        ? group.get("fit")
        : group.has("bayes") ? group.get("bayes") : group.at("/ranking/0");
  }

  private static void groups(JsonNode document, List<Chart> charts) {
    List<JsonNode> groups =
        document.path("groups").valueStream().filter(group -> estimates(group).isObject()).toList();
    if (groups.isEmpty()) {
      return;
    }
    String life = Page.lifeName(estimates(groups.get(0)).at("/lives/0"));
    if (groups.size() > MOST_NAMED) {
      charts.add(
          new Chart(
                  "groups",
                  "The groups' lives",
                  "A point for each group"
                      + (groups.size() > MOST_POINTS
                          ? ", of " + MOST_POINTS + " taken at even steps."
                          : "."))
              .x(life + " (log scale)", Chart.Axis.LOG)
              .y("MTTF (log scale)", Chart.Axis.LOG)
              .add(
                  "Groups",
                  Chart.Mark.POINTS,
                  Chart.FIT,
                  Page.spread(groups.size(), MOST_POINTS)
                      .mapToObj(i -> estimates(groups.get(i)))
                      .map(
                          fit ->
                              new double[] {
                                number(fit.at("/lives/0/estimate")),
                                number(fit.at("/mttf/estimate"))
                              })
                      .toList()));
      return;
    }
    if (groups.size() <= MOST_CURVES
        && groups.stream().allMatch(group -> estimates(group).has("model"))) {
      Chart curves =
          new Chart(
                  "group-reliability",
                  "Reliability by group",
                  "Each curve is that group's estimate.")
              .x("Age", Chart.Axis.LINEAR)
              .y("Share still working, R(t)", Chart.Axis.UNIT);
      JsonNode rows = estimates(groups.get(0)).path("reliability");
      double[] times =
          Curves.times(
              1.1
                  * rows.valueStream()
                      .mapToDouble(row -> row.get("time").asDouble())
                      .max()
                      .orElse(1),
              rows);
      for (int i = 0; i < groups.size(); i++) {
        Lifetime centre = ModelJson.read(estimates(groups.get(i)).get("model")).centre();
        curves.line(
            groups.get(i).get("group").asText(),
            i,
            times,
            time -> Math.exp(-centre.cumulativeHazard(time)));
      }
      charts.add(curves);
    }
    charts.add(intervals("group-life", life, "/lives/0", groups));
    if (!groups.get(0).has("ranking") || groups.get(0).has("fit")) {
      charts.add(intervals("group-shape", "Shape", "/parameters/shape", groups));
    }
  }

  private static Chart intervals(String id, String name, String pointer, List<JsonNode> groups) {
    List<JsonNode> values = groups.stream().map(group -> estimates(group).at(pointer)).toList();
    return new Chart(
            id, name + " by group", "Groups whose intervals overlap widely may not differ.")
        .x(name + " (log scale)", Chart.Axis.LOG)
        .y("", Chart.Axis.NAMES)
        .names(groups.stream().map(group -> group.get("group").asText()).toList())
        .add(
            "Interval",
            Chart.Mark.RANGES,
            Chart.FIT,
            IntStream.range(0, values.size())
                .filter(i -> values.get(i).has("interval"))
                .mapToObj(
                    i ->
                        new double[] {
                          number(values.get(i).at("/interval/0")),
                          i,
                          number(values.get(i).at("/interval/1"))
                        })
                .toList())
        .add(
            "Estimate",
            Chart.Mark.POINTS,
            Chart.FIT,
            IntStream.range(0, values.size())
                .filter(i -> values.get(i).isObject())
                .mapToObj(i -> new double[] {number(values.get(i).path("estimate")), i})
                .toList());
  }

  private static void study(JsonNode document, List<Chart> charts) {
    List<JsonNode> rows = document.path("study").valueStream().toList();
    List<String> designs = rows.stream().map(row -> row.get("design").asText()).distinct().toList();
    for (String design : designs) {
      for (String quantity : List.of("shape", "scale", "reliability")) {
        for (String figure : List.of("mse", "coverage")) {
          String name = figure.equals("mse") ? "Mean squared error" : "Coverage";
          Chart chart =
              new Chart(
                      "study-" + designs.indexOf(design) + "-" + quantity + "-" + figure,
                      name + " for the " + quantity,
                      Page.capital(design)
                          + ". "
                          + (figure.equals("mse")
                              ? "Lower is better."
                              : "The intervals aim at "
                                  + Page.percent(document.at("/study_settings/level"))
                                  + "."))
                  .x("Sample size (log scale)", Chart.Axis.LOG)
                  .y(name, figure.equals("mse") ? Chart.Axis.LOG : Chart.Axis.LINEAR);
          for (String method : List.of("mle", "bayes")) {
            List<double[]> points =
                rows.stream()
                    .filter(
                        row ->
                            List.of(design, quantity, method)
                                .equals(
                                    Stream.of("design", "quantity", "method")
                                        .map(key -> row.get(key).asText())
                                        .toList()))
                    .map(row -> new double[] {number(row.get("size")), number(row.get(figure))})
                    .sorted(Comparator.comparingDouble(point -> point[0]))
                    .toList();
            Stream.of(Chart.Mark.LINE, Chart.Mark.POINTS)
                .forEach(
                    mark ->
                        chart.add(
                            method.equals("mle") ? "MLE" : "Bayes",
                            mark,
                            method.equals("mle") ? Chart.FIT : Chart.BAYES,
                            points));
          }
          charts.add(chart);
        }
      }
    }
  }
}
