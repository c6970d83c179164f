package org.fuzzylife.report.html;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.function.DoubleFunction;
import java.util.function.DoubleUnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.fuzzylife.fuzzy.FuzzyNumber;
import org.fuzzylife.numeric.Numbers;
import org.fuzzylife.numeric.Parallel;
import org.fuzzylife.report.json.Json;

/**
 * What one chart of the report shows, in true values; report.js maps them to its axes and draws
 * them.
 */
final class Chart {
  /**
   * How an axis is spaced. WEIBULL takes failed fractions, and NAMES the indices of the chart's
   * names.
   */
  enum Axis {
    LINEAR,
    LOG,
    UNIT,
    WEIBULL,
    NAMES
  }

  /**
   * How a series is drawn. Lines, steps, loops and points take [x, y]; a band [x, lower, upper];
   * ranges [from, y, to] along x, with the ends of a core after them if there is one; and a rug
   * [x].
   */
  enum Mark {
    LINE,
    STEP,
    LOOP,
    POINTS,
    BAND,
    RANGES,
    RUG
  }

  /** The styles of the three methods, each with its own dash and symbol as well as its colour. */
  static final int FIT = 0;

  static final int BAYES = 1;
  static final int DATA = 2;

  /** The first of the styles of a model's parts, or of a test's levels. */
  static final int PART = 3;

  private static final Pattern AGES =
      Pattern.compile(
          "(Age|Scale\\d?|Location|MTTF|B[\\d.]+ life|Further use|Replacement age)( \\(log"
              + " scale\\))?");

  private final ObjectNode node;

  Chart(String id, String title, String caption) {
    node = Json.object().put("id", id).put("title", title).put("caption", caption);
  }

  Chart x(String name, Axis axis) {
    return axis("x", name, axis);
  }

  Chart y(String name, Axis axis) {
    return axis("y", name, axis);
  }

  private Chart axis(String key, String name, Axis axis) {
    node.putObject(key).put("name", name).put("spacing", axis.name().toLowerCase(Locale.ROOT));
    return this;
  }

  /** Keeps a wide band from flattening the curves. */
  Chart yAtMost(double limit) {
    Json.put(node.withObjectProperty("y"), "at_most", limit);
    return this;
  }

  Chart names(List<String> names) {
    names.forEach(node.putArray("names")::add);
    return this;
  }

  Chart add(String name, Mark mark, int style, List<double[]> data) {
    if (!data.isEmpty()) {
      ArrayNode rows =
          node.withArrayProperty("series")
              .addObject()
              .put("name", name)
              .put("mark", mark.name().toLowerCase(Locale.ROOT))
              .put("style", style)
              .putArray("data");
      data.forEach(values -> rows.add(Json.numbers(values)));
    }
    return this;
  }

  Chart line(String name, int style, double[] xs, DoubleUnaryOperator y) {
    return add(
        name,
        Mark.LINE,
        style,
        Parallel.map(xs.length, i -> new double[] {xs[i], y.applyAsDouble(xs[i])}));
  }

  /** Adds a band for each level at which the fuzzy curve has any width, the widest first. */
  Chart bands(double[] xs, DoubleFunction<FuzzyNumber> curve, double... alphas) {
    List<FuzzyNumber> values = Arrays.stream(xs).mapToObj(curve).toList();
    for (double alpha : alphas) {
      List<double[]> band =
          Parallel.map(
              xs.length,
              i ->
                  new double[] {
                    xs[i], values.get(i).cut(alpha).lower(), values.get(i).cut(alpha).upper()
                  });
      add(
          "α = " + Numbers.plain(alpha),
          Mark.BAND,
          FIT,
          band.stream().anyMatch(row -> row[2] > row[1]) ? band : List.of());
    }
    return this;
  }

  /** Adds a fuzzy number's membership function, unless it is exact. */
  Chart membership(String name, int style, FuzzyNumber number) {
    int levels = 20;
    return add(
        name,
        Mark.LOOP,
        style,
        number.cut(0).width() == 0
            ? List.of()
            : IntStream.rangeClosed(0, 2 * levels + 1)
                .mapToObj(
                    i -> {
                      double alpha = (double) Math.min(i, 2 * levels + 1 - i) / levels;
                      return new double[] {
                        i <= levels ? number.cut(alpha).lower() : number.cut(alpha).upper(), alpha
                      };
                    })
                .filter(point -> Double.isFinite(point[0]))
                .toList());
  }

  /** Names the unit on each axis of ages. */
  Chart inUnit(String unit) {
    for (String key : unit.isEmpty() ? List.<String>of() : List.of("x", "y")) {
      ObjectNode axis = node.withObjectProperty(key);
      Matcher name = AGES.matcher(axis.path("name").asText());
      if (name.matches()) {
        axis.put(
            "name", name.group(1) + " (" + unit + (name.group(2) == null ? ")" : ", log scale)"));
      }
    }
    return this;
  }

  boolean isEmpty() {
    return !node.has("series");
  }

  JsonNode json() {
    return node;
  }

  static double[] evenly(double from, double to, int steps) {
    return IntStream.rangeClosed(0, steps)
        .mapToDouble(i -> from + (to - from) * i / steps)
        .toArray();
  }
}
