package org.fuzzylife.cli;

import java.util.ArrayList;
import java.util.List;
import org.fuzzylife.report.Query;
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

  Query query() {
    return new Query(
        times,
        fractions.isEmpty() ? List.of(0.1) : fractions,
        alphas.isEmpty() ? Query.DEFAULT_ALPHAS : alphas);
  }
}
