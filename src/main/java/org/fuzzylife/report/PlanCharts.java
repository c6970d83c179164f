package org.fuzzylife.report;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.stream.DoubleStream;
import org.fuzzylife.Internal;
import org.fuzzylife.fuzzy.Interval;
import org.fuzzylife.numeric.Parallel;
import org.fuzzylife.reliability.Fleet;
import org.fuzzylife.reliability.FuzzyModel;
import org.fuzzylife.reliability.Replacement;

/** The charts of a plan. */
@Internal
public final class PlanCharts {
  private static final int HORIZONS = 8;

  private PlanCharts() {}

  /** The charts for a {@code plan} section that is already written. */
  public static List<Chart> of(PlanSection plan, FuzzyModel model, Fleet fleet, JsonNode section) {
    List<Chart> charts = new ArrayList<>();
    Replacement replacement = plan.replacement();
    if (replacement != null) {
      charts.add(costs(replacement, model, section.get("replacement")));
    }
    if (!plan.horizons().isEmpty() && fleet.units() > 0) {
      double[] horizons =
          DoubleStream.concat(
                  Arrays.stream(Chart.evenly(0, Collections.max(plan.horizons()), HORIZONS)),
                  plan.horizons().stream().mapToDouble(Double::doubleValue))
              .sorted()
              .distinct()
              .toArray();
      charts.add(
          new Chart(
                  "forecast",
                  "Failures among the running units",
                  "The band is the "
                      + Page.percent(section.get("level"))
                      + " range of the actual count; order spares by its upper edge.")
              .x("Further use", Chart.Axis.LINEAR)
              .y("Failures", Chart.Axis.LINEAR)
              .add(
                  "Actual count",
                  Chart.Mark.BAND,
                  Chart.FIT,
                  Parallel.map(
                      horizons.length,
                      i -> {
                        Interval range = fleet.predictionInterval(model, horizons[i], plan.level());
                        return new double[] {horizons[i], range.lower(), range.upper()};
                      }))
              .line(
                  "Expected",
                  Chart.FIT,
                  horizons,
                  horizon -> model.estimate(fleet.expectedFailures(horizon))));
    }
    return charts;
  }

  private static Chart costs(Replacement replacement, FuzzyModel model, JsonNode node) {
    double best = node.at("/age/estimate").asDouble(Double.NaN);
    double median = PredictionSection.usualTimes(model).filter(Double::isFinite).max().orElse(1);
    double end = best > 0 ? Math.max(2 * best, Math.min(4 * best, median)) : median;
    double[] ages = Chart.evenly(end / Curves.STEPS, end, Curves.STEPS - 1);
    double runOn = node.at("/run_to_failure_cost_rate/estimate").asDouble(Double.NaN);
    double least = node.at("/cost_rate/estimate").asDouble(Double.NaN);
    return new Chart(
            "cost",
            "Cost against the replacement age",
            "At the most likely costs. " + Curves.bandNote(model))
        .x("Replacement age", Chart.Axis.LINEAR)
        .y("Cost per unit of time", Chart.Axis.LINEAR)
        .yAtMost(Math.max(2.5 * least, 1.5 * runOn))
        .bands(ages, age -> model.of(replacement.costRateAt(age)), Curves.levels(model))
        .line("Planned", Chart.FIT, ages, age -> model.estimate(replacement.costRateAt(age)))
        .line("Run to failure", Chart.BAYES, ages, age -> runOn)
        .add(
            "Best age",
            Chart.Mark.POINTS,
            Chart.DATA,
            best > 0 ? List.of(new double[] {best, least}) : List.of());
  }
}
