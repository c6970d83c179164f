package org.fuzzylife.gof;

import java.util.Arrays;
import org.fuzzylife.NoEstimateException;
import org.fuzzylife.data.Reductions;
import org.fuzzylife.data.Row;
import org.fuzzylife.data.Sample;

/** The reliability that the records show by themselves, with no distribution assumed. Immutable. */
public final class Empirical {
  private final double[] times;
  private final double[] reliabilities;

  private Empirical(double[] times, double[] reliabilities) {
    this.times = times;
    this.reliabilities = reliabilities;
  }

  /** The estimate from the records. */
  public static Empirical of(Sample sample) {
    if (!sample.isComplete()) {
      throw new NoEstimateException("The empirical reliability needs complete exact data.");
    }
    Sample sorted = Reductions.canonical(sample);
    double[] times = new double[sorted.size()];
    double[] reliabilities = new double[sorted.size()];
    double left = (double) sample.units();
    Row row = new Row();
    for (int i = 0; i < times.length; i++) {
      times[i] = sorted.read(i, row).points[0];
      left -= row.count;
      reliabilities[i] = left / (double) sample.units();
    }
    return new Empirical(times, reliabilities);
  }

  /** The rising times at which the estimate steps down. */
  public double[] times() {
    return times.clone();
  }

  /** The estimate of R(t). */
  public double reliability(double time) {
    int found = Arrays.binarySearch(times, time);
    int index = found >= 0 ? found : -found - 2;
    return index < 0 ? 1 : reliabilities[index];
  }

  /** The age on whose survival the estimate is conditional. */
  public double conditionalOn() {
    return 0;
  }
}
