package org.fuzzylife.benchmarks;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import org.fuzzylife.bayes.FewFailures;

/** How often each end of a calibrated 95% interval misses, when there are few failures. */
public final class Coverage {
  private Coverage() {}

  /** Takes the number of samples, by default 4000, and then any designs to run in place of all. */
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
  }
}
