package org.fuzzylife.report.page;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.fuzzylife.analysis.Result;
import org.fuzzylife.analysis.result.Effects;
import org.fuzzylife.analysis.result.Quantity;
import org.fuzzylife.analysis.result.RatioTest;
import org.fuzzylife.analysis.result.Wording;

/** Lays out a regression's coefficients and conditions, and likelihood-ratio tests. */
final class EffectsPage {
  private EffectsPage() {}

  static void add(Page page, Result result) {
    List<Effects.Of> parts =
        Arrays.stream(Effects.Of.values())
            .filter(part -> result.effects(part).isPresent())
            .toList();
    if (!parts.isEmpty()) {
      List<Effects> all = parts.stream().flatMap(part -> result.effects(part).stream()).toList();
      coefficients(page, parts, all, result.level());
      conditions(page, all.get(0), result);
    }
    if (!result.ratioTests().isEmpty() && result.grouping().isEmpty()) {
      List<List<String>> rows =
          page.table(List.of("Likelihood-ratio test of", "statistic", "degrees", "p-value"));
      result
          .ratioTests()
          .forEach(
              test ->
                  rows.add(
                      List.of(
                          subject(test),
                          Wording.number(test.statistic()),
                          String.valueOf(test.freedom()),
                          Wording.pValue(test.pValue(), 2, 1 - result.level()))));
    }
  }

  private static String subject(RatioTest test) {
    return switch (test.kind()) {
      case NO_EFFECT -> "no effect of " + test.name();
      case ONE_SHAPE -> "one shape at all levels";
      case ONE_SCALE -> "one scale";
      case RELATION -> "the form of the relation";
    };
  }

  private static void coefficients(
      Page page, List<Effects.Of> parts, List<Effects> all, double level) {
    List<String> heading = new ArrayList<>(List.of("Coefficient of log scale"));
    for (int i = 0; i < all.size(); i++) {
      heading.add(
          parts.get(i) == Effects.Of.FIT
              ? "MLE"
              : parts.get(i) == Effects.Of.BAYES ? "Bayes" : "estimate");
      heading.add(
          Wording.intervalName(all.get(i).coefficients().values().iterator().next(), level));
    }
    List<List<String>> rows = page.table(heading);
    for (String name : all.get(0).coefficients().keySet()) {
      List<String> row = new ArrayList<>(List.of(name));
      for (Effects effects : all) {
        Quantity quantity = Objects.requireNonNull(effects.coefficients().get(name));
        row.addAll(List.of(Wording.cell(quantity), Wording.interval(quantity, quantity.surest())));
      }
      rows.add(row);
    }
  }

  /** The main table already has a single exact condition. */
  private static void conditions(Page page, Effects effects, Result result) {
    for (Effects.AtCondition at : effects.conditions()) {
      if (effects.conditions().size() > 1
          || (at.condition().isVague() && result.prediction().isEmpty())) {
        Map<String, Quantity> quantities = FitPage.named(at.estimates(), result.basis());
        if (!result.timesWereChosen()) {
          quantities.keySet().removeIf(name -> name.startsWith("R("));
        }
        QuantityTable.add(
            page,
            "At " + at.condition(),
            quantities,
            at.condition().isVague() ? Double.NaN : result.level(),
            false);
      }
    }
  }
}
