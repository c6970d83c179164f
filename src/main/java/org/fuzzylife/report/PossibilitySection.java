package org.fuzzylife.report;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.fuzzylife.Internal;
import org.fuzzylife.reliability.Possibility;

/** Writes {@code possibility}, and lays it out. */
@Internal
public final class PossibilitySection {
  private static final List<String> KEYS =
      List.of("cumulative", "survival", "failure_rate", "cumulative_rate");

  private PossibilitySection() {}

  /** Adds the section, and returns it. */
  public static ObjectNode add(
      ObjectNode document,
      Possibility law,
      Possibility.Time kind,
      List<Double> times,
      String source) {
    ObjectNode section =
        document
            .putObject("possibility")
            .put("source", source)
            .put("time_kind", kind.name().toLowerCase(Locale.ROOT));
    ArrayNode rows = Json.put(section, "mean_failure_time", law.meanFailureTime()).putArray("at");
    for (double time : times) {
      ObjectNode row = rows.addObject().put("time", time);
      double[] values = {
        law.cumulative(time), law.survival(time), law.failureRate(time), law.cumulativeRate(time)
      };
      IntStream.range(0, values.length).forEach(i -> Json.put(row, KEYS.get(i), values[i]));
    }
    if (!Double.isFinite(law.meanFailureTime())) {
      Json.warn(
          document,
          List.of(
              "The survival has not reached 0 where the table ends, so the mean failure time is "
                  + (Double.isNaN(law.meanFailureTime()) ? "unknown." : "infinite.")));
    }
    return section;
  }

  static void layOut(Page page, JsonNode section) {
    if (!section.isObject()) {
      return;
    }
    page.say(
        "Survival possibility from "
            + section.get("source").asText()
            + ", in "
            + section.get("time_kind").asText()
            + " time."
            + PredictionPage.ageNote(section));
    page.say("Mean failure time: " + Page.number(section.get("mean_failure_time")));
    List<List<String>> rows =
        page.table(
            Stream.concat(Stream.of("time"), KEYS.stream().map(key -> key.replace('_', ' ')))
                .toList());
    section
        .get("at")
        .forEach(
            row ->
                rows.add(
                    Stream.concat(
                            Stream.of(Page.exact(row.get("time"))),
                            KEYS.stream().map(key -> Page.number(row.get(key))))
                        .toList()));
  }
}
