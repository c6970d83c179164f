package org.fuzzylife.analysis;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.fuzzylife.Internal;
import org.fuzzylife.analysis.result.Ranked;
import org.fuzzylife.analysis.result.TestsResult;
import org.fuzzylife.analysis.result.Wording;
import org.fuzzylife.mle.Fit;
import org.fuzzylife.model.LifeModel;
import org.fuzzylife.numeric.Numbers;

/** Whether a model fits, and which fits best. */
@Internal
public final class FitFindings {
  /** A difference in AIC below this is no reason to prefer either distribution. */
  private static final double CLOSE = 2;

  private FitFindings() {}

  static Finding verdict(Result result, TestsResult tests) {
    Fit fit = tests.tests().fit();
    double significance = tests.significance();
    double p = tests.ad().pValue();
    if (tests.rejected()) {
      Map<LifeModel, Double> ranked = new LinkedHashMap<>();
      for (Ranked entry : result.ranked()) {
        Ranked.Score score = entry.score();
        ranked.put(entry.model(), score == null ? Double.NaN : score.aic());
      }
      return rejected(fit.lifeModel(), significance, p, fit.aic(), ranked);
    }
    TestsResult.Test chiSquare = tests.chiSquare();
    boolean doubted =
        tests.ks().pValue() <= significance
            || (chiSquare != null && chiSquare.pValue() <= significance);
    return new Finding(
            Finding.Topic.FIT,
            doubted ? "model_doubted" : "model_not_rejected",
            "The "
                + fit.lifeModel().title()
                + " is not rejected"
                + basis(significance, p)
                + (doubted
                    ? ", but another test doubts it: look at the probability plot."
                    : "; it is consistent with these records."))
        .with("p_value", p)
        .with("significance", significance);
  }

  /**
   * The verdict on a rejected model, of this run or a saved one.
   *
   * @param ranked each model's AIC, best first and NaN if it has none; empty if none were ranked
   */
  public static Finding rejected(
      LifeModel model, double significance, double p, double aic, Map<LifeModel, Double> ranked) {
    List<String> better =
        ranked.entrySet().stream()
            .filter(entry -> entry.getValue() < aic - CLOSE)
            .map(entry -> entry.getKey().title())
            .toList();
    String advice =
        better.isEmpty()
            ? " No other distribution fits clearly better; look for mixed failure modes."
            : " Better by AIC, best first: " + String.join(", ", better) + ".";
    return new Finding(
            Finding.Topic.FIT,
            "model_rejected",
            "The "
                + model.title()
                + " is rejected"
                + basis(significance, p)
                + ": treat its numbers with caution."
                + (ranked.isEmpty() ? "" : advice))
        .with("p_value", p)
        .with("significance", significance);
  }

  private static String basis(double significance, double p) {
    return " at the "
        + Wording.percent(significance)
        + " level (Anderson-Darling p = "
        + Numbers.rounded(p, 2)
        + ")";
  }

  static Finding lowestAic(List<Ranked> ranking) {
    Ranked best = ranking.get(0);
    String rivals =
        ranking.stream()
            .skip(1)
            .filter(entry -> entry.score() != null && entry.score().aboveBest() < CLOSE)
            .map(entry -> entry.model().title())
            .collect(Collectors.joining(", "));
    return new Finding(
            Finding.Topic.RANKING,
            "lowest_aic",
            "The "
                + best.model().title()
                + " has the lowest AIC"
                + (rivals.isEmpty() ? "." : "; the records cannot tell it from: " + rivals + ".")
                + (best.tests() != null && best.tests().rejected()
                    ? " The Anderson-Darling test rejects even this one; look for mixed failure"
                        + " modes."
                    : ""))
        .with("aic", best.score() == null ? Double.NaN : best.score().aic());
  }
}
