package org.fuzzylife.numeric;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.IntConsumer;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.fuzzylife.Internal;
import org.fuzzylife.Progress;

/**
 * Runs independent tasks on the caller's fork-join pool, or else on the common one. Results come in
 * index order, so nothing depends on the number of threads.
 */
@Internal
public final class Parallel {
  private Parallel() {}

  /** Runs the task for every index below the count. */
  public static void forEach(int count, IntConsumer task) {
    stopIfCancelled();
    if (count == 1) {
      task.accept(0);
      return;
    }
    // The pool would rethrow a copy of whichever exception came first in time.
    RuntimeException[] failures = new RuntimeException[count];
    IntStream.range(0, count)
        .parallel()
        .forEach(
            i -> {
              stopIfCancelled();
              try {
                task.accept(i);
              } catch (RuntimeException e) {
                failures[i] = e;
              }
            });
    for (RuntimeException failure : failures) {
      if (failure != null) {
        throw failure;
      }
    }
  }

  /** The task's results for every index below the count. */
  public static <T> List<T> map(int count, IntFunction<T> task) {
    List<T> results = new ArrayList<>(Collections.nCopies(count, null));
    forEach(count, i -> results.set(i, task.apply(i)));
    return results;
  }

  /** As {@link #map(int, IntFunction)}, reporting each finished index. */
  public static <T> List<T> map(int count, String name, Progress progress, IntFunction<T> task) {
    AtomicLong done = new AtomicLong();
    return map(
        count,
        i -> {
          T result = task.apply(i);
          progress.report(name, done.incrementAndGet(), count);
          return result;
        });
  }

  /** Work is cancelled by shutting its pool down. */
  public static void stopIfCancelled() {
    java.util.concurrent.ForkJoinPool pool = java.util.concurrent.ForkJoinTask.getPool();
    if (pool != null && pool.isShutdown()) {
      throw new java.util.concurrent.CancellationException();
    }
  }
}
