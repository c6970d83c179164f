package org.fuzzylife.numeric;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;

class BucketSortTest {
  /** The expected order is that of the JDK's sort. */
  @Test
  void anyValuesComeOutInOrder() {
    SplittableRandom random = new SplittableRandom(5);
    for (int trial = 0; trial < 600; trial++) {
      int size = (int) Math.exp(random.nextDouble(-1, 9.5));
      int shift = random.nextInt(64);
      int kind = trial % 3;
      long[] values =
          random
              .longs(size)
              .map(
                  value ->
                      kind == 0
                          ? value >> shift
                          : kind == 1 ? value >> (value & 63) : (value >> 60) << shift)
              .toArray();
      long[] expected = values.clone();
      Arrays.sort(expected);
      BucketSort.sort(values);
      assertThat(Arrays.mismatch(values, expected)).as("trial %d", trial).isEqualTo(-1);
    }
  }
}
