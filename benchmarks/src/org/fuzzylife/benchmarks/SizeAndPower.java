package org.fuzzylife.benchmarks;

import java.util.List;
import java.util.Locale;
import java.util.SplittableRandom;
import java.util.function.ToDoubleFunction;
import org.fuzzylife.gof.Watch;

/** How often each test rejects the Weibull at the 5% level, when it is true and when it is not. */
public final class SizeAndPower {
  private SizeAndPower() {}

  /** Takes the number of samples, by default 1000. */
  public static void main(String[] arguments) {
    int samples = arguments.length > 0 ? Integer.parseInt(arguments[0]) : 1000;
    System.out.println(
        "| observed | Weibull: KS, AD, χ² | lognormal | mixture |\n|---|---|---|---|");
    for (Watch watch : Watch.values()) {
      StringBuilder line =
          new StringBuilder("| " + watch.name().toLowerCase(Locale.ROOT).replace('_', ' ') + " |");
      for (ToDoubleFunction<SplittableRandom> life :
          List.<ToDoubleFunction<SplittableRandom>>of(
              Watch::weibull, Watch::lognormal, Watch::mixture)) {
        double[] shares = watch.rejections(life, samples, 60, 199);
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
