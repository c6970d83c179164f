package org.fuzzylife.benchmarks;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Locale;
import java.util.stream.Stream;
import org.fuzzylife.numeric.Numbers;

/** Times whole processes on growing inputs. */
public final class Scale {
  private static int runs = 3;

  private Scale() {}

  public static void main(String[] arguments) throws Exception {
    runs = arguments.length > 0 ? Integer.parseInt(arguments[0]) : runs;
    Measured.print(
        true, "whole process, with a heap of at most 4 GB", "time and peak memory", "cores busy");
    for (int size : new int[] {100_000, 1_000_000, 10_000_000}) {
      run(String.format(Locale.ROOT, "`fit`, %,d triangles", size), "fit", Data.triangles(size));
    }
    run("`fit`, 1,000,000 exact", "fit", Data.exact(1_000_000));
    run("`repairs`, 1,000,000 repairs", "repairs", Data.repairs(1_000_000));
    run("`analyze`, 1,000,000 triangles", "analyze", Data.triangles(1_000_000));
    Path report = Data.FOLDER.resolve("report.html");
    run("the same with `--report`", "analyze", Data.triangles(1_000_000), "--report", report);
    run("`fit --by`, 10,000 groups of 50", "fit", Data.groups(500_000), "--by", "group");
    for (int threads = 2; threads > 0; threads--) {
      run(
          "`gof --by` on those, with 99 replicates and `--threads " + threads + "`",
          "gof",
          Data.groups(500_000),
          "--by",
          "group",
          "--replicates",
          99,
          "--threads",
          threads);
    }
    System.out.println(
        "\nThe report takes " + Numbers.rounded(Files.size(report) / 1e6, 2) + " MB.");
  }

  private static void run(String work, Object... words) throws IOException, InterruptedException {
    Measured run =
        Measured.median(
            runs,
            "-Xmx4g",
            Stream.concat(
                    Stream.of("bin/fuzzylife"),
                    Stream.concat(Arrays.stream(words), Stream.of("--quiet")))
                .toArray());
    Measured.print(false, work, run, Numbers.rounded(run.processorSeconds() / run.seconds(), 2));
  }
}
