package org.fuzzylife.analysis.result;

import java.util.List;
import java.util.stream.IntStream;
import org.fuzzylife.Internal;
import org.fuzzylife.data.Cohorts;
import org.fuzzylife.distribution.Lifetime;

/** A warranty chart beside what a life would have returned. */
@Internal
public record FittedReturns(Cohorts chart, Lifetime life) {
  /** The returns to expect of a shipment, up to the end of the chart. */
  public double of(Cohorts.Cohort cohort) {
    return (double) cohort.units() * chart.returnedBy(life, cohort.returns().size() - 1);
  }

  /**
   * For each number of periods since shipment: that number, the actual returns and the fitted ones.
   */
  public List<double[]> byAge() {
    int most = chart.rows().stream().mapToInt(row -> row.returns().size()).max().orElse(0);
    return IntStream.range(0, most)
        .mapToObj(
            lag -> {
              List<Cohorts.Cohort> reached =
                  chart.rows().stream().filter(row -> row.returns().size() > lag).toList();
              double share =
                  chart.returnedBy(life, lag) - (lag == 0 ? 0 : chart.returnedBy(life, lag - 1));
              return new double[] {
                lag,
                reached.stream().mapToDouble(row -> (double) row.returns().get(lag)).sum(),
                share * reached.stream().mapToDouble(row -> (double) row.units()).sum()
              };
            })
        .toList();
  }
}
