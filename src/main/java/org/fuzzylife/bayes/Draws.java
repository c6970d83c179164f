package org.fuzzylife.bayes;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.function.DoubleUnaryOperator;
import java.util.function.ToDoubleFunction;
import org.fuzzylife.Internal;
import org.fuzzylife.distribution.Distribution;
import org.fuzzylife.fuzzy.Interval;
import org.fuzzylife.likelihood.Axes;
import org.fuzzylife.numeric.Parallel;
import org.fuzzylife.region.Marginal;
import org.fuzzylife.reliability.Measure;
import org.jspecify.annotations.Nullable;

/** The draws of all chains, after warm-up. */
@Internal
public final class Draws {
  /** A mean that owes more than this to a single draw cannot be vouched for. */
  private static final double LARGEST_SHARE = 0.05;

  private final Axes axes;
  private final double[] intercepts;
  private final double[] logShapes;
  private final int chains;
  private final boolean fixedShape;
  private @Nullable Diagnostics diagnostics;

  Draws(Axes axes, double[] intercepts, double[] logShapes, int chains, boolean fixedShape) {
    this.axes = axes;
    this.intercepts = intercepts;
    this.logShapes = logShapes;
    this.chains = chains;
    this.fixedShape = fixedShape;
  }

  Draws replacedBy(double[] newIntercepts, double[] newLogShapes) {
    return new Draws(axes, newIntercepts, newLogShapes, chains, fixedShape);
  }

  void copyChain(int chain, double[] toIntercepts, double[] toLogShapes, int at) {
    System.arraycopy(intercepts, chain * length(), toIntercepts, at, length());
    System.arraycopy(logShapes, chain * length(), toLogShapes, at, length());
  }

  /** The number of draws in all. */
  public int size() {
    return intercepts.length;
  }

  /** The number of draws in each chain. */
  public int length() {
    return size() / chains;
  }

  /** One draw; they lie chain after chain. */
  public Distribution get(int index) {
    return axes.at(intercepts[index], logShapes[index]);
  }

  private double[] values(ToDoubleFunction<Distribution> function) {
    double[] values = new double[size()];
    Arrays.setAll(values, i -> function.applyAsDouble(get(i)));
    return values;
  }

  /** The sampler asks first, so other threads only ever read the result. */
  Diagnostics diagnostics() {
    if (diagnostics == null) {
      diagnostics =
          Parallel.map(
                  fixedShape ? 1 : 2,
                  i ->
                      new Chains(values(i == 0 ? Distribution::scale : Distribution::shape), chains)
                          .diagnose())
              .stream()
              .reduce(Diagnostics::worse)
              .orElseThrow();
    }
    return diagnostics;
  }

  /** The mean of R(t) over the draws, as a function of t. */
  DoubleUnaryOperator meanReliability() {
    double[] shapes = values(Distribution::shape);
    double[] logScales = values(Distribution::logScale);
    return time -> {
      double logTime = Math.log(time);
      double sum = 0;
      for (int i = 0; i < shapes.length; i++) {
        sum += Math.exp(-Math.exp(shapes[i] * (logTime - logScales[i])));
      }
      return sum / shapes.length;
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
