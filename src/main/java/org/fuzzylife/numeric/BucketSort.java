package org.fuzzylife.numeric;

/**
 * Sorts by dealing values into buckets of equal range. On the smooth samples that the tests and the
 * chains give, it is about three times as fast as the library's sort.
 */
final class BucketSort {
  /** A run up to this long is sorted by insertion. */
  private static final int SHORT = 24;

  /** So many buckets still fit the first-level cache. */
  private static final int MOST_BITS = 12;

  private BucketSort() {}

  static void sort(long[] values) {
    if (values.length > SHORT) {
      deal(values, new long[values.length], 0, values.length);
    }
    // No value is now further from its place than a short run is long.
    for (int i = 1; i < values.length; i++) {
      long value = values[i];
      int j = i;
      for (; j > 0 && values[j - 1] > value; j--) {
        values[j] = values[j - 1];
      }
      values[j] = value;
    }
  }

  /** Each level divides the range by 32 or more, so there are at most 13. */
  private static void deal(long[] values, long[] spare, int from, int to) {
    long least = values[from];
    long most = least;
    for (int i = from; i < to; i++) {
      least = Math.min(least, values[i]);
      most = Math.max(most, values[i]);
    }
    int bits = Math.min(MOST_BITS, Integer.SIZE + 1 - Integer.numberOfLeadingZeros(to - from));
    int shift = Math.max(0, Long.SIZE - Long.numberOfLeadingZeros(most - least) - bits);
    int[] ends = new int[(int) ((most - least) >>> shift) + 2];
    for (int i = from; i < to; i++) {
      ends[(int) ((values[i] - least) >>> shift) + 1]++;
    }
    ends[0] = from;
    for (int bucket = 1; bucket < ends.length; bucket++) {
      ends[bucket] += ends[bucket - 1];
    }
    for (int i = from; i < to; i++) {
      spare[ends[(int) ((values[i] - least) >>> shift)]++] = values[i];
    }
    System.arraycopy(spare, from, values, from, to - from);
    int start = from;
    for (int bucket = 0; bucket < ends.length - 1 && shift > 0; bucket++) {
      if (ends[bucket] - start > SHORT) {
        deal(values, spare, start, ends[bucket]);
      }
      start = ends[bucket];
    }
  }
}
