package org.fuzzylife.report.json;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import org.fuzzylife.Internal;
import org.fuzzylife.fuzzy.Interval;

/**
 * Builds small trees: a saved model, or a chart. JSON has no infinity, so an unbounded number is
 * null.
 */
@Internal
public final class Json {
  private Json() {}

  /** An empty object. */
  public static ObjectNode object() {
    return JsonNodeFactory.instance.objectNode();
  }

  private static JsonNode number(double value) {
    return Double.isFinite(value)
        ? JsonNodeFactory.instance.numberNode(value + 0.0)
        : JsonNodeFactory.instance.nullNode();
  }

  /** Sets a number. */
  public static ObjectNode put(ObjectNode node, String key, double value) {
    return node.set(key, number(value));
  }

  /** A list of numbers. */
  public static ArrayNode numbers(double... values) {
    ArrayNode array = JsonNodeFactory.instance.arrayNode(values.length);
    for (double value : values) {
      array.add(number(value));
    }
    return array;
  }

  static ArrayNode interval(Interval interval) {
    return numbers(interval.lower(), interval.upper());
  }
}
