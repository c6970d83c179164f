package org.fuzzylife.benchmarks;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.commons.rng.UniformRandomProvider;
import org.fuzzylife.bayes.Bayes;
import org.fuzzylife.bayes.Posterior;
import org.fuzzylife.data.Sample;
import org.fuzzylife.ingest.Samples;
import org.fuzzylife.mle.Fit;
import org.fuzzylife.mle.MaximumLikelihood;
import org.fuzzylife.mle.StartingPoint;
import org.fuzzylife.model.LifeModel;
import org.fuzzylife.numeric.RandomStreams;
import org.fuzzylife.reliability.Measure;

/** Times a Weibull mixture beside SciPy and JAGS, and fails unless the answers agree. */
public final class MixturePeers {
  private static final LifeModel MIXTURE = LifeModel.of("weibull-mixture");

  /** How closely a peer's own stopping rule, or Monte Carlo error, lets its answer agree. */
  private static final double SEARCH = 1e-3;

  private static final double SAMPLED = 0.03;

  private final int runs;

  private MixturePeers(int runs) {
    this.runs = runs;
  }

  /** Takes the number of our own runs, of which the later half are timed. */
  public static void main(String[] arguments) throws IOException, InterruptedException {
    MixturePeers peers =
        new MixturePeers(arguments.length > 0 ? Integer.parseInt(arguments[0]) : 20);
    Measured.print(
        true, "work", "fuzzylife", "peer", "its time", "times as fast", "answers differ by");
    peers.posterior();
    peers.maximum("100,000 exact records", file(100_000, false), "vectorised NumPy, L-BFGS-B");
    peers.maximum("200 triangles", file(200, true), "SciPy quad, L-BFGS-B");
  }

  private static Path file(int size, boolean triangles) throws IOException {
    UniformRandomProvider random = RandomStreams.of(1, 0);
    StringBuilder text = new StringBuilder(triangles ? "a,b,c\n" : "time\n");
    for (int i = 0; i < size; i++) {
      double life = SecondParts.bathtub(random);
      double below = life * (1 - random.nextDouble(0.05, 0.3));
      double above = life * (1 + random.nextDouble(0.05, 0.3));
      text.append(triangles ? below + "," + life + "," + above : life).append('\n');
    }
    String name = (triangles ? "bathtub-triangles-" : "bathtub-exact-") + size + ".csv";
    return Files.writeString(Files.createDirectories(Data.FOLDER).resolve(name), text);
  }

  private void maximum(String work, Path file, String peer)
      throws IOException, InterruptedException {
    Sample sample = Samples.read(file);
    List<String> starts =
        MIXTURE.starts(StartingPoint.sketch(sample)).stream()
            .map(p -> Arrays.stream(p).mapToObj(String::valueOf).collect(Collectors.joining(",")))
            .toList();
    Measured theirs =
        Measured.once(
            "",
            "env",
            "-u",
            "OPENBLAS_CORETYPE",
            "-u",
            "OPENBLAS_L2_SIZE",
            "/usr/bin/python3",
            "benchmarks/peers/mixture.py",
            file,
            Files.write(Data.FOLDER.resolve("starts.csv"), starts));
    double[] ours =
        timed(
            () -> {
              Fit fit = MaximumLikelihood.of(MIXTURE).fit(sample);
              return MIXTURE.parameters().stream()
                  .mapToDouble(name -> Measure.parameter(name).at(fit.lifetime()))
                  .toArray();
            });
    compare("MLE, " + work, ours, peer, Measured.numbers(theirs.output()), SEARCH);
  }

  private void posterior() throws IOException, InterruptedException {
    Path file = file(200, false);
    Sample sample = Samples.read(file);
    double[] effective = {0};
    double[] ours =
        timed(
            () -> {
              Posterior posterior = Bayes.withDefaults().with(MIXTURE).withMcmc(1).fit(sample);
              effective[0] = posterior.diagnostics().orElseThrow().bulkEss();
              return MIXTURE.parameters().stream()
                  .mapToDouble(name -> posterior.summary(Measure.parameter(name)).median())
                  .toArray();
            });
    double[] theirs =
        Measured.numbers(Measured.once("", "Rscript", "benchmarks/peers/mixture.R", file).output());
    ours[0] *= 10_000 / effective[0];
    theirs[0] *= 10_000;
    compare("posterior, 200 exact records, 10,000 effective draws", ours, "JAGS", theirs, SAMPLED);
  }

  /** The median seconds of the later runs, and then the answers. */
  private double[] timed(Supplier<double[]> job) {
    double[] seconds = new double[runs];
    double[] answers = {};
    for (int i = 0; i < runs; i++) {
      long start = System.nanoTime();
      answers = job.get();
      seconds[i] = (System.nanoTime() - start) / 1e9;
    }
    Arrays.sort(seconds, runs / 2, runs);
    double[] result = new double[answers.length + 1];
    result[0] = seconds[3 * runs / 4];
    System.arraycopy(answers, 0, result, 1, answers.length);
    return result;
  }

  private static void compare(
      String work, double[] ours, String peer, double[] theirs, double allowed) {
    double gap =
        IntStream.range(1, ours.length)
            .mapToDouble(i -> Math.abs(ours[i] / theirs[i] - 1))
            .max()
            .orElseThrow();
    Measured.print(
        false,
        work,
        Measured.time(ours[0]),
        peer,
        Measured.time(theirs[0]),
        theirs[0] / ours[0],
        gap);
    if (!(gap <= allowed)) {
      throw new IllegalStateException(
          "the answers differ: " + Arrays.toString(ours) + ", " + Arrays.toString(theirs));
    }
  }
}
