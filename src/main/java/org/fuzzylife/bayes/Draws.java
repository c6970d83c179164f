package org.fuzzylife.bayes;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.function.IntFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.fuzzylife.Internal;
import org.fuzzylife.distribution.Lifetime;
import org.fuzzylife.distribution.Parametric;
import org.fuzzylife.fuzzy.Interval;
import org.fuzzylife.numeric.Parallel;
import org.fuzzylife.region.Marginal;
import org.fuzzylife.reliability.Measure;
import org.jspecify.annotations.Nullable;

/** The draws of all chains, after warm-up. */
@Internal
public final class Draws {
  /** A mean that owes more than this to a single draw cannot be vouched for. */
  private static final double LARGEST_SHARE = 0.05;

  private final IntFunction<Parametric> draws;
  private final int size;
  private final int chains;
  private final List<String> sampled;
  private @Nullable Diagnostics diagnostics;

  /** So many draws, of which the named parameters were sampled. */
  Draws(IntFunction<Parametric> draws, int size, int chains, List<String> sampled) {
    this.draws = draws;
    this.size = size;
    this.chains = chains;
    this.sampled = sampled;
  }

  /** The number of draws in all. */
  public int size() {
    return size;
  }

  /** The number of draws in each chain. */
  public int length() {
    return size / chains;
  }

  /** One draw; they lie chain after chain. */
  public Parametric get(int index) {
    return draws.apply(index);
  }

  private double[] values(ToDoubleFunction<Lifetime> function) {
    double[] values = new double[size];
    Arrays.setAll(values, i -> function.applyAsDouble(get(i)));
    return values;
  }

  /** The sampler asks first, so other threads only ever read the result. */
  Diagnostics diagnostics() {
    if (diagnostics == null) {
      diagnostics =
          Parallel.map(
                  sampled.size(),
                  i -> new Chains(values(Measure.parameter(sampled.get(i))::at), chains).diagnose())
              .stream()
              .reduce(Diagnostics::worse)
              .orElseThrow();
    }
    return diagnostics;
  }

  /** The mean of R(t) over the draws, as a function of t. */
  DoubleUnaryOperator meanReliability() {
    List<Parametric> lives = IntStream.range(0, size).mapToObj(draws).toList();
    return time -> {
      double sum = 0;
      for (Parametric life : lives) {
        sum += life.reliability(time);
      }
      return sum / size;
    };
  }

  Marginal marginal(Measure measure) {
    double[] links = values(measure::link);
    Chains series = new Chains(links, chains);
    return new Marginal() {
      @Override
      public double quantile(double p) {
        return series.quantile(p);
      }

      @Override
      public double mean(DoubleUnaryOperator function) {
        return Arrays.stream(links).map(function).average().orElseThrow();
      }

      @Override
      public boolean isDominatedByTail(DoubleUnaryOperator function) {
        DoubleSummaryStatistics terms = Arrays.stream(links).map(function).summaryStatistics();
        return terms.getMax() > LARGEST_SHARE * terms.getSum();
      }

      @Override
      public double errorOfMean(DoubleUnaryOperator function) {
        return series.errorOfMean(function);
      }

      @Override
      public Interval aroundQuantile(double p) {
        return series.aroundQuantile(p);
      }
    };
  }
}
