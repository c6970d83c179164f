package org.fuzzylife.bayes;

import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.fuzzylife.Fixtures;
import org.fuzzylife.NoEstimateException;
import org.fuzzylife.data.Observation;
import org.fuzzylife.data.Reductions;
import org.fuzzylife.data.Sample;
import org.fuzzylife.distribution.Distribution;
import org.fuzzylife.distribution.Family;
import org.fuzzylife.fuzzy.FuzzyNumber;
import org.fuzzylife.fuzzy.Interval;
import org.fuzzylife.gof.Watch;
import org.fuzzylife.mle.Fit;
import org.fuzzylife.numeric.Parallel;
import org.fuzzylife.reliability.FuzzyModel;
import org.fuzzylife.reliability.Measure;

/**
 * Ways of observing a few failures of a Weibull of shape 2 and scale 100, and how often intervals
 * then miss.
 */
public enum FewFailures {
  COMPLETE,
  STOPPED_AT_A_FAILURE,
  STOPPED_EARLY,
  STOPPED_HALFWAY,
  SUSPENDED_AT_RANDOM,
  HEAVILY_SUSPENDED,
  INSPECTED,
  PARTITION;

  private static final Distribution TRUTH = Distribution.of(Family.WEIBULL, 2, 100);

  /** The age at which a test that is stopped at a time ends; for the others, the median life. */
  private double age() {
    return this == STOPPED_EARLY ? TRUTH.life(0.01) : TRUTH.life(0.5);
  }

  /** A sample with so many failures, exactly or on average. */
  public Sample draw(int failures, SplittableRandom random) {
    int units =
        failures
            * switch (this) {
              case STOPPED_EARLY -> 100;
              case HEAVILY_SUSPENDED -> 8;
              case STOPPED_AT_A_FAILURE -> 4;
              case STOPPED_HALFWAY, SUSPENDED_AT_RANDOM -> 2;
              default -> 1;
            };
    double[] lives =
        DoubleStream.generate(() -> Watch.weibull(random)).limit(units).sorted().toArray();
    Sample.Builder builder = Sample.builder();
    for (double life : lives) {
      double end =
          switch (this) {
            case STOPPED_AT_A_FAILURE -> lives[failures - 1];
            case STOPPED_EARLY, STOPPED_HALFWAY -> age();
            case SUSPENDED_AT_RANDOM -> random.nextDouble(175);
            case HEAVILY_SUSPENDED -> random.nextDouble(65);
            default -> Double.POSITIVE_INFINITY;
          };
      double peak =
          this == PARTITION
              ? 10 + 25 * Math.floor((life - 10) / 25 + random.nextDouble())
              : 25 * Math.floor(life / 25);
      FuzzyNumber time =
          switch (this) {
            case INSPECTED -> FuzzyNumber.interval(peak, peak + 25);
            case PARTITION ->
                peak <= 10
                    ? FuzzyNumber.trapezoidal(0, 0, 10, 35)
                    : FuzzyNumber.triangular(peak - 25, peak, peak + 25);
            default -> FuzzyNumber.exact(Math.min(life, end));
          };
      builder.add(new Observation(time, life <= end, 1, 0));
    }
    return Reductions.merged(builder.build());
  }

  /**
   * For the shape, scale, B10 and a reliability in turn: the shares of samples whose lower end was
   * too high, and whose upper end was too low. Then the share with fewer than two failures or no
   * estimate, which the others leave out.
   */
  public double[] misses(int failures, int samples) {
    List<Measure> measures =
        List.of(Fixtures.SHAPE, Fixtures.SCALE, Measure.life(0.1), Measure.reliability(age()));
    List<double[]> all =
        Parallel.map(
                samples,
                i ->
                    missed(
                        draw(
                            failures,
                            new SplittableRandom(1000L * i + 31 * failures + ordinal()).split()),
                        measures))
            .stream()
            .filter(one -> one.length > 0)
            .toList();
    return DoubleStream.concat(
            IntStream.range(0, 2 * measures.size())
                .mapToDouble(i -> all.stream().mapToDouble(one -> one[i]).average().orElseThrow()),
            DoubleStream.of(1 - all.size() / (double) samples))
        .toArray();
  }

  private static double[] missed(Sample sample, List<Measure> measures) {
    try {
      if (sample.failures() < 2) {
        return new double[0];
      }
      Fit fit = Calibration.of(Fixtures.weibull(sample));
      return measures.stream()
          .flatMapToDouble(
              measure -> {
                Interval interval = new FuzzyModel(fit.surestRegions()).of(measure).cut(0.05);
                return DoubleStream.of(
                    interval.lower() > measure.of(TRUTH) ? 1 : 0,
                    interval.upper() < measure.of(TRUTH) ? 1 : 0);
              })
          .toArray();
    } catch (NoEstimateException counted) {
      return new double[0];
    }
  }
}
