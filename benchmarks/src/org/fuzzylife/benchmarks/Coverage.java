package org.fuzzylife.benchmarks;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.SplittableRandom;
import org.fuzzylife.analysis.Finding;
import org.fuzzylife.analysis.Request;
import org.fuzzylife.bayes.FewFailures;
import org.fuzzylife.data.Observation;
import org.fuzzylife.data.Sample;
import org.fuzzylife.fuzzy.FuzzyNumber;
import org.fuzzylife.numeric.Parallel;
import org.fuzzylife.reliability.Replacement;

/** How often each end of a calibrated 95% interval misses, when there are few failures. */
public final class Coverage {
  private static final Replacement COSTS =
      Replacement.of(Replacement.Policy.AGE, FuzzyNumber.exact(1), FuzzyNumber.exact(10));

  private Coverage() {}

  /**
   * Takes the number of samples, by default 4000, and then any designs to run in place of all.
   * VERDICTS names the table of false verdicts, which takes half as many samples.
   */
  public static void main(String[] arguments) {
    int samples = arguments.length > 0 ? Integer.parseInt(arguments[0]) : 4000;
    List<String> chosen = Arrays.stream(arguments).skip(1).toList();
    System.out.println(
        "| observed | failures | shape | scale | B10 | reliability | left out |\n"
            + "|---|---|---|---|---|---|---|");
    for (FewFailures design : FewFailures.values()) {
      for (int failures :
          chosen.isEmpty() || chosen.contains(design.name()) ? new int[] {3, 5, 10} : new int[0]) {
        double[] shares = design.misses(failures, samples);
        System.out.printf(
            Locale.ROOT,
            "| "
                + design.name().toLowerCase(Locale.ROOT).replace('_', ' ')
                + " | "
                + failures
                + " |"
                + " %.1f, %.1f |".repeat(4)
                + " %.0f |%n",
            Arrays.stream(shares).mapToObj(share -> 100 * share).toArray());
      }
    }
    if (chosen.isEmpty() || chosen.contains("VERDICTS")) {
      printFalseVerdicts(samples / 2);
    }
  }

  /** With a constant failure rate nothing wears out, and planned replacement never pays. */
  private static void printFalseVerdicts(int samples) {
    System.out.println("\n| failures | wear_out | pays |\n|---|---|---|");
    for (int failures : new int[] {3, 5, 10}) {
      List<List<String>> codes =
          Parallel.map(
              samples, i -> verdicts(failures, new SplittableRandom(1000L * i + failures).split()));
      System.out.printf(
          Locale.ROOT,
          "| %d | %.1f | %.1f |%n",
          failures,
          percent(codes, "wear_out"),
          percent(codes, "pays"));
    }
  }

  private static List<String> verdicts(int failures, SplittableRandom random) {
    Sample.Builder lives = Sample.builder();
    for (int i = 0; i < failures; i++) {
      lives.add(new Observation(FuzzyNumber.exact(100 * random.nextExponential()), true, 1, 0));
    }
    return Request.plan()
        .withRecords(lives.build())
        .with(COSTS)
        .withCutLevels(List.of(1.0))
        .run()
        .findings()
        .stream()
        .map(Finding::code)
        .toList();
  }

  private static double percent(List<List<String>> codes, String code) {
    return 100.0 * codes.stream().filter(found -> found.contains(code)).count() / codes.size();
  }
}
