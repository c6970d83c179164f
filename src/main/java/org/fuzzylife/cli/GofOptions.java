package org.fuzzylife.cli;

import org.fuzzylife.gof.GoodnessOfFit;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options of the tests. */
final class GofOptions {
  @Option(
      names = "--replicates",
      order = 30,
      paramLabel = "N",
      description = "Bootstrap replicates. Default: 999.")
  private @Nullable Integer replicates;

  @Option(
      names = "--bins",
      order = 31,
      paramLabel = "N",
      description = "Chi-square bins. Default: chosen from the number of failures.")
  private @Nullable Integer bins;

  GoodnessOfFit tests(long seed) {
    GoodnessOfFit tests = GoodnessOfFit.withDefaults().withSeed(seed);
    tests = replicates == null ? tests : tests.withReplicates(replicates);
    return bins == null ? tests : tests.withBins(bins);
  }
}
