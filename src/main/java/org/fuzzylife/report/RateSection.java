package org.fuzzylife.report;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.fuzzylife.Internal;
import org.fuzzylife.fuzzy.FuzzyNumber;
import org.fuzzylife.fuzzy.Interval;
import org.fuzzylife.numeric.Numbers;
import org.fuzzylife.reliability.Estimate;
import org.fuzzylife.reliability.FailureRate;

/** Adds to {@code prediction} what belongs to a failure rate alone. */
@Internal
public final class RateSection {
  /**
   * The closed-interval approximation of a fuzzy number is its cut at this level (Alburaikan et al.
   * 2022).
   */
  static final double CLOSED_LEVEL = 0.5;

  private RateSection() {}

  /** Adds the closed-interval approximation and its ordinary number. */
  static ObjectNode closedInterval(ObjectNode node, FuzzyNumber number) {
    Interval cut = number.cut(CLOSED_LEVEL);
    node.set("closed_interval", Json.interval(cut));
    return Json.put(Json.put(node, "ordinary_number", cut.midpoint()), "divergence", cut.width());
  }

  /** Adds the typed rate. */
  public static void rate(ObjectNode section, FuzzyNumber rate) {
    closedInterval(section.putObject("rate").put("literal", rate.toString()), rate);
  }

  /**
   * Replaces the section's reliabilities by the Hukuhara solution, and removes what does not follow
   * from it.
   */
  public static void hukuhara(ObjectNode document, FailureRate rate, Query query) {
    ObjectNode section = document.withObjectProperty("prediction");
    section.putArray("lives");
    for (JsonNode row : section.get("at")) {
      FuzzyNumber reliability = rate.hukuharaReliability(row.get("time").asDouble());
      ((ObjectNode) row)
          .retain("time", "hazard")
          .set(
              "reliability",
              Json.quantity(
                  new Estimate(reliability.cut(1).midpoint(), Double.NaN, null, reliability),
                  query));
    }
    ArrayNode limits = section.putArray("leaves_unit_interval");
    query
        .alphas()
        .forEach(
            alpha ->
                Json.put(
                    limits.addObject().put("alpha", alpha), "time", rate.hukuharaLimit(alpha)));
    ((ObjectNode) section.get("mttf"))
        .retain("estimate", "cuts")
        .get("cuts")
        .forEach(
            cut -> {
              if (Double.isFinite(rate.hukuharaLimit(cut.get("alpha").asDouble()))) {
                ((ObjectNode) cut).putNull("lower").putNull("upper");
              }
            });
    String times =
        Stream.concat(
                Stream.of(0.0, CLOSED_LEVEL),
                query.alphas().size() == 1 ? query.alphas().stream() : Stream.empty())
            .distinct()
            .filter(alpha -> Double.isFinite(rate.hukuharaLimit(alpha)))
            .map(
                alpha ->
                    "at t = "
                        + Numbers.rounded(rate.hukuharaLimit(alpha), 6)
                        + " for alpha = "
                        + Numbers.plain(alpha))
            .collect(Collectors.joining(", and "));
    if (!times.isEmpty()) {
      Json.warn(
          document,
          List.of(
              "The Hukuhara solution diverges: it leaves [0,1] "
                  + times
                  + ". It has no MTTF; use the generalized derivative for decisions."));
    }
  }

  static void layOut(Page page, JsonNode prediction) {
    if (prediction.path("rate").path("divergence").asDouble() > 0) {
      JsonNode life = prediction.at("/lives/0");
      page.say(
          "The cuts at 0.5 are the closed-interval approximations. The rate's is "
              + Page.interval(prediction.at("/rate/closed_interval"))
              + ", with the ordinary number "
              + Page.number(prediction.at("/rate/ordinary_number"))
              + (life.isObject()
                  ? "; the "
                      + Page.lifeName(life)
                      + "'s has the divergence "
                      + Page.number(life.get("divergence"))
                  : "")
              + ".");
    }
  }
}
