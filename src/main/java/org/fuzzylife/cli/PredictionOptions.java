package org.fuzzylife.cli;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.ArrayList;
import java.util.List;
import org.fuzzylife.reliability.Arrangement;
import org.fuzzylife.reliability.FuzzyModel;
import org.fuzzylife.report.PredictionSection;
import org.fuzzylife.report.Query;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options that say what to derive from a model. */
final class PredictionOptions {
  @Option(
      names = "--system",
      order = 30,
      paramLabel = "SYSTEM",
      description = "Identical parts: series:3, parallel:3 or 2-of-3.")
  private @Nullable Arrangement system;

  @Option(
      names = "--age",
      order = 31,
      paramLabel = "AGE",
      description = "Condition on survival to this age; times then count from it.")
  private @Nullable Double age;

  @Option(
      names = "--between",
      order = 32,
      split = ",",
      paramLabel = "T",
      description = "C,D: also give the probability of failing between these times.")
  private List<Double> between = new ArrayList<>();

  /** Adds the prediction for a part, or for the system of such parts, and returns its section. */
  ObjectNode predict(
      ObjectNode document,
      FuzzyModel part,
      String description,
      Query query,
      PredictionSection.Style style,
      double level) {

    ObjectNode section =
        new PredictionSection(
                query,
                style,
                between.isEmpty() ? between : Converters.pair("--between", between),
                level)
            .add(document, applyTo(part), description);
    if (system != null) {
      section.put("system", system.toString());
    }
    return age == null ? section : section.put("age", age);
  }

  /** The lifetime that the options ask about. */
  FuzzyModel applyTo(FuzzyModel part) {
    FuzzyModel whole = system == null ? part : system.of(part);
    return age == null ? whole : whole.aged(age);
  }

  boolean isUsed() {
    return system != null || age != null || !between.isEmpty();
  }
}
