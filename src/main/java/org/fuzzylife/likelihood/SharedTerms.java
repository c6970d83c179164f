package org.fuzzylife.likelihood;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.fuzzylife.data.Row;
import org.fuzzylife.data.Sample;
import org.fuzzylife.fuzzy.Form;
import org.fuzzylife.numeric.LogSpace;

/**
 * Vague records that are integrated on panels which they share, so that a law is evaluated at a few
 * hundred ages however many the records are. Safe to share between threads.
 */
final class SharedTerms {
  /** Fewer records than this are quicker one by one. */
  private static final int FEWEST = 16;

  /**
   * Failures within intervals have a closed form, which is beaten only by many, on panels that are
   * kept.
   */
  private static final int FEWEST_WITH_INTERVALS = 150;

  private static final int FIRST_PANELS = 4;

  /** How often a first panel may be halved: enough for a law that ends almost in a step. */
  private static final int HALVINGS = 11;

  /** At this share of its end, in log, a membership has all but reached its value at age 0. */
  private static final double NEAR_ZERO = 20;

  final boolean density;
  final List<SharedPanel> panels = new ArrayList<>();
  final double narrowest;

  /** The log time at which the panels start. */
  final double start;

  /** The log of an age among the records'. */
  final double middle;

  /** Each record's place in the sample. */
  final int[] indices;

  /** What each record's log integral must lose to be its contribution. */
  final double[] logAreas;

  /**
   * Each membership at age 0, which stands for it up to the start; and the most by which it may be
   * off.
   */
  final double[] feet;

  final double[] footErrors;

  /** The most that each record's integral loses by leaving out a Gaussian's tails. */
  final double[] tailErrors;

  final double[] counts;
  final double[] rootCounts;

  private SharedTerms(List<Row> rows, int[] indices, boolean density) {
    this.indices = indices;
    this.density = density;
    double lowest = Double.POSITIVE_INFINITY;
    double highest = 0;
    boolean reachesZero = false;
    for (Row row : rows) {
      double foot = SharedPanel.lowest(row);
      reachesZero |= foot == 0;
      lowest = Math.min(lowest, foot == 0 ? SharedPanel.highest(row) / 2 : foot);
      highest = Math.max(highest, SharedPanel.highest(row));
    }
    int[] all = IntStream.range(0, rows.size()).toArray();
    double width = (LogSpace.ratio(highest, lowest) + 2e-9) / FIRST_PANELS;
    double first = Math.log(lowest) - 1e-9;
    for (int i = 0; i < FIRST_PANELS; i++) {
      panels.add(new SharedPanel(first + i * width, first + (i + 1) * width, rows, all));
    }
    double edge = first;
    while (reachesZero && edge > first - NEAR_ZERO) {
      double next = Math.max(first - NEAR_ZERO, edge - (first - edge) - 3);
      panels.add(new SharedPanel(next, edge, rows, all));
      edge = next;
    }
    start = edge;
    middle = first + 0.5 * FIRST_PANELS * width;
    narrowest = 1.5 * width / (1 << HALVINGS);
    logAreas =
        rows.stream()
            .mapToDouble(
                row -> density ? 0 : Math.log(row.areaBelow(Double.POSITIVE_INFINITY)) - middle)
            .toArray();
    feet =
        rows.stream()
            .mapToDouble(row -> SharedPanel.lowest(row) == 0 ? row.membership(0) : 0)
            .toArray();
    counts = rows.stream().mapToDouble(row -> row.count).toArray();
    rootCounts = Arrays.stream(counts).map(Math::sqrt).toArray();
    tailErrors = new double[feet.length];
    Arrays.setAll(
        tailErrors,
        i -> rows.get(i).form == Form.GAUSSIAN ? SharedPanel.BELL_FOOT * Math.exp(logAreas[i]) : 0);
    footErrors = new double[feet.length];
    Arrays.setAll(
        footErrors,
        i ->
            SharedPanel.lowest(rows.get(i)) == 0
                ? Math.abs(rows.get(i).membership(Math.exp(start)) - feet[i])
                : 0);
  }

  /**
   * The terms of a run of records: those of its failures, and those of its suspensions, where there
   * are enough.
   */
  static List<SharedTerms> of(Sample sample, int from, int to, boolean kept) {
    boolean intervals = kept && to - from >= FEWEST_WITH_INTERVALS;
    List<SharedTerms> terms = new ArrayList<>();
    Row row = new Row();
    for (int status = 0; status < 2 && !sample.isExact(); status++) {
      boolean failed = status == 1;
      int[] indices =
          IntStream.range(from, to)
              .filter(
                  i -> suits(Pieces.closed(sample.read(i, row)), intervals) && row.failed == failed)
              .toArray();
      if (indices.length >= FEWEST) {
        terms.add(
            new SharedTerms(
                Arrays.stream(indices)
                    .mapToObj(i -> Pieces.closed(sample.read(i, new Row())))
                    .toList(),
                indices,
                failed));
      }
    }
    return terms;
  }

  private static boolean suits(Row row, boolean intervals) {
    return row.form != Form.EXACT
        && (intervals || !(row.form == Form.INTERVAL && row.failed))
        && !row.isOpen()
        && SharedPanel.lowest(row) < SharedPanel.highest(row);
  }
}
