package org.fuzzylife.analysis.result;

import java.util.List;
import org.fuzzylife.Internal;
import org.fuzzylife.reliability.Possibility;
import org.jspecify.annotations.Nullable;

/**
 * The numbers of a possibility law.
 *
 * @param age survived so far, from which times count
 * @param ownTimes those that suit the law, whatever was asked for
 */
@Internal
public record PossibilityResult(
    Possibility law,
    Possibility.Time kind,
    String source,
    @Nullable Double age,
    List<Double> ownTimes,
    double meanFailureTime,
    List<Row> rows) {
  /** The law at one time. */
  public record Row(
      double time, double cumulative, double survival, double failureRate, double cumulativeRate) {}
}
