package org.fuzzylife.likelihood;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Deque;
import java.util.List;
import java.util.stream.IntStream;
import org.fuzzylife.data.Row;
import org.fuzzylife.data.Sample;
import org.fuzzylife.fuzzy.Form;
import org.fuzzylife.model.Law;
import org.fuzzylife.numeric.Curvature;
import org.fuzzylife.numeric.Lazy;
import org.fuzzylife.numeric.Ordering;
import org.fuzzylife.numeric.Taylor;

/**
 * Many exact records of one status, summed on panels of log time. Where a polynomial follows the
 * law's logarithm, its values at the panel's points stand for all the records there. Safe to share
 * between threads.
 */
final class SharedPoints {
  private static final int POINTS = PanelRule.POINTS;

  /** Fewer records than this are quicker one by one, in all or within one panel. */
  private static final int FEWEST = 300;

  private static final int FEWEST_IN_PANEL = 32;

  /** A bound on the error in one record's log contribution; the true error is far smaller. */
  private static final double TOLERANCE = 5e-11;

  /** The records' distances from the first of their run. */
  final BitSet members = new BitSet();

  private final Sample sample;
  private final double[] logTimes;

  /** The records' places in the sample, by age. */
  private final int[] order;

  private final Law.Part part;
  private final Panel whole;

  /** What turns the density of log time into that of time. */
  private final double logJacobian;

  private SharedPoints(Sample sample, double[] logTimes, int[] places, boolean failed, int first) {
    this.sample = sample;
    this.logTimes = logTimes;
    double[] keys = Arrays.stream(places).mapToDouble(i -> logTimes[i]).toArray();
    order = Arrays.stream(Ordering.of(keys)).map(i -> places[i]).toArray();
    part = failed ? Law.Part.DENSITY : Law.Part.SURVIVAL;
    whole = new Panel(0, order.length);
    double sum = 0;
    for (int place : places) {
      members.set(place - first);
      sum += failed ? sample.count(place) * logTimes[place] : 0;
    }
    logJacobian = sum;
  }

  /** Those of a run of records: its failures, and its suspensions, where there are enough. */
  static List<SharedPoints> of(Sample sample, double[] logTimes, int from, int to) {
    List<SharedPoints> found = new ArrayList<>();
    Row row = new Row();
    for (int status = 0; status < 2 && to - from >= FEWEST; status++) {
      boolean failed = status == 1;
      int[] places =
          IntStream.range(from, to)
              .filter(
                  i ->
                      sample.read(i, row).form == Form.EXACT
                          && row.failed == failed
                          && row.points[0] > 0)
              .toArray();
      if (places.length >= FEWEST) {
        found.add(new SharedPoints(sample, logTimes, places, failed, from));
      }
    }
    return found;
  }

  /** Adds the records' contributions, as if they were watched from new. */
  void addTo(Taylor total, Law law, Law.Expansion expansion) {
    List<Law.Bump> bumps = law.bumps();
    Taylor one = new Taylor(total.size());
    double[] values = new double[POINTS];
    Deque<Panel> pending = new ArrayDeque<>(List.of(whole));
    while (!pending.isEmpty()) {
      Panel panel = pending.pop();
      if (panel.isSmall()) {
        for (int i = panel.first; i < panel.end; i++) {
          expansion.expand(part, logTimes[order[i]], one);
          total.add(sample.count(order[i]), one);
        }
      } else if (panel.follows(law, bumps, values)) {
        double[] weights = panel.weights.get();
        for (int j = 0; j < POINTS; j++) {
          one.value = values[j];
          if (one.size() > 0) {
            expansion.expand(part, panel.logTime(j), one);
          }
          total.add(weights[j], one);
        }
      } else {
        panel.halves.get().forEach(pending::push);
      }
    }
    total.value -= logJacobian;
  }

  /** A run of {@link #order}, from the first record's age to the last one's. */
  private final class Panel {
    final int first;
    final int end;
    final double from;
    final double to;
    final Lazy<double[]> weights = new Lazy<>(this::weigh);
    final Lazy<List<Panel>> halves = new Lazy<>(this::halve);

    Panel(int first, int end) {
      this.first = first;
      this.end = end;
      from = logTimes[order[first]];
      to = logTimes[order[end - 1]];
    }

    /** Records of nearly one age leave no room for the points. */
    boolean isSmall() {
      return end - first < FEWEST_IN_PANEL || to - from < 1e-9;
    }

    double logTime(int point) {
      return PanelRule.place(from, to, point);
    }

    /** Whether the polynomial follows the law here. If so, the law's values are written. */
    boolean follows(Law law, List<Law.Bump> bumps, double[] values) {
      if (PanelRule.mayMiss(bumps, from, to)) {
        return false;
      }
      for (int j = 0; j < POINTS; j++) {
        values[j] = law.log(part, logTime(j));
      }
      return PanelRule.error(values) <= TOLERANCE;
    }

    private double[] weigh() {
      double[] moments = new double[POINTS];
      for (int i = first; i < end; i++) {
        PanelRule.addMoments(
            2 * (logTimes[order[i]] - from) / (to - from) - 1, sample.count(order[i]), moments);
      }
      double[] sums = new double[POINTS];
      Arrays.setAll(sums, j -> Curvature.dot(PanelRule.cardinal(j), moments));
      return sums;
    }

    private List<Panel> halve() {
      int middle = first;
      while (logTimes[order[middle]] < 0.5 * (from + to)) {
        middle++;
      }
      return List.of(new Panel(first, middle), new Panel(middle, end));
    }
  }
}
