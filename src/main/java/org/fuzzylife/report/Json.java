package org.fuzzylife.report;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.ToDoubleFunction;
import org.fuzzylife.Internal;
import org.fuzzylife.fuzzy.FuzzyNumber;
import org.fuzzylife.fuzzy.Interval;
import org.fuzzylife.reliability.Estimate;
import org.fuzzylife.reliability.Measure;

/**
 * Builds the tree that every output format is drawn from. JSON has no infinity, so an unbounded
 * number is null.
 */
@Internal
public final class Json {
  private Json() {}

  /** An empty object. */
  public static ObjectNode object() {
    return JsonNodeFactory.instance.objectNode();
  }

  static JsonNode number(double value) {
    return Double.isFinite(value)
        ? JsonNodeFactory.instance.numberNode(value + 0.0)
        : JsonNodeFactory.instance.nullNode();
  }

  static ObjectNode put(ObjectNode node, String key, double value) {
    return node.set(key, number(value));
  }

  static void put(ObjectNode node, String key, OptionalDouble value) {
    value.ifPresent(present -> put(node, key, present));
  }

  static ArrayNode numbers(double... values) {
    ArrayNode array = JsonNodeFactory.instance.arrayNode(values.length);
    for (double value : values) {
      array.add(number(value));
    }
    return array;
  }

  static ArrayNode interval(Interval interval) {
    return numbers(interval.lower(), interval.upper());
  }

  static ArrayNode cuts(FuzzyNumber fuzzy, List<Double> alphas) {
    ArrayNode cuts = JsonNodeFactory.instance.arrayNode();
    for (double alpha : alphas) {
      Interval cut = fuzzy.cut(alpha);
      put(put(cuts.addObject().put("alpha", alpha), "lower", cut.lower()), "upper", cut.upper());
    }
    return cuts;
  }

  static ObjectNode quantity(Estimate estimate, Query query) {
    ObjectNode node = put(object(), "estimate", estimate.value());
    put(node, "standard_error", estimate.standardError());
    estimate.interval().ifPresent(interval -> node.set("interval", interval(interval)));
    if (!query.alphas().isEmpty()) {
      node.set("cuts", cuts(estimate.fuzzy(), query.alphas()));
    }
    ToDoubleFunction<FuzzyNumber> defuzzifier = query.defuzzifier();
    return defuzzifier == null
        ? node
        : put(node, "defuzzified", defuzzifier.applyAsDouble(estimate.fuzzy()));
  }

  /** Adds the nearest triangle and trapezoid, if the measure is a bounded parameter. */
  static ObjectNode nearestShapes(
      ObjectNode node, Measure measure, FuzzyNumber fuzzy, Query query) {
    if (query.saved()
        && measure.isParameter()
        && Double.isFinite(fuzzy.cut(0).lower() + fuzzy.cut(0).upper())) {
      FuzzyNumber triangle = fuzzy.nearestTriangle();
      FuzzyNumber trapezoid = fuzzy.nearestTrapezoid();
      node.set(
          "triangle",
          numbers(triangle.cut(0).lower(), triangle.cut(1).lower(), triangle.cut(0).upper()));
      node.set(
          "trapezoid",
          numbers(
              trapezoid.cut(0).lower(),
              trapezoid.cut(1).lower(),
              trapezoid.cut(1).upper(),
              trapezoid.cut(0).upper()));
    }
    return node;
  }

  /** Adds warnings to a document or a group, once each. */
  public static void warn(ObjectNode document, List<String> warnings) {
    ArrayNode list = document.withArrayProperty("warnings");
    for (String warning : warnings) {
      if (list.valueStream().noneMatch(known -> known.asText().equals(warning))) {
        list.add(warning);
      }
    }
  }
}
