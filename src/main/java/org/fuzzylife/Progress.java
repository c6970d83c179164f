package org.fuzzylife;

/** Hears how far long work has come. It may be called from several threads at once. */
@FunctionalInterface
public interface Progress {
  /** Ignores every report. */
  Progress NONE = (task, done, total) -> {};

  /** Reports that {@code done} of the task's {@code total} steps are finished. */
  void report(String task, long done, long total);
}
