package org.fuzzylife.benchmarks;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.fuzzylife.numeric.Numbers;

/** One run of a program: its output, its wall and processor seconds, and its peak memory. */
record Measured(String output, double seconds, double processorSeconds, double megabytes) {
  /** Runs a command once, under GNU time. */
  static Measured once(String javaOptions, Object... command)
      throws IOException, InterruptedException {
    Path usage = Files.createDirectories(Data.FOLDER).resolve("usage");
    ProcessBuilder builder =
        new ProcessBuilder(
                Stream.concat(
                        Stream.of("/usr/bin/time", "-f", "%U %S %M", "-o", usage),
                        Arrays.stream(command))
                    .map(String::valueOf)
                    .toList())
            .redirectError(ProcessBuilder.Redirect.INHERIT);
    builder.environment().put("JAVA_OPTS", javaOptions);
    long start = System.nanoTime();
    Process process = builder.start();
    String output = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
    if (process.waitFor() != 0) {
      throw new IllegalStateException("failed: " + builder.command());
    }
    double[] used = numbers(Files.readString(usage));
    return new Measured(
        output, (System.nanoTime() - start) / 1e9, used[0] + used[1], used[2] / 1024);
  }

  /** The middle one of so many runs, by wall time. */
  static Measured median(int runs, String javaOptions, Object... command)
      throws IOException, InterruptedException {
    List<Measured> all = new ArrayList<>();
    while (all.size() < runs) {
      all.add(once(javaOptions, command));
    }
    all.sort(Comparator.comparingDouble(Measured::seconds));
    return all.get(runs / 2);
  }

  /** The mean seconds of each of a class's JMH benchmarks, by name. */
  static Map<String, Double> warm(Class<?> benchmarks)
      throws org.openjdk.jmh.runner.RunnerException {
    return new org.openjdk.jmh.runner.Runner(
            new org.openjdk.jmh.runner.options.OptionsBuilder()
                .include(benchmarks.getName())
                .timeUnit(java.util.concurrent.TimeUnit.SECONDS)
                .shouldFailOnError(true)
                .output(Data.FOLDER.resolveSibling("jmh.log").toString())
                .build())
        .run().stream()
            .collect(
                Collectors.toMap(
                    result -> result.getParams().getBenchmark().replaceAll(".*\\.", ""),
                    result -> result.getPrimaryResult().getScore()));
  }

  static double[] numbers(String words) {
    return Arrays.stream(words.strip().split("\\s+")).mapToDouble(Double::parseDouble).toArray();
  }

  static String time(double seconds) {
    return seconds < 1
        ? Numbers.rounded(1000 * seconds, 3) + " ms"
        : Numbers.rounded(seconds, 3) + " s";
  }

  /** Prints a row of a Markdown table; the first row of one is its heading. */
  static void print(boolean heading, Object... cells) {
    System.out.println(
        Arrays.stream(cells)
            .map(
                cell ->
                    cell instanceof Double number
                        ? Numbers.rounded(number, 3)
                        : String.valueOf(cell))
            .collect(Collectors.joining(" | ", "| ", " |")));
    if (heading) {
      System.out.println("|---".repeat(cells.length) + "|");
    }
  }

  @Override
  public String toString() {
    return time(seconds) + ", " + Math.round(megabytes) + " MB";
  }
}
