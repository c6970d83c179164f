package org.fuzzylife.report;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Map;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVPrinter;
import org.fuzzylife.Internal;
import org.fuzzylife.numeric.Numbers;

/** Writes a document as one long table: a row for each number, interval and cut. */
@Internal
public final class CsvOutput {
  /** The keys that say which row of a JSON list this is, and so go to the column {@code at}. */
  private static final List<String> INDEX_KEYS =
      List.of("size", "time", "fraction", "horizon", "level");

  /** Where a row belongs. */
  private record Place(String group, String section, String quantity, String at, String alpha) {
    Place inside(String name) {
      if (section.isEmpty()) {
        return new Place(group, name, quantity, at, alpha);
      }
      boolean silent = name.equals("parameters") || name.equals("at");
      return new Place(
          group,
          section,
          silent ? quantity : quantity.isEmpty() ? name : quantity + "." + name,
          at,
          alpha);
    }
  }

  private final CSVPrinter printer;

  private CsvOutput(CSVPrinter printer) {
    this.printer = printer;
  }

  /** The document, less the saved regions, which only a program can use. */
  public static String render(JsonNode document) {
    StringBuilder text = new StringBuilder();
    try (CSVPrinter printer =
        new CSVPrinter(text, CSVFormat.DEFAULT.builder().setRecordSeparator('\n').get())) {
      printer.printRecord(
          "group", "section", "quantity", "at", "statistic", "alpha", "value", "lower", "upper");
      new CsvOutput(printer).object(document, new Place("", "", "", "", ""), "");
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return text.toString();
  }

  private void object(JsonNode node, Place place, String indexKey) throws IOException {
    for (Map.Entry<String, JsonNode> field : node.properties()) {
      String key = field.getKey();
      JsonNode value = field.getValue();
      if (key.equals("model") || key.equals("running") || key.equals(indexKey)) {
        continue;
      }
      if (value.isObject()) {
        object(value, place.inside(key), "");
      } else if (value.isArray()) {
        array(key, value, place);
      } else {
        row(place, key, cell(value), "", "");
      }
    }
  }

  private void array(String key, JsonNode array, Place place) throws IOException {
    if (key.endsWith("interval")) {
      row(place, key, "", end(array.path(0), "-Inf"), end(array.path(1), "Inf"));
      return;
    }
    int position = 0;
    for (JsonNode element : array) {
      position++;
      if (key.endsWith("cuts")) {
        row(
            new Place(
                place.group, place.section, place.quantity, place.at, cell(element.path("alpha"))),
            key.substring(0, key.length() - 1),
            "",
            end(element.path("lower"), "-Inf"),
            end(element.path("upper"), "Inf"));
      } else if (element.isObject()) {
        element(key, element, place);
      } else if (element.isArray()) {
        array(key + "." + position, element, place);
      } else {
        row(place, element.isTextual() ? key : key + "." + position, cell(element), "", "");
      }
    }
  }

  private void element(String key, JsonNode element, Place outer) throws IOException {
    Place place = outer.inside(key);
    if (element.has("group")) {
      object(element, new Place(cell(element.get("group")), "", "", "", ""), "group");
    } else if (element.has("alpha")) {
      object(
          element,
          new Place(
              outer.group, outer.section, outer.quantity, outer.at, cell(element.get("alpha"))),
          "alpha");
    } else {
      for (String name : List.of("distribution", "method", "quantity")) {
        place = element.has(name) ? place.inside(element.get(name).asText()) : place;
      }
      String index = INDEX_KEYS.stream().filter(element::has).findFirst().orElse("");
      object(
          element,
          new Place(
              element.has("design") ? cell(element.get("design")) : place.group,
              place.section,
              place.quantity,
              index.isEmpty() ? "" : cell(element.get(index)),
              ""),
          index);
    }
  }

  private void row(Place place, String statistic, String value, String lower, String upper)
      throws IOException {
    // A null prints as nothing, where an empty first cell would be quoted.
    printer.printRecord(
        place.group.isEmpty() ? null : place.group,
        place.section,
        place.quantity,
        place.at,
        statistic,
        place.alpha,
        value,
        lower,
        upper);
  }

  private static String end(JsonNode node, String unbounded) {
    return node.isNumber() ? cell(node) : unbounded;
  }

  private static String cell(JsonNode node) {
    if (node.isFloatingPointNumber()) {
      return Numbers.plain(node.doubleValue());
    }
    String text = node.isNull() ? "" : node.asText();
    // A spreadsheet would run text that starts like a formula; the apostrophe keeps it text.
    return node.isTextual()
            && !text.isBlank()
            && ("=+-@".indexOf(text.strip().charAt(0)) >= 0 || text.charAt(0) < ' ')
        ? "'" + text
        : text;
  }
}
