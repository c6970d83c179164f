package org.fuzzylife.gof;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.stream.DoubleStream;
import org.junit.jupiter.api.Test;

class KnotsTest {
  /** The expected order is that of the JDK's sort. */
  @Test
  void knotsInManySlabsComeOutInOrder() {
    double[] hazards = new SplittableRandom(4).doubles(100_000, -30, 7).map(Math::exp).toArray();
    Knots knots = new Knots(hazards.length);
    for (int i = 0; i < hazards.length; i += 2) {
      knots.addJump(hazards[i], hazards[i]);
      knots.addBend(hazards[i + 1], -hazards[i + 1]);
    }
    DoubleStream.Builder seen = DoubleStream.builder();
    knots.inOrder((hazard, jump, bend) -> seen.add(hazard == jump - bend ? hazard : Double.NaN));
    Arrays.sort(hazards);
    assertThat(Arrays.mismatch(seen.build().toArray(), hazards)).isEqualTo(-1);
  }
}
