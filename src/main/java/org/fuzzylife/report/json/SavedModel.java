package org.fuzzylife.report.json;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.fuzzylife.InputException;
import org.fuzzylife.Internal;
import org.fuzzylife.analysis.Finding;
import org.fuzzylife.analysis.FitFindings;
import org.fuzzylife.analysis.result.NamedModel;
import org.fuzzylife.analysis.result.Wording;
import org.fuzzylife.fuzzy.Literals;
import org.fuzzylife.ingest.table.Source;
import org.fuzzylife.model.LifeModel;
import org.fuzzylife.reliability.Fleet;
import org.fuzzylife.reliability.FuzzyModel;
import org.fuzzylife.report.fields.Document;
import org.jspecify.annotations.Nullable;

/** Opens the model in a saved result or a system file. */
@Internal
public final class SavedModel {
  private static final int GROUPS_LISTED = 10;

  private SavedModel() {}

  /**
   * Opens a result or a system file. Files that a system names lie beside {@code place}, and pass
   * through the guard.
   *
   * @param section {@code fit} or {@code bayes}; by default the first of them that is there
   */
  public static NamedModel open(
      Source source,
      Path place,
      @Nullable String section,
      @Nullable String group,
      UnaryOperator<Path> guard) {
    JsonNode document = JsonInput.read(source);
    if (document.has("system") && document.has("parts")) {
      if (section != null || group != null) {
        throw new InputException(
            source.name() + ": in a system file, each part gives its own \"use\" and \"group\".");
      }
      return SystemFile.read(document, source.name(), place, guard);
    }
    return ofResult(document, source.name(), section, group);
  }

  static NamedModel ofResult(
      JsonNode document, String name, @Nullable String section, @Nullable String group) {
    try {
      checkFormat(document.path("format").asText());
      if (group == null && document.at("/grouping/failure_modes").asBoolean()) {
        List<FuzzyModel> modes =
            document
                .path("groups")
                .valueStream()
                .map(
                    mode ->
                        ofResult(
                                document,
                                "mode " + Literals.quote(mode.path("group").asText()),
                                section,
                                mode.path("group").asText())
                            .model())
                .toList();
        return NamedModel.ofModes(modes, name, cautions(document), () -> running(document));
      }
      JsonNode result = group(document, group);
      String key = section != null ? section : result.has("fit") ? "fit" : "bayes";
      JsonNode saved = result.path(key).path("model");
      if (!saved.isObject()) {
        throw new InputException(
            result.has("error")
                ? "this group has no estimate. " + result.get("error").asText()
                : "there is no saved model"
                    + (section == null ? "" : " under \"" + section + "\"")
                    + " in it. Save one with fit, bayes or analyze, and --output model.json.");
      }
      JsonNode estimated = result.path(key).path("estimated");
      return new NamedModel(
          new FuzzyModel(ModelJson.read(saved)),
          LifeModel.of(saved.path("distribution").asText()).title()
              + " ("
              + Wording.method(
                  result.path(key).path("method").asText(),
                  !estimated.isMissingNode() && estimated.isEmpty())
              + ", "
              + saved
                  .path("kind")
                  .asText()
                  .replace("point", "no")
                  .replace("location", "confidence")
                  .replace("bound", "one-sided")
              + " cuts) from "
              + name,
          cautions(result),
          () -> running(result));
    } catch (InputException e) {
      throw new InputException(name + ": " + e.getMessage());
    }
  }

  private static List<String> cautions(JsonNode result) {
    Stream<String> rejected =
        result.at("/gof/rejected").asBoolean()
            ? Stream.of(rejection(result).text())
            : Stream.empty();
    return Stream.concat(rejected, result.path("warnings").valueStream().map(JsonNode::asText))
        .map(warning -> "Saved with the model: " + warning)
        .toList();
  }

  private static Finding rejection(JsonNode result) {
    JsonNode gof = result.path("gof");
    Map<LifeModel, Double> ranked = new LinkedHashMap<>();
    result
        .path("ranking")
        .forEach(
            entry ->
                ranked.put(
                    LifeModel.of(entry.path("distribution").asText()),
                    entry.path("aic").asDouble(Double.NaN)));
    return FitFindings.rejected(
        LifeModel.of(gof.path("distribution").asText()),
        gof.path("significance").asDouble(),
        gof.at("/ad/p_value").asDouble(),
        result.at("/fit/aic").asDouble(),
        ranked);
  }

  private static Fleet running(JsonNode result) {
    JsonNode running = result.at("/data/running");
    return new Fleet(
        running.valueStream().mapToDouble(pair -> pair.path(0).asDouble(Double.NaN)).toArray(),
        running.valueStream().mapToDouble(pair -> pair.path(1).asDouble(Double.NaN)).toArray());
  }

  private static void checkFormat(String format) {
    if (!format.equals(Document.FORMAT)) {
      throw new InputException(
          format.startsWith("fuzzylife/")
              ? "the format "
                  + Literals.quote(format)
                  + " is newer than this program, which reads "
                  + Document.FORMAT
                  + "; upgrade fuzzylife."
              : "this is not a fuzzylife model file: it lacks \"format\": \""
                  + Document.FORMAT
                  + "\", and is not a system file with \"parts\" and \"system\".");
    }
  }

  private static JsonNode group(JsonNode document, @Nullable String wanted) {
    JsonNode groups = document.path("groups");
    if (wanted == null && groups.isEmpty()) {
      return document;
    }
    return groups
        .valueStream()
        .filter(entry -> entry.path("group").asText().equals(wanted))
        .findFirst()
        .orElseThrow(
            () ->
                new InputException(
                    groups.isEmpty()
                        ? "it has no groups."
                        : "it holds a model for each group; choose one with --group: "
                            + groups
                                .valueStream()
                                .limit(GROUPS_LISTED)
                                .map(entry -> Literals.quote(entry.path("group").asText()))
                                .collect(Collectors.joining(", "))
                            + (groups.size() > GROUPS_LISTED ? " and more." : ".")));
  }
}
