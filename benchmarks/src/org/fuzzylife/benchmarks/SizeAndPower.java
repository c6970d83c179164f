package org.fuzzylife.benchmarks;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.SplittableRandom;
import java.util.function.ToDoubleFunction;
import org.fuzzylife.gof.Watch;

/** How often each test rejects the Weibull at the 5% level, when it is true and when it is not. */
public final class SizeAndPower {
  private SizeAndPower() {}

  /** Takes the numbers of samples for size and for power, and the names of designs if not all. */
  public static void main(String[] arguments) {
    int forSize = arguments.length > 0 ? Integer.parseInt(arguments[0]) : 2000;
    int forPower = arguments.length > 1 ? Integer.parseInt(arguments[1]) : forSize;
    List<Watch> designs =
        arguments.length > 2
            ? Arrays.stream(arguments).skip(2).map(Watch::valueOf).toList()
            : List.of(Watch.values());
    System.out.println(
        "| observed | Weibull: KS, AD, χ² | lognormal | mixture |\n|---|---|---|---|");
    for (Watch watch : designs) {
      int samples = forSize;
      StringBuilder line =
          new StringBuilder("| " + watch.name().toLowerCase(Locale.ROOT).replace('_', ' ') + " |");
      for (ToDoubleFunction<SplittableRandom> life :
          List.<ToDoubleFunction<SplittableRandom>>of(
              Watch::weibull, Watch::lognormal, Watch::mixture)) {
        double[] shares = watch.rejections(life, samples, 60, 199);
        samples = forPower;
        line.append(
            String.format(
                Locale.ROOT,
                " %.1f, %.1f, %.1f |",
                100 * shares[0],
                100 * shares[1],
                100 * shares[2]));
      }
      System.out.println(line);
    }
  }
}
