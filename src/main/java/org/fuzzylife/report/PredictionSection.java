package org.fuzzylife.report;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import org.fuzzylife.Internal;
import org.fuzzylife.fuzzy.FuzzyNumber;
import org.fuzzylife.region.ScaleBound;
import org.fuzzylife.reliability.Estimate;
import org.fuzzylife.reliability.FuzzyModel;
import org.fuzzylife.reliability.Measure;

/**
 * Writes {@code prediction}: what follows from a fuzzy model.
 *
 * @param style how the results are found, and what is added to them
 * @param between two times between which the probability of failing is wanted, or none
 * @param level of the intervals, where the model has them
 */
@Internal
public record PredictionSection(Query query, Style style, List<Double> between, double level) {
  /**
   * Exact cuts; straight sides through the vertex values; exact cuts with closed intervals; and
   * those with the discrete mean.
   */
  public enum Style {
    EXACT,
    POINTWISE,
    RATE,
    DISCRETE_RATE
  }

  /** The lives near which times are chosen, when none are asked for. */
  private static final double[] DEFAULT_FRACTIONS = {0.01, 0.1, 0.5, 0.9};

  /** Adds the section, and returns it. */
  public ObjectNode add(ObjectNode document, FuzzyModel model, String description) {
    ObjectNode section =
        document
            .putObject("prediction")
            .put("source", description)
            .put("propagation", style == Style.POINTWISE ? "pointwise" : "alpha-cut");
    if (hasIntervals(model)) {
      section.put("level", level);
    }
    Quantities quantities = new Quantities();
    quantities.addLives(section, query);
    ArrayNode rows = section.putArray("at");
    for (double time : query.orTimes(() -> usualTimes(model)).times()) {
      ObjectNode row = rows.addObject().put("time", time);
      quantities.add(row.putObject("reliability"), Measure.reliability(time));
      quantities.add(row.putObject("unreliability"), Measure.unreliability(time));
      quantities.add(row.putObject("density"), Measure.density(time));
      quantities.add(row.putObject("hazard"), Measure.hazard(time));
      quantities.add(row.putObject("failures"), Measure.failures(time));
    }
    if (!between.isEmpty()) {
      quantities.add(
          section.putObject("between").put("from", between.get(0)).put("to", between.get(1)),
          Measure.failureBetween(between.get(0), between.get(1)));
    }
    if (style == Style.DISCRETE_RATE) {
      quantities.add(section.putObject("discrete_mttf"), Measure.discreteMean());
    }
    quantities.fill(
        measure -> {
          Estimate estimate = estimate(model, measure);
          ObjectNode node = Json.quantity(estimate, query);
          return style == Style.RATE || style == Style.DISCRETE_RATE
              ? RateSection.closedInterval(node, estimate.fuzzy())
              : node;
        });
    if (section.at("/mttf/estimate").isNull() && !(model.uncertainty() instanceof ScaleBound)) {
      Json.warn(
          document,
          List.of("The MTTF is infinite: the reliability falls too slowly, or never reaches 0."));
    }
    return section;
  }

  static DoubleStream usualTimes(FuzzyModel model) {
    return Arrays.stream(DEFAULT_FRACTIONS)
        .mapToObj(Measure::life)
        .mapToDouble(
            life ->
                Double.isFinite(model.estimate(life))
                    ? model.estimate(life)
                    : model.of(life).cut(0.5).lower());
  }

  private boolean hasIntervals(FuzzyModel model) {
    return style != Style.POINTWISE && model.uncertainty().isStatistical();
  }

  private Estimate estimate(FuzzyModel model, Measure measure) {
    FuzzyNumber fuzzy = style == Style.POINTWISE ? model.pointwise(measure) : model.of(measure);
    return new Estimate(
        model.estimate(measure),
        Double.NaN,
        hasIntervals(model) ? fuzzy.cut(1 - level) : null,
        fuzzy);
  }
}
