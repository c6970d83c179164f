package org.fuzzylife.numeric;

import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.core.source64.L64X128Mix;
import org.apache.commons.rng.core.source64.SplitMix64;
import org.fuzzylife.Internal;

/** Independent random streams, each named by a seed and an index. */
@Internal
public final class RandomStreams {
  /** The seed used when the caller gives none. */
  public static final long DEFAULT_SEED = 1;

  private RandomStreams() {}

  /** The stream with this index; it does not depend on which other streams are drawn from. */
  public static UniformRandomProvider of(long seed, long index) {
    SplitMix64 mixer =
        new SplitMix64(new SplitMix64(seed).nextLong() ^ new SplitMix64(~index).nextLong());
    return new L64X128Mix(mixer.nextLong(), mixer.nextLong(), mixer.nextLong(), mixer.nextLong());
  }

  /** A uniform draw that is never 0 or 1. */
  public static double open(UniformRandomProvider random) {
    return ((random.nextLong() >>> 12) + 0.5) * 0x1.0p-52;
  }
}
