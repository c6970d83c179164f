package org.fuzzylife.report.page;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.fuzzylife.analysis.Result;
import org.fuzzylife.analysis.result.Basis;
import org.fuzzylife.analysis.result.Derivation;
import org.fuzzylife.analysis.result.PossibilityResult;
import org.fuzzylife.analysis.result.Prediction;
import org.fuzzylife.analysis.result.Quantity;
import org.fuzzylife.analysis.result.RateResult;
import org.fuzzylife.analysis.result.Wording;
import org.fuzzylife.fuzzy.Interval;
import org.fuzzylife.region.ScaleBound;

/** Lays out what follows from a model, a failure rate or a possibility law. */
final class PredictionPage {
  private PredictionPage() {}

  static void add(Page page, Result result, Prediction prediction) {
    Derivation derivation = prediction.derivation();
    page.gap();
    page.say(
        Wording.capital(prediction.source())
            + (derivation.system() == null ? "" : "; system " + derivation.system())
            + (derivation.isPointwise() ? "; pointwise propagation." : ".")
            + Wording.ageNote(derivation.age(), result.basis()));
    Map<String, Quantity> quantities = new LinkedHashMap<>();
    quantities.put(
        result.basis().heading(derivation.age() == null ? "MTTF" : "mean residual life"),
        prediction.mttf());
    if (prediction.discreteMttf() != null) {
      quantities.put("discrete mean", prediction.discreteMttf());
    }
    prediction
        .lives()
        .forEach(
            life ->
                quantities.put(
                    result.basis().heading(Wording.lifeName(life.at())), life.quantity()));
    if (prediction.between() != null) {
      quantities.put(
          "fails in "
              + Wording.exact(derivation.between().get(0))
              + ".."
              + result.basis().age(Wording.exact(derivation.between().get(1))),
          prediction.between());
    }
    for (Prediction.AtTime kind : Prediction.AtTime.values()) {
      for (Prediction.Row row : prediction.rows()) {
        Quantity quantity = row.quantities().get(kind);
        if (quantity != null) {
          quantities.put(
              symbol(kind) + "(" + result.basis().age(Wording.exact(row.time())) + ")", quantity);
        }
      }
    }
    QuantityTable.add(
        page,
        "",
        quantities,
        prediction.level(),
        prediction.model().uncertainty() instanceof ScaleBound);
    page.explain(FitPage.TERMS);
    if (!prediction.rows().isEmpty()) {
      page.explain(
          "F(t): the share failed by t. Hazard: the survivors' failure rate. Failures: those of one"
              + " unit that is repaired, not renewed.");
    }
    result
        .rate()
        .map(RateResult::typed)
        .ifPresent(typed -> addClosed(page, typed.closed(), prediction.lives()));
  }

  private static String symbol(Prediction.AtTime kind) {
    return switch (kind) {
      case RELIABILITY -> "R";
      case UNRELIABILITY -> "F";
      default -> Wording.name(kind);
    };
  }

  private static void addClosed(Page page, Interval rate, List<Quantity.At> lives) {
    if (rate.width() > 0) {
      page.say(
          "The cuts at 0.5 are the closed-interval approximations. The rate's is "
              + Wording.interval(rate)
              + ", with the ordinary number "
              + Wording.number(rate.midpoint())
              + lives.stream().findFirst().map(PredictionPage::divergence).orElse("")
              + ".");
    }
  }

  private static String divergence(Quantity.At life) {
    Interval closed = life.quantity().closed();
    return closed == null
        ? ""
        : "; the "
            + Wording.lifeName(life.at())
            + "'s has the divergence "
            + Wording.number(closed.width());
  }

  static void add(Page page, PossibilityResult law) {
    page.say(
        "Survival possibility from "
            + law.source()
            + ", in "
            + Wording.name(law.kind())
            + " time."
            + Wording.ageNote(law.age(), Basis.NONE));
    page.say("Mean failure time: " + Wording.number(law.meanFailureTime()));
    List<List<String>> rows =
        page.table(List.of("time", "cumulative", "survival", "failure rate", "cumulative rate"));
    for (PossibilityResult.Row row : law.rows()) {
      rows.add(
          List.of(
              Wording.exact(row.time()),
              Wording.number(row.cumulative()),
              Wording.number(row.survival()),
              Wording.number(row.failureRate()),
              Wording.number(row.cumulativeRate())));
    }
  }
}
