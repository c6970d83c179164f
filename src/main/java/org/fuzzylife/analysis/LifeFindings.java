package org.fuzzylife.analysis;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.fuzzylife.analysis.result.Basis;
import org.fuzzylife.analysis.result.BayesResult;
import org.fuzzylife.analysis.result.Estimates;
import org.fuzzylife.analysis.result.Fitted;
import org.fuzzylife.analysis.result.Prediction;
import org.fuzzylife.analysis.result.Quantity;
import org.fuzzylife.analysis.result.Wording;
import org.fuzzylife.fuzzy.Interval;
import org.fuzzylife.fuzzy.Literals;
import org.fuzzylife.model.LifeModel;
import org.fuzzylife.region.ScaleBound;
import org.fuzzylife.reliability.FuzzyModel;
import org.fuzzylife.reliability.Measure;

/** How long units live, and how they age. */
final class LifeFindings {
  /** A shape known to lie within these bounds is 1 for an engineer's purposes. */
  private static final Interval NEARLY_CONSTANT = new Interval(0.75, 1.33);

  private LifeFindings() {}

  /**
   * What the shape's interval says of ageing, where the shape is the power of the cumulative hazard
   * and was estimated.
   */
  static Optional<Finding> ageing(Fitted fitted, Basis basis) {
    Quantity shape = fitted.estimates().parameters().get("shape");
    Interval range = shape == null ? null : shape.surest();
    if (shape == null || range == null || shape.isFixed() || !hasHazardPower(fitted.lifeModel())) {
      return Optional.empty();
    }
    boolean calibrated = shape.calibrated() != null;
    boolean informed = false;
    if (fitted instanceof BayesResult bayes) {
      informed = !bayes.restsOnRecordsAlone();
      FuzzyModel judge = bayes.calibrated();
      if (judge != null) {
        calibrated = true;
        range = judge.of(Measure.parameter("shape")).cut(1 - fitted.level());
      }
    }
    // With few failures, an uncalibrated interval from the records alone is too short to judge by.
    boolean unsure = basis.has(Basis.Doubt.FEW_FAILURES) && !calibrated && !informed;
    String interval = calibrated ? "calibrated interval" : "interval";
    return basis.has(Basis.Doubt.MODEL_REJECTED) || unsure
        ? Optional.empty()
        : Optional.of(ageing(range, interval).with("estimate", shape.estimate()).with(range));
  }

  /** Any of the model's lifetimes that starts at age 0 tells; the fitted one may start later. */
  private static boolean hasHazardPower(LifeModel model) {
    return !Double.isNaN(model.lifetime(new double[model.coordinates().size()]).hazardPower());
  }

  private static Finding ageing(Interval shape, String interval) {
    Finding.Topic topic = Finding.Topic.AGEING;
    if (shape.upper() < 1) {
      return new Finding(
          topic,
          "early_failures",
          "The shape is below 1: early failures. Over the ages observed the failure rate falls, so"
              + " planned replacement will not help there.");
    }
    if (shape.lower() > 1) {
      return new Finding(
          topic,
          "wear_out",
          "The shape is above 1: wear-out. The failure rate rises with age, so planned"
              + " replacement may pay.");
    }
    return shape.lower() > NEARLY_CONSTANT.lower() && shape.upper() < NEARLY_CONSTANT.upper()
        ? new Finding(
            topic,
            "random_failures",
            "The shape is close to 1: random failures, at a rate that hardly changes with age.")
        : new Finding(
            topic,
            "ageing_uncertain",
            "The shape's "
                + interval
                + " includes 1: too uncertain to say whether failures are early, random or"
                + " wear-out.");
  }

  /** The lives and the MTTF of the prediction, or else of the fit or the posterior. */
  static List<Finding> lives(Result result) {
    List<Finding> found = new ArrayList<>();
    Prediction prediction = result.prediction().orElse(null);
    Fitted fitted = result.fitted().orElse(null);
    if (prediction != null) {
      found.add(
          new Finding(
              Finding.Topic.LIVES,
              "source",
              "These results are for "
                  + prediction.source()
                  + "."
                  + Wording.ageNote(prediction.derivation().age(), result.basis())));
      List<Quantity.At> rows =
          prediction.rows().stream()
              .map(
                  row ->
                      new Quantity.At(
                          row.time(),
                          Objects.requireNonNull(
                              row.quantities().get(Prediction.AtTime.RELIABILITY))))
              .toList();
      found.addAll(
          lives(
              new Estimates(Map.of(), prediction.mttf(), prediction.lives(), rows),
              prediction.level(),
              prediction.model().uncertainty() instanceof ScaleBound,
              result.basis()));
    } else if (fitted != null) {
      found.addAll(lives(fitted.estimates(), fitted.level(), fitted.isBoundOnly(), result.basis()));
    }
    return found;
  }

  private static List<Finding> lives(
      Estimates estimates, double level, boolean boundOnly, Basis basis) {
    List<Finding> found = new ArrayList<>();
    List<String> beyond = new ArrayList<>();
    for (Quantity.At life : estimates.lives()) {
      String name = Wording.lifeName(life.at());
      found.add(
          stated(
                  "life",
                  (basis.where().isEmpty() ? "The " : "At " + basis.where() + ", the ")
                      + name
                      + ", by which "
                      + Wording.percent(life.at())
                      + " of units fail, is ",
                  life.quantity(),
                  level,
                  boundOnly,
                  basis)
              .with("fraction", life.at()));
      beyond.addAll(life.quantity().extrapolated() ? List.of("the " + name) : List.of());
    }
    found.add(
        stated("mean_life", "The mean life (MTTF) is ", estimates.mttf(), level, boundOnly, basis));
    beyond.addAll(estimates.mttf().extrapolated() ? List.of("the MTTF") : List.of());
    estimates.reliability().stream()
        .filter(row -> row.quantity().extrapolated())
        .mapToDouble(Quantity.At::at)
        .min()
        .ifPresent(
            age -> beyond.add("the reliability from " + basis.age(Wording.exact(age)) + " on"));
    if (!beyond.isEmpty()) {
      found.add(
          extrapolated(
              Finding.Topic.LIVES,
              "Extrapolated (" + Wording.EXTRAPOLATED + "): " + String.join(", ", beyond) + ".",
              basis));
    }
    return found;
  }

  /** A finding that starts by saying what lies beyond the records. */
  static Finding extrapolated(Finding.Topic topic, String what, Basis basis) {
    return new Finding(
            topic,
            "extrapolated",
            what
                + " No unit was observed beyond "
                + basis.age(Wording.number(basis.oldestAge()))
                + (basis.where().isEmpty() ? "" : " or its equivalent at other conditions")
                + ", so this holds only if the failure rate keeps to the same curve; a weak batch"
                + " or later wear-out would change it.")
        .with("oldest_age", basis.oldestAge());
  }

  /** An age with its unit, and its interval in brackets. */
  static String withInterval(Quantity age, double level, Basis basis) {
    return (Double.isFinite(age.estimate()) ? basis.age(Wording.about(age)) : "infinite")
        + " ("
        + Wording.intervalName(age, level)
        + ": "
        + Wording.interval(age, age.surest())
        + ")";
  }

  private static Finding stated(
      String code, String start, Quantity quantity, double level, boolean boundOnly, Basis basis) {
    Interval range = quantity.surest();
    String note = "";
    if (range != null) {
      note =
          " ("
              + Wording.intervalName(quantity, level)
              + ": "
              + Wording.interval(quantity, range)
              + ")";
    } else if (!quantity.cuts().isEmpty()) {
      range = quantity.cuts().get(0).range();
      boolean telling =
          range.lower() < range.upper()
              && (Double.isFinite(range.lower()) || Double.isFinite(range.upper()));
      note = telling ? " (possibly " + Wording.interval(range) + ")" : "";
    }
    String value =
        boundOnly
            ? "unknown"
            : Double.isFinite(quantity.estimate())
                ? basis.age(Wording.about(quantity))
                : "infinite";
    String doubt = basis.has(Basis.Doubt.MODEL_REJECTED) ? " by the rejected model" : "";
    return new Finding(Finding.Topic.LIVES, code, start + value + doubt + note + ".")
        .with("estimate", quantity.estimate())
        .with(range);
  }

  /** The groups with the shortest and the longest life. */
  static Optional<Finding> extremes(Map<String, Result> groups) {
    record Life(String group, double fraction, double age, String words) {
      String stated() {
        return words + " for " + Literals.quote(group);
      }
    }
    List<Life> lives = new ArrayList<>();
    groups.forEach(
        (name, group) ->
            group
                .fitted()
                .map(fitted -> fitted.estimates().firstLife())
                .filter(life -> Double.isFinite(life.quantity().estimate()))
                .ifPresent(
                    life ->
                        lives.add(
                            new Life(
                                name,
                                life.at(),
                                life.quantity().estimate(),
                                group.basis().age(Wording.about(life.quantity()))
                                    + (group.basis().where().isEmpty()
                                        ? ""
                                        : " at " + group.basis().where())))));
    if (lives.size() < 2) {
      return Optional.empty();
    }
    lives.sort(Comparator.comparingDouble(Life::age));
    Life least = lives.get(0);
    Life most = lives.get(lives.size() - 1);
    return Optional.of(
        new Finding(
                Finding.Topic.GROUPS,
                "life_range",
                "The "
                    + Wording.lifeName(least.fraction())
                    + " runs from "
                    + least.stated()
                    + " to "
                    + most.stated()
                    + ".")
            .with("fraction", least.fraction())
            .with("lower", least.age())
            .with("upper", most.age()));
  }
}
