package org.fuzzylife.cli;

import java.util.ArrayList;
import java.util.List;
import org.fuzzylife.analysis.Request;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options that say which times, lives and levels to report. */
final class QueryOptions {
  @Option(
      names = "--at",
      order = 40,
      split = ",",
      paramLabel = "T",
      description = "Times to report at. Default: a few that suit the input.")
  private List<Double> times = new ArrayList<>();

  @Option(
      names = "--life",
      order = 41,
      split = ",",
      paramLabel = "P",
      description = "Failed fractions whose lives to report. Default: 0.1, the B10 life.")
  private List<Double> fractions = new ArrayList<>();

  @Option(
      names = "--alpha",
      order = 42,
      split = ",",
      paramLabel = "A",
      description = "Levels of the cuts. Default: 0, 0.1, ..., 1.")
  private List<Double> alphas = new ArrayList<>();

  @Option(
      names = "--defuzzify",
      order = 44,
      paramLabel = "METHOD",
      description = "Also reduce each fuzzy result to one number: gmvd:N or centroid.")
  private @Nullable String defuzzify;

  Request applyTo(Request request) {
    return (defuzzify == null
            ? request
            : request.withDefuzzifier(Converters.defuzzifier(defuzzify)))
        .withTimes(times)
        .withLives(fractions)
        .withCutLevels(alphas);
  }
}
