package org.fuzzylife.gof;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleSupplier;
import org.apache.commons.rng.UniformRandomProvider;
import org.fuzzylife.InputException;
import org.fuzzylife.NoEstimateException;
import org.fuzzylife.Progress;
import org.fuzzylife.data.Sample;
import org.fuzzylife.mle.Fit;
import org.fuzzylife.numeric.Parallel;
import org.fuzzylife.numeric.RandomStreams;

/** Tests a fit, with p-values from a parametric bootstrap that refits each replicate. Immutable. */
public final class GoodnessOfFit {
  /** With fewer failures than this, two parameters leave nothing to test. */
  private static final int FEWEST_FAILURES = 4;

  private static final int MAX_REPLICATES = 10_000_000;
  private static final int MAX_BINS = 10_000;

  /** A replicate within this share of the data's statistic ties with it, and counts as extreme. */
  private static final double TIE = 1e-9;

  private final int replicates;
  private final int bins;
  private final long seed;
  private final Progress progress;

  private GoodnessOfFit(int replicates, int bins, long seed, Progress progress) {
    this.replicates = replicates;
    this.bins = bins;
    this.seed = seed;
    this.progress = progress;
  }

  /** 999 replicates, a fixed seed, and a number of bins chosen from the data. */
  public static GoodnessOfFit withDefaults() {
    return new GoodnessOfFit(999, 0, RandomStreams.DEFAULT_SEED, Progress.NONE);
  }

  /** Sets the number of bootstrap replicates, at least 19. */
  public GoodnessOfFit withReplicates(int count) {
    if (count < 19 || count > MAX_REPLICATES) {
      throw new InputException(
          "the number of replicates is "
              + count
              + "; it must be from 19 to "
              + MAX_REPLICATES
              + ".");
    }
    return new GoodnessOfFit(count, bins, seed, progress);
  }

  /** Sets the number of chi-square bins, at least 2. */
  public GoodnessOfFit withBins(int count) {
    if (count < 2 || count > MAX_BINS) {
      throw new InputException(
          "the number of bins is " + count + "; it must be from 2 to " + MAX_BINS + ".");
    }
    return new GoodnessOfFit(replicates, count, seed, progress);
  }

  /** Sets the seed of the bootstrap. */
  public GoodnessOfFit withSeed(long newSeed) {
    return new GoodnessOfFit(replicates, bins, newSeed, progress);
  }

  /** Reports each finished replicate. */
  public GoodnessOfFit withProgress(Progress listener) {
    return new GoodnessOfFit(replicates, bins, seed, listener);
  }

  /**
   * Tests a fit against the records it came from. Replicates are refitted by the same estimator.
   *
   * @throws NoEstimateException if the records hold too little information for a test
   */
  public Tests test(Fit fit) {
    Sample sample = fit.sample();
    if (!sample.isComplete()) {
      throw new NoEstimateException("The tests need complete exact data.");
    }
    if (sample.failures() < FEWEST_FAILURES) {
      throw new NoEstimateException(
          "There is too little information for a test: it needs at least "
              + FEWEST_FAILURES
              + " failures, and there are "
              + sample.failures()
              + ".");
    }
    double n = (double) sample.failures();
    int binCount =
        bins > 0
            ? bins
            : (int)
                Math.min(
                    Math.min(Math.ceil(2 * Math.pow(n, 0.4) - 1e-9), Math.floor(n / 5)), MAX_BINS);
    Statistics observed = Statistics.classical(sample, fit.distribution(), binCount);
    int size = (int) Math.min(sample.units(), 2000);
    List<double[]> draws =
        Parallel.map(
            replicates,
            "bootstrap",
            progress,
            i -> {
              UniformRandomProvider random = RandomStreams.of(seed, i);
              double[] times = new double[size];
              Arrays.setAll(times, j -> fit.distribution().life(RandomStreams.open(random)));
              Sample drawn = Sample.ofFailures(times);
              return Statistics.classical(
                      drawn, fit.estimator().refit(drawn, fit.distribution()), binCount)
                  .comparable();
            });
    double[] statistics = {observed.ks(), observed.ad(), observed.chiSquare()};
    List<DoubleSupplier> textbook =
        List.of(
            () -> Textbook.ks(observed.ks(), sample.units()),
            () -> Textbook.ad(observed.ad(), sample.units()),
            () -> Textbook.chiSquare(observed.chiSquare(), binCount));
    List<TestResult> results = new ArrayList<>();
    for (int test = 0; test < 3 && !Double.isNaN(statistics[test]); test++) {
      int index = test;
      double threshold = observed.comparable()[test] * (1 - TIE);
      results.add(
          new TestResult(
              statistics[test],
              (int) draws.stream().filter(draw -> draw[index] >= threshold).count(),
              draws.size(),
              textbook.get(test)));
    }
    return new Tests(
        fit, results, binCount, new Tests.Bootstrap(replicates, 0, size, "exact times"), List.of());
  }
}
