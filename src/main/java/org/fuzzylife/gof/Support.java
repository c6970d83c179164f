package org.fuzzylife.gof;

import java.util.stream.DoubleStream;
import org.fuzzylife.data.Row;
import org.fuzzylife.data.Sample;
import org.fuzzylife.fuzzy.Form;
import org.fuzzylife.numeric.Ordering;

/**
 * The ages at which the self-consistent estimate may put probability, and each record's likelihood
 * at each of them.
 */
final class Support {
  private Support() {}

  /** Whether a record's likelihood, as a function of the failure age, has sloping parts. */
  static boolean isSloped(Row row) {
    return row.form != Form.EXACT && !(row.form == Form.INTERVAL && (row.failed || row.isOpen()));
  }

  /**
   * With straight-sided memberships the maximum lies on these ages; curved ones get a few more, and
   * come close.
   */
  static double[] ages(Sample sample) {
    boolean sloped = sample.anyMatch(Support::isSloped);
    DoubleStream.Builder ends = DoubleStream.builder().add(Double.POSITIVE_INFINITY);
    DoubleStream.Builder starts = DoubleStream.builder();
    sample.forEach(
        row -> {
          if (row.entry > 0) {
            ends.add(row.entry);
          }
          double start = !row.failed && !row.isOpen() ? row.upper(0) : row.lower(1);
          boolean excluded = start == row.entry || !row.isFailure() || row.form == Form.INTERVAL;
          (sloped ? ends : starts).add(excluded ? Math.nextUp(start) : start);
          if (row.isFailure()) {
            ends.add(Math.max(Math.nextUp(row.entry), row.upper(1)));
          }
          if (row.isFailure() && (row.form == Form.QUADRATIC || row.form == Form.GAUSSIAN)) {
            ends.add(row.lower(0.8)).add(row.upper(0.8));
          }
        });
    double[] ages = ends.build().filter(age -> age > 0).sorted().distinct().toArray();
    if (sloped) {
      return ages;
    }
    // Turnbull's innermost intervals: an end counts only if some record starts after the end before
    // it.
    return starts
        .build()
        .map(start -> ages[Ordering.countBelow(ages, start)])
        .sorted()
        .distinct()
        .toArray();
  }

  /**
   * The record's likelihood if the unit's life is this age. An interval holds its end but not its
   * start.
   */
  static double likelihood(Row row, double age) {
    if (age <= row.entry) {
      return 0;
    }
    if (row.form == Form.EXACT) {
      return (row.failed
              ? age == Math.max(row.points[0], Math.nextUp(row.entry))
              : age > row.points[0])
          ? 1
          : 0;
    }
    if (row.failed || row.isOpen()) {
      return Double.isInfinite(age)
          ? (row.isOpen() ? 1 : 0)
          : row.form == Form.INTERVAL && age == row.points[0] ? 0 : row.membership(age);
    }
    return age >= row.upper(0)
        ? 1
        : age <= row.lower(0) ? 0 : row.areaBelow(age) / row.areaBelow(Double.POSITIVE_INFINITY);
  }
}
