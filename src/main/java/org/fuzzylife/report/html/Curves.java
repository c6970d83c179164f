package org.fuzzylife.report.html;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleFunction;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Function;
import java.util.stream.DoubleStream;
import org.fuzzylife.analysis.result.Basis;
import org.fuzzylife.analysis.result.PossibilityResult;
import org.fuzzylife.analysis.result.Prediction;
import org.fuzzylife.analysis.result.Wording;
import org.fuzzylife.fuzzy.FuzzyNumber;
import org.fuzzylife.reliability.FailureRate;
import org.fuzzylife.reliability.FuzzyModel;
import org.fuzzylife.reliability.Measure;
import org.fuzzylife.reliability.Possibility;

/** The charts of a lifetime over time. */
final class Curves {
  static final int STEPS = 40;

  private Curves() {}

  /** The levels of the bands: for a fitted model, its 95% and 50% intervals. */
  static double[] levels(FuzzyModel model) {
    return model.uncertainty().isStatistical()
        ? new double[] {0.05, 0.5}
        : new double[] {0, 0.5, 1};
  }

  static String bandNote(FuzzyModel model) {
    return model.uncertainty().isStatistical()
        ? "The bands are the 95% (α = 0.05) and 50% (α = 0.5) intervals."
        : "The bands are the cuts at each level α; darker is more possible.";
  }

  /**
   * Even steps up to the end, closer near 0 where curves turn fastest, and the times that were
   * reported.
   */
  static double[] times(double end, List<Double> reported) {
    return DoubleStream.concat(
            Arrays.stream(Chart.evenly(0, 1, STEPS)).map(share -> end * Math.pow(share, 1.5)),
            reported.stream()
                .limit(STEPS)
                .mapToDouble(Double::doubleValue)
                .filter(time -> time <= end))
        .sorted()
        .distinct()
        .toArray();
  }

  private static double[] times(Prediction prediction) {
    double usual =
        Prediction.usualTimes(prediction.model()).filter(Double::isFinite).max().orElse(1);
    List<Double> reported = prediction.rows().stream().map(Prediction.Row::time).toList();
    return times(reported.stream().reduce(usual == 0 ? 1 : 1.3 * usual, Math::max), reported);
  }

  static Chart reliability(String caption) {
    return new Chart("reliability", "Reliability over time", caption)
        .x("Age", Chart.Axis.LINEAR)
        .y("Share still working, R(t)", Chart.Axis.UNIT);
  }

  /** The density and the hazard, which may be infinite at age 0. */
  static List<Chart> rates(
      FuzzyModel model, String name, double[] all, Function<Measure, FuzzyNumber> fuzzy) {
    double[] times = Arrays.stream(all).filter(time -> time >= all[all.length - 1] / 100).toArray();
    return List.of(
        rate(
            new Chart("density", "Failure density", "The ages at which failures come.")
                .y("f(t), per unit of time", Chart.Axis.LINEAR),
            Measure::density,
            model,
            name,
            times,
            fuzzy),
        rate(
            new Chart("hazard", "Hazard", "The failure rate of units that have reached each age.")
                .y("h(t), per unit of time", Chart.Axis.LINEAR),
            Measure::hazard,
            model,
            name,
            times,
            fuzzy));
  }

  private static Chart rate(
      Chart chart,
      DoubleFunction<Measure> measure,
      FuzzyModel model,
      String name,
      double[] times,
      Function<Measure, FuzzyNumber> fuzzy) {
    double top =
        Arrays.stream(times)
            .map(
                time ->
                    measure
                        .apply(time)
                        .fromLink(measure.apply(time).link(model.uncertainty().centre())))
            .max()
            .orElseThrow();
    return chart
        .x("Age", Chart.Axis.LINEAR)
        .yAtMost(top > 0 ? 2.5 * top : Double.NaN)
        .bands(times, time -> fuzzy.apply(measure.apply(time)), levels(model))
        .line(name, Chart.FIT, times, time -> model.estimate(measure.apply(time)));
  }

  static Chart membership(String id, String name) {
    return new Chart(
            id,
            Wording.capital(name) + " as a fuzzy number",
            "The width at each height α is the cut at that level.")
        .x(Wording.capital(name), Chart.Axis.LINEAR)
        .y("Membership α", Chart.Axis.UNIT);
  }

  /** The charts of a prediction. */
  static List<Chart> of(Prediction prediction) {
    FuzzyModel model = prediction.model();
    Double age = prediction.derivation().age();
    Function<Measure, FuzzyNumber> fuzzy = measure -> prediction.derivation().fuzzy(model, measure);
    double[] times = times(prediction);
    List<Chart> charts = new ArrayList<>();
    charts.add(
        reliability(bandNote(model) + Wording.ageNote(age, Basis.NONE))
            .bands(times, time -> fuzzy.apply(Measure.reliability(time)), levels(model))
            .line("Estimate", Chart.FIT, times, time -> model.estimate(Measure.reliability(time))));
    charts.addAll(rates(model, "Estimate", times, fuzzy));
    double fraction = prediction.lives().get(0).at();
    charts.add(
        membership("life", Wording.lifeName(fraction))
            .membership("Cuts", Chart.FIT, fuzzy.apply(Measure.life(fraction))));
    charts.add(
        membership("mttf", age != null ? "mean residual life" : "MTTF")
            .membership("Cuts", Chart.FIT, fuzzy.apply(Measure.mttf())));
    return charts;
  }

  /** The chart of a failure rate's Hukuhara solution. */
  static List<Chart> ofHukuhara(FailureRate hukuhara, Prediction prediction) {
    FuzzyModel model = prediction.model();
    double[] times = times(prediction);
    return List.of(
        reliability(bandNote(model) + " Outside [0, 1] they are no reliabilities.")
            .y("R(t) under the Hukuhara derivative", Chart.Axis.LINEAR)
            .bands(times, hukuhara::hukuharaReliability, levels(model))
            .line(
                "Estimate",
                Chart.FIT,
                times,
                time -> hukuhara.hukuharaReliability(time).cut(1).midpoint()));
  }

  /** The charts of a possibility law, up to the last of its own times. */
  static List<Chart> of(PossibilityResult result) {
    Possibility law = result.law();
    List<Double> own = result.ownTimes();
    boolean discrete = result.kind() == Possibility.Time.DISCRETE;
    double end = own.isEmpty() ? 1 : own.get(own.size() - 1);
    double[] times =
        discrete
            ? own.stream().mapToDouble(Double::doubleValue).toArray()
            : Chart.evenly(0, end, 5 * STEPS);
    Function<DoubleUnaryOperator, List<double[]>> curve =
        y ->
            Arrays.stream(times)
                .mapToObj(time -> new double[] {time, y.applyAsDouble(time)})
                .toList();
    Chart.Mark mark = discrete ? Chart.Mark.STEP : Chart.Mark.LINE;
    return List.of(
        new Chart(
                "possibility",
                "Survival and cumulative failure possibility",
                "The two add up to 1.")
            .x("Age", Chart.Axis.LINEAR)
            .y("Possibility", Chart.Axis.UNIT)
            .add("Survival", mark, Chart.FIT, curve.apply(law::survival))
            .add("Cumulative failure", mark, Chart.BAYES, curve.apply(law::cumulative)),
        new Chart("hazard", "Failure rate", "The relative fall of the survival possibility.")
            .x("Age", Chart.Axis.LINEAR)
            .y(discrete ? "Rate per step" : "Rate per unit of time", Chart.Axis.LINEAR)
            .yAtMost(discrete ? 1 : 20 / end)
            .add(
                "Failure rate",
                discrete ? Chart.Mark.POINTS : mark,
                Chart.FIT,
                curve.apply(law::failureRate)));
  }
}
