package org.fuzzylife.analysis.result;

import org.fuzzylife.Internal;
import org.fuzzylife.data.Sample;
import org.fuzzylife.reliability.Fleet;
import org.jspecify.annotations.Nullable;

/**
 * What a sample holds.
 *
 * @param running the units still running, if the result is to serve later runs
 */
@Internal
public record Census(
    Sample sample, long units, long failures, long suspensions, @Nullable Fleet running) {
  /** Counts the records. */
  public static Census of(Sample sample, @Nullable Fleet running) {
    return new Census(sample, sample.units(), sample.failures(), sample.suspensions(), running);
  }
}
