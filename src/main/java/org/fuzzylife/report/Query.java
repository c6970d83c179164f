package org.fuzzylife.report;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.fuzzylife.Internal;
import org.fuzzylife.data.Sample;
import org.fuzzylife.fuzzy.FuzzyNumber;
import org.fuzzylife.reliability.Measure;

/**
 * What a user asked to see of a model.
 *
 * @param times the ages at which to report reliability
 * @param fractions the failed fractions whose lives are reported
 * @param alphas the levels of the cuts
 */
@Internal
public record Query(List<Double> times, List<Double> fractions, List<Double> alphas) {
  /** The levels 0, 0.1, ..., 1. */
  public static final List<Double> DEFAULT_ALPHAS =
      IntStream.rangeClosed(0, 10).mapToObj(i -> i / 10.0).toList();

  /** Checks every value, so that a bad one is refused before any work is done. */
  public Query {
    times.forEach(Measure::checkTime);
    fractions.forEach(Measure::life);
    alphas.forEach(FuzzyNumber::checkLevel);
  }

  /** This query, with round values near the given times if it names none. */
  public Query orTimes(Supplier<DoubleStream> defaults) {
    return !times.isEmpty()
        ? this
        : new Query(
            defaults
                .get()
                .filter(time -> time > 0 && Double.isFinite(time))
                .map(time -> BigDecimal.valueOf(time).round(new MathContext(3)).doubleValue())
                .sorted()
                .distinct()
                .boxed()
                .toList(),
            fractions,
            alphas);
  }

  /** This query, with times up to the greatest recorded age if it names none. */
  public Query orTimesOf(Sample sample) {
    return orTimes(
        () -> {
          double[] last = {0};
          sample.forEach(row -> last[0] = Math.max(last[0], row.typical()));
          return DoubleStream.of(0.1, 0.25, 0.5, 1).map(share -> share * last[0]);
        });
  }
}
