package org.fuzzylife.report;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.List;
import java.util.stream.Stream;
import org.fuzzylife.distribution.Family;
import org.fuzzylife.numeric.Numbers;

/** The conclusions of a document in plain words. */
final class Findings {
  private Findings() {}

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
    String name = Family.of(gof.path("distribution").asText()).title();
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
            .map(entry -> Family.of(entry.path("distribution").asText()).title())
            .toList();
    return names.isEmpty()
        ? " No other distribution fits clearly better; look for mixed failure modes."
        : " Better by AIC, best first: " + String.join(", ", names) + ".";
  }
}
