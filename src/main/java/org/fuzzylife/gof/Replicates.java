package org.fuzzylife.gof;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;
import java.util.function.Predicate;
import org.fuzzylife.Progress;
import org.fuzzylife.numeric.Parallel;

/** Draws a bootstrap's replicates, and may stop once its verdict is settled. */
final class Replicates {
  /** A fixed batch makes the stopping point the same on any number of threads. */
  private static final int BATCH = 10;

  private Replicates() {}

  /**
   * The replicates in order.
   *
   * @param isEmpty whether a replicate held no estimate; if all the first are such, no more are
   *     drawn
   * @param significance NaN to draw them all; else they stop when so many are extreme that the rest
   *     could not bring the p-value down to this
   */
  static <T> List<T> draw(
      int count,
      double significance,
      Predicate<T> isExtreme,
      Predicate<T> isEmpty,
      String task,
      Progress progress,
      IntFunction<T> replicate) {
    List<T> drawn = new ArrayList<>(Parallel.map(Math.min(BATCH, count), replicate));
    if (drawn.stream().allMatch(isEmpty)) {
      return drawn;
    }
    if (Double.isNaN(significance)) {
      drawn.addAll(
          Parallel.map(count - drawn.size(), task, progress, i -> replicate.apply(BATCH + i)));
      return drawn;
    }
    long extreme = drawn.stream().filter(isExtreme).count();
    while (drawn.size() < count
        && extreme + 1 <= significance * (count + 1) + 1e-9
        && !isBarren(drawn, isEmpty)) {
      int first = drawn.size();
      List<T> batch = Parallel.map(Math.min(BATCH, count - first), i -> replicate.apply(first + i));
      drawn.addAll(batch);
      extreme += batch.stream().filter(isExtreme).count();
      progress.report(task, drawn.size(), count);
    }
    return drawn;
  }

  /**
   * A test needs a quarter of its replicates to hold an estimate, which these are unlikely to
   * reach.
   */
  private static <T> boolean isBarren(List<T> drawn, Predicate<T> isEmpty) {
    return drawn.size() >= 4 * BATCH
        && 7 * drawn.stream().filter(isEmpty.negate()).count() < drawn.size();
  }
}
