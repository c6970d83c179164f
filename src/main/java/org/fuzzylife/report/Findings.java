package org.fuzzylife.report;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.fuzzylife.fuzzy.Literals;
import org.fuzzylife.model.LifeModel;
import org.fuzzylife.numeric.Numbers;

/** The conclusions of a document in plain words. */
final class Findings {
  private Findings() {}

  /** What a reader should take away, the decision first. */
  static List<String> all(JsonNode document) {
    List<String> findings =
        new ArrayList<>(List.of(document.at("/plan/replacement/statement").asText()));
    document
        .at("/plan/forecast")
        .forEach(row -> findings.add(PlanSection.forecast(document.get("plan"), row)));
    JsonNode data = document.path("data");
    if (data.isObject()) {
      findings.add(
          "The records cover "
              + Numbers.counted(data.get("units").asLong(), "unit")
              + ", of which "
              + data.get("failures").asLong()
              + " failed"
              + (document.has("groups")
                  ? ", in "
                      + Numbers.counted(
                          document.get("groups").size(),
                          document.at("/grouping/failure_modes").asBoolean()
                              ? "failure mode"
                              : "group")
                  : "")
              + ".");
    }
    Stream.of("prediction", "fit", "bayes")
        .filter(document::has)
        .findFirst()
        .map(document::get)
        .ifPresent(
            section -> {
              findings.add(
                  section.has("source")
                      ? "These results are for "
                          + section.get("source").asText()
                          + "."
                          + PredictionPage.ageNote(section)
                      : "");
              section
                  .path("lives")
                  .forEach(
                      life ->
                          findings.add(
                              stated(
                                  Page.percent(life.get("fraction")) + " of units fail by the age ",
                                  life,
                                  section)));
              findings.add(stated("The mean life is ", section.path("mttf"), section));
            });
    findings.addAll(
        List.of(
            shape(document),
            verdict(document),
            document.has("ranking") && !document.has("fit")
                ? RankingSection.verdict(document.get("ranking"))
                : "",
            extremes(document),
            studied(document)));
    if (document.has("possibility")) {
      findings.add(
          "The mean failure time is "
              + Page.number(document.at("/possibility/mean_failure_time"))
              + ", from "
              + document.at("/possibility/source").asText()
              + ".");
    }
    return findings.stream().filter(finding -> !finding.isEmpty()).toList();
  }

  private static String stated(String start, JsonNode quantity, JsonNode section) {
    JsonNode widest = quantity.at("/cuts/0");
    String range =
        quantity.has("interval")
            ? " ("
                + Page.percent(section.path("level"))
                + " interval: "
                + Page.interval(quantity.get("interval"))
                + ")"
            : widest.path("lower").equals(widest.path("upper"))
                ? ""
                : " (possibly " + Page.cut(widest) + ")";
    return start
        + (section.path("method").asText().equals("weibayes") ? "unknown" : Page.estimate(quantity))
        + range
        + ".";
  }

  private static String extremes(JsonNode document) {
    Function<JsonNode, JsonNode> life =
        group -> group.path(group.has("fit") ? "fit" : "bayes").at("/lives/0");
    List<JsonNode> groups =
        document
            .path("groups")
            .valueStream()
            .filter(group -> life.apply(group).path("estimate").isNumber())
            .sorted(
                Comparator.comparingDouble(group -> life.apply(group).get("estimate").asDouble()))
            .toList();
    return groups.size() < 2
        ? ""
        : "The "
            + Page.lifeName(life.apply(groups.get(0)))
            + " runs from "
            + Stream.of(groups.get(0), groups.get(groups.size() - 1))
                .map(
                    group ->
                        Page.estimate(life.apply(group))
                            + " for "
                            + Literals.quote(group.get("group").asText()))
                .collect(Collectors.joining(" to "))
            + ".";
  }

  private static String studied(JsonNode document) {
    return !document.has("study")
        ? ""
        : Stream.of("mle", "bayes")
            .map(
                method -> {
                  DoubleSummaryStatistics coverage =
                      document
                          .get("study")
                          .valueStream()
                          .filter(
                              row ->
                                  row.get("method").asText().equals(method)
                                      && row.get("coverage").isNumber())
                          .mapToDouble(row -> 100 * row.get("coverage").asDouble())
                          .summaryStatistics();
                  return (method.equals("mle") ? "the MLE's in " : "Bayes's in ")
                      + (coverage.getCount() == 0
                          ? "none"
                          : Numbers.rounded(coverage.getMin(), 3)
                              + "% to "
                              + Numbers.rounded(coverage.getMax(), 3)
                              + "%");
                })
            .collect(
                Collectors.joining(
                    ", and ",
                    "The "
                        + Page.percent(document.at("/study_settings/level"))
                        + " intervals held the true value: ",
                    " of the samples."));
  }

  /** What the shape's interval says of ageing; empty where the shape has no such meaning. */
  static String shape(JsonNode document) {
    JsonNode section = document.has("fit") ? document.get("fit") : document.path("bayes");
    JsonNode interval = section.path("parameters").path("shape").path("interval");
    if (!section.path("distribution").asText("weibull").startsWith("weibull")
        || interval.isMissingNode()
        || interval.get(0).equals(interval.get(1))) {
      return "";
    }
    double lower = interval.get(0).asDouble(0);
    double upper = interval.get(1).asDouble(Double.POSITIVE_INFINITY);
    if (upper < 1) {
      return "The shape is below 1: early failures. The failure rate falls with age, so planned"
          + " replacement will not help.";
    }
    if (lower > 1) {
      return "The shape is above 1: wear-out. The failure rate rises with age, so planned"
          + " replacement may pay.";
    }
    return lower > 0.75 && upper < 1.33
        ? "The shape is close to 1: random failures, at a rate that hardly changes with age."
        : "The shape's interval includes 1: too uncertain to say whether failures are early, random"
            + " or wear-out.";
  }

  /** Whether the distribution fits; empty without tests. */
  static String verdict(JsonNode document) {
    JsonNode gof = document.path("gof");
    if (gof.isMissingNode()) {
      return "";
    }
    String name = LifeModel.of(gof.path("distribution").asText()).title();
    String basis =
        " at the "
            + Page.percent(gof.path("significance"))
            + " level (Anderson-Darling p = "
            + Numbers.rounded(gof.path("ad").path("p_value").asDouble(), 2)
            + ")";
    if (gof.path("rejected").asBoolean()) {
      return "The "
          + name
          + " is rejected"
          + basis
          + ": treat its numbers with caution."
          + better(document);
    }
    boolean doubted =
        Stream.of("ks", "chi_square")
            .anyMatch(
                test ->
                    gof.path(test).path("p_value").asDouble(1)
                        <= gof.path("significance").asDouble());
    return "The "
        + name
        + " is not rejected"
        + basis
        + (doubted
            ? ", but another test doubts it: look at the probability plot."
            : "; it is consistent with these records.");
  }

  private static String better(JsonNode document) {
    if (!document.has("ranking")) {
      return "";
    }
    double own = document.path("fit").path("aic").asDouble();
    List<String> names =
        document
            .get("ranking")
            .valueStream()
            .filter(entry -> entry.path("aic").asDouble(own) < own - 2)
            .map(entry -> LifeModel.of(entry.path("distribution").asText()).title())
            .toList();
    return names.isEmpty()
        ? " No other distribution fits clearly better; look for mixed failure modes."
        : " Better by AIC, best first: " + String.join(", ", names) + ".";
  }
}
