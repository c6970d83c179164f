package org.fuzzylife.benchmarks;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.SplittableRandom;
import org.fuzzylife.distribution.Distribution;
import org.fuzzylife.distribution.Family;
import org.fuzzylife.ingest.Samples;
import org.fuzzylife.likelihood.Likelihood;
import org.fuzzylife.likelihood.NodeCount;
import org.fuzzylife.mle.StartingPoint;
import org.fuzzylife.numeric.Newton;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;

/**
 * One pass of each Weibull kernel (value, gradient and Hessian), against the time that its exp and
 * log calls alone would take.
 */
@State(Scope.Benchmark)
@BenchmarkMode(Mode.AverageTime)
@Warmup(iterations = 3, time = 1)
@Measurement(iterations = 5, time = 1)
@Fork(1)
public class Kernels {
  private static final int SIZE = 100_000;
  private static final Distribution LAW = Distribution.of(Family.WEIBULL, 2, 100);

  private final Map<String, Likelihood> likelihoods = new LinkedHashMap<>();
  private final double[] values = new SplittableRandom(1).doubles(SIZE, 0.1, 3).toArray();
  private double nudge = 1e-9;

  @Setup
  public void read() {
    likelihoods.put("exact", Likelihood.of(Samples.read(Data.exact(SIZE)), Family.WEIBULL));
    likelihoods.put("intervals", Likelihood.of(Samples.read(Data.intervals(SIZE)), Family.WEIBULL));
    likelihoods.put("triangles", Likelihood.of(Samples.read(Data.triangles(SIZE)), Family.WEIBULL));
  }

  /** The shape changes at every pass, since exact records keep their sums while it does not. */
  private double pass(String kind) {
    nudge = -nudge;
    return likelihoods
        .get(kind)
        .value(likelihoods.get(kind).axes().intercept(LAW), Math.log(LAW.shape()) + nudge);
  }

  @Benchmark
  public double exact() {
    return pass("exact");
  }

  @Benchmark
  public double intervals() {
    return pass("intervals");
  }

  @Benchmark
  public double triangles() {
    return pass("triangles");
  }

  @Benchmark
  public double exp() {
    double sum = 0;
    for (double value : values) {
      sum += Math.exp(value);
    }
    return sum;
  }

  @Benchmark
  public double log() {
    double sum = 0;
    for (double value : values) {
      sum += Math.log(value);
    }
    return sum;
  }

  public static void main(String[] arguments) throws Exception {
    Kernels kernels = new Kernels();
    kernels.read();
    Map<String, Double> seconds = Measured.warm(Kernels.class);
    double nodes = NodeCount.perRecord(kernels.likelihoods.get("triangles").sample(), LAW);
    Map<String, double[]> calls =
        Map.of(
            "exact",
            new double[] {1, 0},
            "intervals",
            new double[] {3, 1},
            "triangles",
            new double[] {2 + 3 * nodes, 1});
    Measured.print(
        true,
        "100,000 records",
        "passes in a fit",
        "one pass",
        "exp and log for each record",
        "floor",
        "pass over floor");
    kernels.likelihoods.forEach(
        (kind, likelihood) -> {
          Distribution start = StartingPoint.of(likelihood, Double.NaN);
          Newton.maximize(
              likelihood,
              Newton.Free.BOTH,
              likelihood.axes().intercept(start),
              Math.log(start.shape()));
          double floor =
              (calls.get(kind)[0] * seconds.get("exp") + calls.get(kind)[1] * seconds.get("log"))
                  / Runtime.getRuntime().availableProcessors();
          Measured.print(
              false,
              kind,
              likelihood.passes(),
              Measured.time(seconds.get(kind)),
              Math.round(calls.get(kind)[0]) + " and " + Math.round(calls.get(kind)[1]),
              Measured.time(floor),
              seconds.get(kind) / floor);
        });
  }
}
