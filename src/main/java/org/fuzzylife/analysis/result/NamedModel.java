package org.fuzzylife.analysis.result;

import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.fuzzylife.Internal;
import org.fuzzylife.fuzzy.FuzzyNumber;
import org.fuzzylife.model.LifeModel;
import org.fuzzylife.numeric.Numbers;
import org.fuzzylife.reliability.Fleet;
import org.fuzzylife.reliability.FuzzyModel;

/**
 * A model to ask questions of: typed, opened from a file, or put together from others.
 *
 * @param description what the model is, in words
 * @param warnings those that were saved with it
 * @param running the units that were still running when it was fitted; only a plan reads them
 */
@Internal
public record NamedModel(
    FuzzyModel model, String description, List<String> warnings, Supplier<Fleet> running) {
  /** A model that comes with no running units. */
  public static NamedModel of(FuzzyModel model, String description, List<String> warnings) {
    return new NamedModel(
        model, description, warnings, () -> new Fleet(new double[0], new double[0]));
  }

  /** A model from an expert's parameters, which are described in the map's order. */
  public static NamedModel typed(LifeModel model, Map<String, FuzzyNumber> parameters) {
    return of(
        FuzzyModel.of(model, parameters),
        parameters.entrySet().stream()
            .map(parameter -> parameter.getKey() + " " + parameter.getValue())
            .collect(Collectors.joining(", ", model.title() + " with ", "")),
        List.of());
  }

  /** A unit that fails by whichever of these independent modes comes first. */
  public static NamedModel ofModes(
      List<FuzzyModel> modes, String source, List<String> warnings, Supplier<Fleet> running) {
    return new NamedModel(
        FuzzyModel.atLeast(modes.size(), modes),
        "all "
            + Numbers.counted(modes.size(), "failure mode")
            + " of "
            + source
            + " combined, as independent causes",
        warnings,
        running);
  }
}
