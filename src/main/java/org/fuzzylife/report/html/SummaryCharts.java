package org.fuzzylife.report.html;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.fuzzylife.analysis.Result;
import org.fuzzylife.analysis.Study;
import org.fuzzylife.analysis.StudyResult;
import org.fuzzylife.analysis.result.Estimates;
import org.fuzzylife.analysis.result.Fitted;
import org.fuzzylife.analysis.result.Quantity;
import org.fuzzylife.analysis.result.Ranked;
import org.fuzzylife.analysis.result.Wording;
import org.fuzzylife.distribution.Lifetime;
import org.fuzzylife.fuzzy.Interval;
import org.fuzzylife.reliability.FuzzyModel;
import org.fuzzylife.report.page.Page;
import org.jspecify.annotations.Nullable;

/** The charts that set results side by side: of a ranking, of groups, and of a study. */
final class SummaryCharts {
  private static final int MOST_NAMED = 30;
  private static final int MOST_CURVES = 6;
  private static final int MOST_POINTS = 3000;

  /** A group's leading estimates, which in a ranking are those of its best model. */
  private record Group(String name, Estimates estimates, Optional<FuzzyModel> model) {}

  private final List<Chart> charts = new ArrayList<>();

  private SummaryCharts() {}

  static List<Chart> of(Result result) {
    SummaryCharts all = new SummaryCharts();
    all.ranking(result.models());
    all.groups(result.groups());
    result.study().ifPresent(all::study);
    return all.charts;
  }

  private void ranking(List<Ranked> ranking) {
    List<String> names = new ArrayList<>();
    List<double[]> points = new ArrayList<>();
    for (Ranked entry : ranking) {
      if (entry.score() != null) {
        points.add(new double[] {entry.score().aboveBest(), names.size()});
        names.add(entry.model().title());
      }
    }
    charts.add(
        new Chart(
                "ranking",
                "Distributions by AIC",
                "Lower is better; a difference below 2 is no reason to prefer either.")
            .x("AIC above the best", Chart.Axis.LINEAR)
            .y("", Chart.Axis.NAMES)
            .names(names)
            .add("AIC above the best", Chart.Mark.POINTS, Chart.FIT, points));
  }

  private void groups(Map<String, Result> results) {
    List<Group> groups = new ArrayList<>();
    results.forEach(
        (name, group) ->
            group
                .fitted()
                .map(Fitted::estimates)
                .or(
                    () ->
                        group.ranked().stream()
                            .findFirst()
                            .map(Ranked::score)
                            .map(Ranked.Score::estimates))
                .ifPresent(
                    estimates ->
                        groups.add(new Group(name, estimates, group.fitted().map(Fitted::saved)))));
    if (groups.isEmpty()) {
      return;
    }
    String life = Wording.lifeName(groups.get(0).estimates().firstLife().at());
    if (groups.size() > MOST_NAMED) {
      scatter(groups, life);
      return;
    }
    if (groups.size() <= MOST_CURVES
        && groups.stream().allMatch(group -> group.model().isPresent())) {
      curves(groups);
    }
    intervals("group-life", life, estimates -> estimates.firstLife().quantity(), groups);
    if (results.values().stream().anyMatch(group -> group.fitted().isPresent())) {
      intervals("group-shape", "Shape", estimates -> estimates.parameters().get("shape"), groups);
    }
  }

  private void scatter(List<Group> groups, String life) {
    charts.add(
        new Chart(
                "groups",
                "The groups' lives",
                "A point for each group"
                    + (groups.size() > MOST_POINTS
                        ? ", of " + MOST_POINTS + " taken at even steps."
                        : "."))
            .x(life + " (log scale)", Chart.Axis.LOG)
            .y("MTTF (log scale)", Chart.Axis.LOG)
            .add(
                "Groups",
                Chart.Mark.POINTS,
                Chart.FIT,
                Page.spread(groups.size(), MOST_POINTS)
                    .mapToObj(i -> groups.get(i).estimates())
                    .map(
                        own ->
                            new double[] {
                              own.firstLife().quantity().estimate(), own.mttf().estimate()
                            })
                    .toList()));
  }

  private void curves(List<Group> groups) {
    Chart curves =
        new Chart(
                "group-reliability", "Reliability by group", "Each curve is that group's estimate.")
            .x("Age", Chart.Axis.LINEAR)
            .y("Share still working, R(t)", Chart.Axis.UNIT);
    List<Double> reported =
        groups.get(0).estimates().reliability().stream().map(Quantity.At::at).toList();
    double[] times = Curves.times(1.1 * reported.stream().reduce(Math::max).orElse(1.0), reported);
    for (int i = 0; i < groups.size(); i++) {
      Lifetime centre = groups.get(i).model().orElseThrow().uncertainty().centre();
      curves.line(groups.get(i).name(), i, times, time -> Math.exp(-centre.cumulativeHazard(time)));
    }
    charts.add(curves);
  }

  private void intervals(
      String id, String name, Function<Estimates, @Nullable Quantity> pick, List<Group> groups) {
    List<double[]> ranges = new ArrayList<>();
    List<double[]> points = new ArrayList<>();
    for (int i = 0; i < groups.size(); i++) {
      Quantity quantity = pick.apply(groups.get(i).estimates());
      if (quantity != null) {
        points.add(new double[] {quantity.estimate(), i});
        Interval range = quantity.interval();
        if (range != null) {
          ranges.add(new double[] {range.lower(), i, range.upper()});
        }
      }
    }
    charts.add(
        new Chart(id, name + " by group", "Groups whose intervals overlap widely may not differ.")
            .x(name + " (log scale)", Chart.Axis.LOG)
            .y("", Chart.Axis.NAMES)
            .names(groups.stream().map(Group::name).toList())
            .add("Interval", Chart.Mark.RANGES, Chart.FIT, ranges)
            .add("Estimate", Chart.Mark.POINTS, Chart.FIT, points));
  }

  private void study(StudyResult study) {
    List<String> designs = study.rows().stream().map(StudyResult.Row::name).distinct().toList();
    String aim = "The intervals aim at " + Wording.percent(study.study().bayes().level()) + ".";
    for (String design : designs) {
      for (String quantity :
          study.rows().stream().map(row -> row.result().quantity()).distinct().toList()) {
        List<StudyResult.Row> rows =
            study.rows().stream()
                .filter(
                    row -> row.name().equals(design) && row.result().quantity().equals(quantity))
                .sorted(Comparator.comparingInt(row -> row.design().size()))
                .toList();
        String id = "study-" + designs.indexOf(design) + "-" + quantity;
        String caption = Wording.capital(design) + ". ";
        bySize(
            new Chart(
                id + "-mse",
                "Mean squared error for the " + quantity,
                caption + "Lower is better."),
            "Mean squared error",
            Chart.Axis.LOG,
            rows,
            Study.Result::mse);
        bySize(
            new Chart(id + "-coverage", "Coverage for the " + quantity, caption + aim),
            "Coverage",
            Chart.Axis.LINEAR,
            rows,
            Study.Result::coverage);
      }
    }
  }

  private void bySize(
      Chart chart,
      String name,
      Chart.Axis axis,
      List<StudyResult.Row> rows,
      Function<Study.Result, Study.Figure> figure) {
    chart.x("Sample size (log scale)", Chart.Axis.LOG).y(name, axis);
    for (String method : List.of("mle", "bayes")) {
      List<double[]> points =
          rows.stream()
              .filter(row -> row.result().method().equals(method))
              .map(row -> new double[] {row.design().size(), figure.apply(row.result()).value()})
              .toList();
      for (Chart.Mark mark : List.of(Chart.Mark.LINE, Chart.Mark.POINTS)) {
        chart.add(
            Wording.method(method, false),
            mark,
            method.equals("mle") ? Chart.FIT : Chart.BAYES,
            points);
      }
    }
    charts.add(chart);
  }
}
