package org.fuzzylife.benchmarks;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.fuzzylife.numeric.Numbers;

/** Times us and the peers on the same files, and fails unless the answers agree. */
public final class Peers {
  /** How closely a peer's own stopping rule, or Monte Carlo error, lets its answer agree. */
  private static final double NEWTON = 1e-6;

  private static final double SEARCH = 2e-4;
  private static final double SAMPLED = 0.01;

  private final Map<String, Double> ours = Measured.warm(Jobs.class);
  private final Map<String, double[]> theirs = new HashMap<>();

  private Peers() throws org.openjdk.jmh.runner.RunnerException {}

  public static void main(String[] arguments) throws Exception {
    Path million = Data.exact(1_000_000);
    Data.intervals(1_000_000);
    Data.triangles(100_000);
    Data.triangles(200);
    Data.trapezoids(100_000);
    Path regression = Data.covariates(1_000_000, false);
    Peers run = new Peers();
    (Measured.once("", "Rscript", "benchmarks/peers/peers.R", Data.FOLDER).output()
            + Measured.once(
                    "",
                    "env",
                    "-u",
                    "OPENBLAS_CORETYPE",
                    "-u",
                    "OPENBLAS_L2_SIZE",
                    "/usr/bin/python3",
                    "benchmarks/peers/peers.py",
                    Data.FOLDER)
                .output())
        .lines()
        .map(line -> line.split(" ", 2))
        .forEach(words -> run.theirs.put(words[0], Measured.numbers(words[1])));
    Jobs jobs = new Jobs();
    Measured.print(
        true, "work", "fuzzylife", "peer", "its time", "times as fast", "answers differ by");
    run.compare("MLE, 1,000,000 exact and suspended", "exact", "survreg", jobs.exact(), NEWTON);
    run.compare("MLE, 1,000,000 intervals", "intervals", "survreg", jobs.intervals(), NEWTON);
    run.compare(
        "MLE, 100,000 triangles",
        "manyTriangles",
        "vectorised NumPy, L-BFGS-B",
        jobs.manyTriangles(),
        SEARCH);
    run.compare("MLE, 100,000 trapezoids", "trapezoids", "the same", jobs.trapezoids(), SEARCH);
    run.compare(
        "MLE, 100,000 lognormal triangles", "lognormal", "the same", jobs.lognormal(), SEARCH);
    run.compare(
        "MLE, 1,000,000 with 5 covariates", "covariates", "survreg", jobs.covariates(), NEWTON);
    run.compare(
        "MLE, 200 triangles",
        "fewTriangles",
        "SciPy quad, Nelder-Mead",
        jobs.fewTriangles(),
        SEARCH);
    run.theirs.put(
        "fewTriangles",
        new double[] {run.ours.get("commonsMath"), jobs.commonsMath()[0], jobs.commonsMath()[1]});
    run.compare("the same", "fewTriangles", "Commons Math 3", jobs.fewTriangles(), SEARCH);
    run.compare(
        "calibrated AD, 50 records, 999 replicates",
        "calibratedTest",
        "scipy.stats.goodness_of_fit",
        jobs.calibratedTest(),
        SEARCH);
    run.theirs.get("mcmc")[0] *= 10_000;
    run.ours.compute("mcmc", (name, seconds) -> seconds * 10_000 / jobs.mcmc()[2]);
    run.compare("MCMC, 10,000 effective draws", "mcmc", "JAGS", jobs.mcmc(), SAMPLED);

    Measured fit = Measured.median(5, "", "bin/fuzzylife", "fit", million, "--format", "json");
    Measured script = Measured.median(3, "", "Rscript", "benchmarks/peers/whole.R", million);
    JsonNode found = new ObjectMapper().readTree(fit.output()).at("/fit/parameters");
    Measured.print(
        false,
        "whole process: `fit`, 1,000,000 rows",
        fit,
        "Rscript, read.csv, survreg",
        script,
        script.seconds() / fit.seconds(),
        difference(
            new double[] {
              found.at("/shape/estimate").asDouble(), found.at("/scale/estimate").asDouble()
            },
            Measured.numbers(script.output()),
            NEWTON));
    wholeRegression(regression);
    wholeAnalysis();
    System.out.println(
        "\nWith 5 covariates, 100,000 triangles take "
            + Measured.time(run.ours.get("fewerVagueCovariates"))
            + ", and a million "
            + Measured.time(run.ours.get("moreVagueCovariates"))
            + ".");
  }

  private static void wholeRegression(Path file) throws IOException, InterruptedException {
    Measured fit =
        Measured.median(
            3,
            "",
            Stream.concat(
                    Stream.of("bin/fuzzylife", "fit", file, "--format", "json"),
                    IntStream.rangeClosed(1, 5).mapToObj(i -> "--covariate=x" + i))
                .toArray());
    Measured script = Measured.median(3, "", "Rscript", "benchmarks/peers/whole.R", file);
    JsonNode found = new ObjectMapper().readTree(fit.output()).get("fit");
    Measured.print(
        false,
        "the same with 5 covariates",
        fit,
        "the same",
        script,
        script.seconds() / fit.seconds(),
        difference(
            new double[] {
              found.at("/parameters/shape/estimate").asDouble(),
              found.at("/coefficients/1/estimate").asDouble()
            },
            Measured.numbers(script.output()),
            NEWTON));
  }

  private void compare(String work, String job, String peer, double[] answer, double tolerance) {
    double[] other = theirs.get(job);
    Measured.print(
        false,
        work,
        Measured.time(ours.get(job)),
        peer,
        Measured.time(other[0]),
        other[0] / ours.get(job),
        difference(answer, Arrays.copyOfRange(other, 1, 3), tolerance));
  }

  private static String difference(double[] one, double[] other, double tolerance) {
    double difference = Math.max(Math.abs(one[0] / other[0] - 1), Math.abs(one[1] / other[1] - 1));
    if (!(difference <= tolerance)) {
      throw new IllegalStateException(
          "the answers disagree: " + Arrays.toString(one) + " and " + Arrays.toString(other));
    }
    return Numbers.rounded(difference, 1);
  }

  private static void wholeAnalysis() throws IOException, InterruptedException {
    Measured analyze = Measured.median(9, "", "bin/fuzzylife", "analyze", Data.DENTAL);
    Measured library = Measured.median(9, "", "Rscript", "-e", "library(survival)");
    Measured.print(
        false,
        "whole process: `analyze`, dental data",
        analyze,
        "`library(survival)` alone",
        library,
        library.seconds() / analyze.seconds(),
        "");
  }
}
