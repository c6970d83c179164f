package org.fuzzylife.analysis;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.commons.numbers.gamma.RegularizedBeta;
import org.fuzzylife.analysis.result.Basis;
import org.fuzzylife.analysis.result.FittedReturns;
import org.fuzzylife.analysis.result.Plan;
import org.fuzzylife.analysis.result.Wording;
import org.fuzzylife.data.Cohorts;
import org.fuzzylife.numeric.Numbers;

/** Shipments that are out of line, and what returns will cost. */
final class ReturnFindings {
  private ReturnFindings() {}

  /**
   * Judges each shipment's share of the returns, at a level divided among them all. The worst is
   * set aside before the next is judged, since it distorts the others.
   */
  static List<Finding> outOfLine(FittedReturns returns, double level) {
    List<Cohorts.Cohort> rest = new ArrayList<>(returns.chart().rows());
    Map<Cohorts.Cohort, Double> fitted =
        rest.stream().distinct().collect(Collectors.toMap(row -> row, returns::of));
    ToDoubleFunction<Cohorts.Cohort> expected = row -> fitted.getOrDefault(row, 0.0);
    int looks = rest.size();
    List<Finding> found = new ArrayList<>();
    while (rest.size() > Math.max(2, looks / 2)) {
      double all = rest.stream().mapToDouble(expected).sum();
      double actual = (double) rest.stream().mapToLong(Cohorts.Cohort::returned).sum();
      ToDoubleFunction<Cohorts.Cohort> chance =
          row -> twoSided((double) row.returned(), actual, expected.applyAsDouble(row) / all);
      Cohorts.Cohort worst = Collections.min(rest, Comparator.comparingDouble(chance));
      double p = looks * chance.applyAsDouble(worst);
      if (!(p <= 1 - level)) {
        break;
      }
      double usual =
          expected.applyAsDouble(worst)
              * (actual - (double) worst.returned())
              / (all - expected.applyAsDouble(worst));
      found.add(
          new Finding(
                  Finding.Topic.BASIS,
                  "period_out_of_line",
                  "The shipment of "
                      + worst.period()
                      + " is out of line: it has "
                      + Numbers.counted(worst.returned(), "return")
                      + " where the others suggest about "
                      + Wording.rough(usual)
                      + ". One model for all shipments may mislead; look for a change in build or"
                      + " use.")
              .with("returns", (double) worst.returned())
              .with("expected", usual)
              .with("p_value", p));
      rest.remove(worst);
    }
    return found;
  }

  private static double twoSided(double count, double total, double share) {
    if (!(share > 0 && share < 1)) {
      return 1;
    }
    return 2
        * Math.min(
            count == 0 ? 1 : RegularizedBeta.value(share, count, total - count + 1),
            count == total ? 1 : RegularizedBeta.complement(share, count + 1, total - count));
  }

  static List<Finding> costs(Plan plan, Basis basis) {
    return Stream.ofNullable(plan.returns())
        .flatMap(returns -> returns.costs().stream())
        .map(
            cost ->
                new Finding(
                        Finding.Topic.FORECAST,
                        "cost",
                        "The failures within "
                            + basis.age(Wording.exact(cost.horizon()))
                            + " are expected to cost "
                            + Wording.about(cost.expected())
                            + (basis.has(Basis.Doubt.MODEL_REJECTED)
                                ? " by the rejected model"
                                : "")
                            + "; allow for "
                            + Wording.interval(cost.range())
                            + ".")
                    .with("horizon", cost.horizon())
                    .with("estimate", cost.expected().estimate())
                    .with(cost.range()))
        .toList();
  }
}
