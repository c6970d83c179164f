package org.fuzzylife.gof;

import static org.assertj.core.api.Assertions.assertThat;

import org.fuzzylife.Progress;
import org.junit.jupiter.api.Test;

class ReplicatesTest {
  /** Replicates of which none is extreme, and one in so many holds an estimate. */
  private static int drawn(double significance, int oneIn) {
    return Replicates.draw(
            199, significance, i -> false, i -> i % oneIn != 0, "", Progress.NONE, i -> i)
        .size();
  }

  @Test
  void onlyAScreeningTestGivesUpOnReplicatesThatHoldTooFewEstimates() {
    assertThat(drawn(0.05, 10)).isEqualTo(40);
    assertThat(drawn(0.05, 4)).isEqualTo(199);
    assertThat(drawn(Double.NaN, 10)).isEqualTo(199);
  }
}
