package org.fuzzylife.gof;

import java.util.Comparator;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import org.fuzzylife.data.Row;
import org.fuzzylife.data.Sample;
import org.fuzzylife.numeric.Ordering;

/**
 * A reliability that falls in steps.
 *
 * @param variances Greenwood's variance of log R after each step; empty where it does not apply
 * @param end the age beyond which the records say nothing, unless the reliability has reached 0
 */
@SuppressWarnings("ArrayRecordComponent") // Never compared, and never handed out.
record Steps(double[] times, double[] reliabilities, double[] variances, double end) {
  /** The index of the last step at or before the time, or -1. */
  int index(double time) {
    return Ordering.countBelow(times, Math.nextUp(time)) - 1;
  }

  /** The reliability, kept level beyond the end. */
  double at(double time) {
    int index = index(time);
    return index < 0 ? 1 : reliabilities[index];
  }

  /**
   * The Kaplan-Meier estimate, with each record taken to be exact at the age that the function
   * gives.
   */
  static Steps kaplanMeier(Sample sample, ToDoubleFunction<Row> age) {
    double[] exits = new double[sample.size()];
    double[] entries = new double[sample.hasLateEntry() ? exits.length : 0];
    Row row = new Row();
    for (int i = 0; i < exits.length; i++) {
      double exit = age.applyAsDouble(sample.read(i, row));
      // A unit is at risk only after its entry, so one that fails there fails an instant later.
      exits[i] = exit > row.entry || !row.isFailure() ? exit : Math.nextUp(row.entry);
      if (entries.length > 0) {
        entries[i] = row.entry;
      }
    }
    int[] byExit = Ordering.of(exits);
    int[] byEntry = Ordering.of(entries);
    DoubleStream.Builder times = DoubleStream.builder();
    DoubleStream.Builder reliabilities = DoubleStream.builder();
    DoubleStream.Builder variances = DoubleStream.builder();
    double atRisk = entries.length > 0 ? 0 : (double) sample.units();
    double reliability = 1;
    double variance = 0;
    double time = 0;
    int entered = 0;
    int left = 0;
    while (left < exits.length) {
      time = exits[byExit[left]];
      for (; entered < entries.length && entries[byEntry[entered]] < time; entered++) {
        atRisk += sample.read(byEntry[entered], row).count;
      }
      double failing = 0;
      double leaving = 0;
      for (; left < exits.length && exits[byExit[left]] == time; left++) {
        leaving += sample.read(byExit[left], row).count;
        failing += row.isFailure() ? row.count : 0;
      }
      if (failing > 0) {
        reliability *= (atRisk - failing) / atRisk;
        variance += failing / (atRisk * (atRisk - failing));
        times.add(time);
        reliabilities.add(reliability);
        variances.add(variance);
      }
      atRisk -= leaving;
    }
    return new Steps(
        times.build().toArray(),
        reliabilities.build().toArray(),
        variances.build().toArray(),
        time);
  }

  /**
   * The estimate from truncated failures, given failure by the last truncation: Kaplan-Meier with
   * time reversed, in which a truncation is an entry age. Suspended units cannot be placed in it.
   */
  static Steps truncated(Sample sample) {
    TreeMap<Double, double[]> events = new TreeMap<>(Comparator.reverseOrder());
    sample.forEach(
        row -> {
          if (row.isFailure()) {
            events.computeIfAbsent(row.truncation, age -> new double[2])[0] += row.count;
            events.computeIfAbsent(row.typical(), age -> new double[2])[1] += row.count;
          }
        });
    TreeMap<Double, Double> reliabilities = new TreeMap<>();
    double atRisk = 0;
    double failed = 1;
    for (Map.Entry<Double, double[]> event : events.entrySet()) {
      atRisk += event.getValue()[0];
      if (event.getValue()[1] > 0) {
        reliabilities.put(event.getKey(), 1 - failed);
        failed *= 1 - event.getValue()[1] / atRisk;
        atRisk -= event.getValue()[1];
      }
    }
    return new Steps(
        reliabilities.keySet().stream().mapToDouble(Double::doubleValue).toArray(),
        reliabilities.values().stream().mapToDouble(Double::doubleValue).toArray(),
        new double[0],
        events.firstKey());
  }
}
