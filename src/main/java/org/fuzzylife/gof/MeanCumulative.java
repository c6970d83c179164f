package org.fuzzylife.gof;

import java.util.Arrays;
import org.fuzzylife.Internal;
import org.fuzzylife.data.RepairLog;
import org.fuzzylife.data.Row;
import org.fuzzylife.fuzzy.Interval;
import org.fuzzylife.numeric.Normal;
import org.fuzzylife.numeric.Ordering;
import org.jspecify.annotations.Nullable;

/**
 * The mean number of repairs by each age, with no model, and Lawless and Nadeau's robust error. A
 * vague repair counts at its most likely age.
 */
@Internal
public final class MeanCumulative {
  private final RepairLog log;
  private final int[] order;
  private final double[] ages;

  /**
   * Each repair's count over the assets then watched; and the running sums of those, and of the
   * count over their square.
   */
  private final double[] shares;

  private final double[] means;
  private final double[] squares;
  private final double last;

  public MeanCumulative(RepairLog log) {
    this.log = log;
    Row row = new Row();
    double[] unsorted = new double[log.size()];
    Arrays.setAll(unsorted, i -> log.age(i, row));
    order = Ordering.of(unsorted);
    ages = new double[order.length];
    shares = new double[order.length];
    means = new double[order.length + 1];
    squares = new double[order.length + 1];
    double[] entries = log.assets().stream().mapToDouble(RepairLog.Asset::entry).sorted().toArray();
    double[] ends = log.assets().stream().mapToDouble(RepairLog.Asset::end).sorted().toArray();
    last = ends[ends.length - 1];
    int entered = 0;
    int ended = 0;
    for (int i = 0; i < order.length; i++) {
      ages[i] = unsorted[order[i]];
      while (entered < entries.length && entries[entered] < ages[i]) {
        entered++;
      }
      while (ended < ends.length && ends[ended] < ages[i]) {
        ended++;
      }
      int watched = Math.max(1, entered - ended);
      shares[i] = log.sample().read(order[i], row).count / watched;
      means[i + 1] = means[i] + shares[i];
      squares[i + 1] = squares[i] + shares[i] / watched;
    }
  }

  private int upTo(double age) {
    int low = 0;
    int high = ages.length;
    while (low < high) {
      int middle = (low + high) >>> 1;
      if (ages[middle] <= age) {
        low = middle + 1;
      } else {
        high = middle;
      }
    }
    return low;
  }

  /** The mean at an age; NaN beyond the last that was watched. */
  public double at(double age) {
    return age > last ? Double.NaN : means[upTo(age)];
  }

  /** Its standard error, from the scatter between assets; NaN if there is only one. */
  public double error(double age) {
    double[] own = new double[log.assets().size()];
    int count = upTo(age);
    for (int i = 0; i < count; i++) {
      own[log.owner(order[i])] += shares[i];
    }
    double variance = 0;
    for (int i = 0; i < own.length; i++) {
      RepairLog.Asset asset = log.assets().get(i);
      double excess =
          own[i]
              - squares[asset.end() >= age ? count : upTo(asset.end())]
              + squares[asset.entry() == 0 ? 0 : upTo(Math.min(age, asset.entry()))];
      variance += excess * excess;
    }
    return own.length < 2 || age > last ? Double.NaN : Math.sqrt(variance);
  }

  /** Limits that are symmetric in the logarithm. */
  public static @Nullable Interval limits(double mean, double error, double level) {
    double factor = Math.exp(Normal.radius(1 - level) * error / mean);
    return Double.isNaN(factor) ? null : new Interval(mean / factor, mean * factor);
  }
}
