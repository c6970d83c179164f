package org.fuzzylife.report;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.file.Path;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.fuzzylife.InputException;
import org.fuzzylife.Internal;
import org.fuzzylife.fuzzy.Literals;
import org.fuzzylife.ingest.table.Source;
import org.fuzzylife.model.LifeModel;
import org.fuzzylife.numeric.Numbers;
import org.fuzzylife.reliability.FuzzyModel;
import org.jspecify.annotations.Nullable;

/**
 * A model opened from a file.
 *
 * @param result the document, or the group within it, that the model came from
 * @param description what the model is, in words
 * @param warnings those that were saved with it
 */
@Internal
public record SavedModel(
    FuzzyModel model, JsonNode result, String description, List<String> warnings) {
  private static final int GROUPS_LISTED = 10;

  /**
   * Opens a result or a system file. Files that a system names lie beside {@code place}, and pass
   * through the guard.
   *
   * @param section {@code fit} or {@code bayes}; by default the first of them that is there
   */
  public static SavedModel open(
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

  /** The failure modes of a document that is still being written, in series. */
  public static SavedModel combined(JsonNode document) {
    return ofResult(document, document.at("/input/file").asText(), null, null);
  }

  static SavedModel ofResult(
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
        return new SavedModel(
            FuzzyModel.atLeast(modes.size(), modes),
            document,
            "all "
                + Numbers.counted(modes.size(), "failure mode")
                + " of "
                + name
                + " combined, as independent causes",
            cautions(document));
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
      return new SavedModel(
          new FuzzyModel(ModelJson.read(saved)),
          result,
          LifeModel.of(saved.path("distribution").asText()).title()
              + " ("
              + FitPage.methodName(result.get(key))
              + ", "
              + saved
                  .path("kind")
                  .asText()
                  .replace("point", "no")
                  .replace("location", "confidence")
                  .replace("bound", "one-sided")
              + " cuts) from "
              + name,
          cautions(result));
    } catch (InputException e) {
      throw new InputException(name + ": " + e.getMessage());
    }
  }

  private static List<String> cautions(JsonNode result) {
    Stream<String> rejected =
        result.at("/gof/rejected").asBoolean()
            ? Stream.of(Findings.verdict(result))
            : Stream.empty();
    return Stream.concat(rejected, result.path("warnings").valueStream().map(JsonNode::asText))
        .map(warning -> "Saved with the model: " + warning)
        .toList();
  }

  private static void checkFormat(String format) {
    if (!format.equals(FitSections.FORMAT)) {
      throw new InputException(
          format.startsWith("fuzzylife/")
              ? "the format "
                  + Literals.quote(format)
                  + " is newer than this program, which reads "
                  + FitSections.FORMAT
                  + "; upgrade fuzzylife."
              : "this is not a fuzzylife model file: it lacks \"format\": \""
                  + FitSections.FORMAT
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
