package org.fuzzylife.benchmarks;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.SplittableRandom;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.fuzzylife.Fixtures;
import org.fuzzylife.Progress;
import org.fuzzylife.analysis.Request;
import org.fuzzylife.analysis.Result;
import org.fuzzylife.data.RepairLog;
import org.fuzzylife.fuzzy.Interval;
import org.fuzzylife.gof.GoodnessOfFit;
import org.fuzzylife.gof.RepairTests;
import org.fuzzylife.ingest.ReadOptions;
import org.fuzzylife.ingest.Samples;
import org.fuzzylife.ingest.table.Source;
import org.fuzzylife.mle.Fit;
import org.fuzzylife.numeric.Parallel;
import org.fuzzylife.reliability.Measure;

/** Simulates logs of repairs and warranty charts. */
public final class FieldRecords {
  private static final double SHAPE = 1.5;
  private static final int MONTHS = 12;

  private FieldRecords() {}

  /** Takes the number of samples. */
  public static void main(String[] arguments) {
    int samples = arguments.length > 0 ? Integer.parseInt(arguments[0]) : 2000;
    Measured.print(
        true,
        "repairs",
        "times",
        "shape covered",
        "trend claimed",
        "power law rejected",
        "assets said to differ");
    for (int repairs : new int[] {20, 100}) {
      for (boolean vague : new boolean[] {false, true}) {
        List<boolean[]> all = Parallel.map(samples, seed -> outcomes(seed, repairs, vague));
        Measured.print(
            false,
            repairs,
            vague ? "inspected" : "exact",
            share(all, 0),
            share(all, 1),
            share(all, 2),
            share(all, 3));
      }
    }
    System.out.println();
    Measured.print(
        true,
        "`--ages`",
        "mean shape, for a true 1.5",
        "interval covers it",
        "a shipment called out of line");
    for (String ages : List.of("triangle", "interval", "exact")) {
      List<Fit> fits = new ArrayList<>();
      List<boolean[]> all = new ArrayList<>();
      for (int seed = 0; seed < samples / 4; seed++) {
        Result result =
            Request.fit()
                .withRecords(source(chart(seed)), ReadOptions.withDefaults().withAges(ages))
                .with(GoodnessOfFit.withDefaults().withReplicates(19))
                .withCutLevels(List.of(1.0))
                .run();
        fits.add(result.fit().orElseThrow());
        all.add(
            new boolean[] {
              covers(fits.get(seed), SHAPE),
              result.findings().stream()
                  .anyMatch(finding -> finding.code().equals("period_out_of_line"))
            });
      }
      Measured.print(
          false,
          "`" + ages + "`",
          fits.stream().mapToDouble(fit -> fit.distribution().shape()).average().orElseThrow(),
          share(all, 0),
          share(all, 1));
    }
  }

  private static String share(List<boolean[]> all, int outcome) {
    return String.format(
        Locale.ROOT,
        "%.1f%%",
        100.0 * all.stream().filter(one -> one[outcome]).count() / all.size());
  }

  private static Source source(String text) {
    return Source.of(
        new java.io.ByteArrayInputStream(text.getBytes(java.nio.charset.StandardCharsets.UTF_8)),
        "sample");
  }

  private static boolean covers(Fit fit, double shape) {
    Interval range = fit.estimate(Measure.parameter("shape")).interval().orElseThrow();
    return range.lower() <= shape && shape <= range.upper();
  }

  private static boolean[] outcomes(int seed, int repairs, boolean vague) {
    RepairLog ageing = log(seed, repairs, SHAPE, vague);
    RepairLog steady = log(-1 - seed, repairs, 1, vague);
    Fit fit = Fixtures.weibull(ageing.sample());
    RepairTests tests = new RepairTests(ageing, fit.distribution(), 99, seed);
    return new boolean[] {
      covers(fit, SHAPE),
      new RepairTests(steady, Fixtures.weibull(steady.sample()).distribution(), 99, seed)
              .trend()
              .pValue()
          <= 0.05,
      tests.powerLaw().pValue() <= 0.05,
      tests.scatter().pValue() <= 0.05
    };
  }

  /** Five assets, which end at 600 to 1000; the last enters at 300. Inspections come every 100. */
  private static RepairLog log(int seed, int repairs, double shape, boolean vague) {
    SplittableRandom random = new SplittableRandom(seed);
    double rate =
        repairs
            / (IntStream.range(6, 11).mapToDouble(i -> Math.pow(100 * i, shape)).sum()
                - Math.pow(300, shape));
    StringBuilder text = new StringBuilder("asset,time,status,entry\n");
    for (int asset = 6; asset < 11; asset++) {
      int entry = asset == 10 ? 300 : 0;
      for (double power = Math.pow(entry, shape) + random.nextExponential() / rate;
          power < Math.pow(100 * asset, shape);
          power += random.nextExponential() / rate) {
        double age = Math.pow(power, 1 / shape);
        text.append(
            asset
                + ","
                + (vague
                    ? "\"[" + 100 * Math.floor(age / 100) + "," + 100 * Math.ceil(age / 100) + "]\""
                    : age)
                + ",F,"
                + entry
                + "\n");
      }
      text.append(asset + "," + 100 * asset + ",S," + entry + "\n");
    }
    return Samples.read(
            source(text.toString()), ReadOptions.withDefaults().asRepairs(), Progress.NONE)
        .details()
        .logs()
        .get("");
  }

  private static String chart(int seed) {
    SplittableRandom random = new SplittableRandom(seed);
    StringBuilder text =
        new StringBuilder(
            IntStream.rangeClosed(1, MONTHS)
                .mapToObj(month -> "2025-" + month)
                .collect(Collectors.joining(",", "Shipped,Units,", "\n")));
    for (int month = 0; month < MONTHS; month++) {
      int[] returns = new int[MONTHS + 1];
      for (int unit = 0; unit < 1000; unit++) {
        returns[
            (int)
                Math.min(
                    MONTHS,
                    month
                        + random.nextDouble()
                        + 45 * Math.pow(random.nextExponential(), 1 / SHAPE))]++;
      }
      text.append(
          Arrays.stream(returns, 0, MONTHS)
              .mapToObj(String::valueOf)
              .collect(Collectors.joining(",", "2025-" + (month + 1) + ",1000,", "\n")));
    }
    return text.toString();
  }
}
