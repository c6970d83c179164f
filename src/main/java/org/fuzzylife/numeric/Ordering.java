package org.fuzzylife.numeric;

import java.util.Arrays;
import java.util.function.IntBinaryOperator;
import org.fuzzylife.Internal;

/** Sorts indices by their keys without boxing them. */
@Internal
public final class Ordering {
  private Ordering() {}

  /** The indices in the order of rising keys; ties keep their order. */
  public static int[] of(double[] keys) {
    return of(keys, Integer::compare);
  }

  /** The indices in the order of rising keys, with ties settled by the comparison. */
  public static int[] of(double[] keys, IntBinaryOperator ties) {
    // Each key's leading bits and its index share one long, which sorts quickly.
    long mask = 2L * Integer.highestOneBit(keys.length) - 1;
    long[] packed = new long[keys.length];
    for (int i = 0; i < keys.length; i++) {
      long bits = Double.doubleToLongBits(keys[i]);
      packed[i] = ((bits ^ ((bits >> 63) >>> 1)) & ~mask) | i;
    }
    BucketSort.sort(packed);
    int[] order = new int[keys.length];
    Arrays.setAll(order, i -> (int) (packed[i] & mask));
    int start = 0;
    for (int i = 1; i <= order.length; i++) {
      if (i == order.length || (packed[i] & ~mask) != (packed[start] & ~mask)) {
        if (i - start > 1) {
          settle(order, start, i, keys, ties);
        }
        start = i;
      }
    }
    return order;
  }

  private static void settle(int[] order, int from, int to, double[] keys, IntBinaryOperator ties) {
    Integer[] run = new Integer[to - from];
    Arrays.setAll(run, i -> order[from + i]);
    Arrays.sort(
        run,
        (i, j) -> keys[i] == keys[j] ? ties.applyAsInt(i, j) : Double.compare(keys[i], keys[j]));
    for (int i = from; i < to; i++) {
      order[i] = run[i - from];
    }
  }

  /** How many of the rising values lie below x. */
  public static int countBelow(double[] rising, double x) {
    int low = 0;
    int high = rising.length;
    while (low < high) {
      int middle = (low + high) >>> 1;
      if (rising[middle] < x) {
        low = middle + 1;
      } else {
        high = middle;
      }
    }
    return low;
  }
}
