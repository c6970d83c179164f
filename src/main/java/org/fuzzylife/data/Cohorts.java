package org.fuzzylife.data;

import java.util.List;
import java.util.function.Consumer;
import org.fuzzylife.Internal;
import org.fuzzylife.distribution.Lifetime;
import org.fuzzylife.fuzzy.FuzzyNumber;
import org.fuzzylife.numeric.GaussKronrod;
import org.fuzzylife.numeric.LogSpace;

/**
 * A warranty chart: for each period of shipment, the units shipped and those returned so many
 * periods later.
 *
 * @param shift 1 where a convention without an age 0 counts the period of shipment as the first
 */
@Internal
public record Cohorts(List<Cohort> rows, Ages ages, int shift) {
  /** How whole periods become ages. */
  public enum Ages {
    /** Exact when units ship evenly through their period. */
    TRIANGLE,
    /** Minitab's: units ship at the end of their period. */
    INTERVAL,
    /** Weibull++'s: they also fail at the end of a period. */
    EXACT
  }

  /**
   * One shipment.
   *
   * @param returns by the number of periods since, from 0 to the last that is charted
   */
  public record Cohort(String period, long units, List<Long> returns) {
    public long returned() {
      return returns.stream().mapToLong(Long::longValue).sum();
    }
  }

  /** Hands on a shipment's records. */
  public void forEachRecord(Cohort cohort, Consumer<Row> records) {
    int last = cohort.returns.size() - 1;
    Row row = new Row();
    for (int lag = 0; lag <= last + 1; lag++) {
      row.failed = lag <= last;
      row.count =
          (double) (row.failed ? cohort.returns.get(lag) : cohort.units - cohort.returned());
      if (row.count > 0) {
        row.setTime(row.failed ? returnAge(lag + shift) : survivorAge(last + shift));
        records.accept(row);
      }
    }
  }

  private FuzzyNumber returnAge(int lag) {
    return switch (ages) {
      case TRIANGLE -> FuzzyNumber.triangular(Math.max(0, lag - 1), lag, lag + 1);
      case INTERVAL -> FuzzyNumber.interval(lag - 1, lag);
      case EXACT -> FuzzyNumber.exact(lag);
    };
  }

  private FuzzyNumber survivorAge(int lag) {
    return ages == Ages.TRIANGLE ? FuzzyNumber.interval(lag, lag + 1) : FuzzyNumber.exact(lag);
  }

  /** The share of a shipment that a life would have returned by the end of so many periods. */
  public double returnedBy(Lifetime life, int lag) {
    return ages == Ages.TRIANGLE
        ? GaussKronrod.integrate(age -> -LogSpace.expm1(-life.cumulativeHazard(age)), lag, lag + 1)
        : -LogSpace.expm1(-life.cumulativeHazard(lag + shift));
  }
}
