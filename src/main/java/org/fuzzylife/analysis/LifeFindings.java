package org.fuzzylife.analysis;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.fuzzylife.analysis.result.Fitted;
import org.fuzzylife.analysis.result.Quantity;
import org.fuzzylife.analysis.result.Wording;
import org.fuzzylife.fuzzy.Interval;
import org.fuzzylife.fuzzy.Literals;
import org.fuzzylife.model.LifeModel;

/** How long units live, and how they age. */
final class LifeFindings {
  /** A shape known to lie within these bounds is 1 for an engineer's purposes. */
  private static final Interval NEARLY_CONSTANT = new Interval(0.75, 1.33);

  private LifeFindings() {}

  /**
   * What the shape's interval says of ageing, where the shape is the power of the cumulative hazard
   * and was estimated.
   */
  static Optional<Finding> ageing(Fitted fitted) {
    Quantity shape = fitted.estimates().parameters().get("shape");
    Interval range = shape == null ? null : shape.interval();
    if (shape == null || range == null || shape.isFixed() || !hasHazardPower(fitted.lifeModel())) {
      return Optional.empty();
    }
    return Optional.of(ageing(range).with("estimate", shape.estimate()).with(range));
  }

  /** Any of the model's lifetimes that starts at age 0 tells; the fitted one may start later. */
  private static boolean hasHazardPower(LifeModel model) {
    return !Double.isNaN(model.lifetime(new double[model.coordinates().size()]).hazardPower());
  }

  private static Finding ageing(Interval shape) {
    Finding.Topic topic = Finding.Topic.AGEING;
    if (shape.upper() < 1) {
      return new Finding(
          topic,
          "early_failures",
          "The shape is below 1: early failures. The failure rate falls with age, so planned"
              + " replacement will not help.");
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
            "The shape's interval includes 1: too uncertain to say whether failures are early,"
                + " random or wear-out.");
  }

  /** The lives and the MTTF of the prediction, or else of the fit or the posterior. */
  static List<Finding> lives(Result result) {
    List<Finding> found = new ArrayList<>();
    result
        .prediction()
        .ifPresentOrElse(
            prediction -> {
              found.add(
                  new Finding(
                      Finding.Topic.LIVES,
                      "source",
                      "These results are for "
                          + prediction.source()
                          + "."
                          + Wording.ageNote(prediction.derivation().age())));
              found.addAll(lives(prediction.lives(), prediction.mttf(), prediction.level(), false));
            },
            () ->
                result
                    .fitted()
                    .ifPresent(
                        fitted ->
                            found.addAll(
                                lives(
                                    fitted.estimates().lives(),
                                    fitted.estimates().mttf(),
                                    fitted.level(),
                                    fitted.isBoundOnly()))));
    return found;
  }

  private static List<Finding> lives(
      List<Quantity.At> lives, Quantity mttf, double level, boolean boundOnly) {
    return Stream.concat(
            lives.stream()
                .map(
                    life ->
                        stated(
                                "life",
                                Wording.percent(life.at()) + " of units fail by the age ",
                                life.quantity(),
                                level,
                                boundOnly)
                            .with("fraction", life.at())),
            Stream.of(stated("mean_life", "The mean life is ", mttf, level, boundOnly)))
        .toList();
  }

  private static Finding stated(
      String code, String start, Quantity quantity, double level, boolean boundOnly) {
    Interval range = quantity.interval();
    String note = "";
    if (range != null) {
      note = " (" + Wording.percent(level) + " interval: " + Wording.interval(range) + ")";
    } else if (!quantity.cuts().isEmpty()) {
      range = quantity.cuts().get(0).range();
      boolean telling =
          range.lower() < range.upper()
              && (Double.isFinite(range.lower()) || Double.isFinite(range.upper()));
      note = telling ? " (possibly " + Wording.interval(range) + ")" : "";
    }
    return new Finding(
            Finding.Topic.LIVES,
            code,
            start + (boundOnly ? "unknown" : Wording.estimate(quantity)) + note + ".")
        .with("estimate", quantity.estimate())
        .with(range);
  }

  /** The groups with the shortest and the longest life. */
  static Optional<Finding> extremes(Map<String, Result> groups) {
    record Life(String group, double fraction, double age) {
      String stated() {
        return Wording.number(age) + " for " + Literals.quote(group);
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
                    life -> lives.add(new Life(name, life.at(), life.quantity().estimate()))));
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
