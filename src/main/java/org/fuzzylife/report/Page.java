package org.fuzzylife.report;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import org.fuzzylife.numeric.Numbers;

/**
 * A result as people read it: paragraphs and tables, which the text and the HTML report both draw.
 */
final class Page {
  /** A paragraph, or a table whose first row is its heading. No text and no rows make a break. */
  record Block(String text, List<List<String>> rows) {}

  private static final int DIGITS = 4;

  private final List<Block> blocks = new ArrayList<>();

  List<Block> blocks() {
    return blocks;
  }

  void say(String text) {
    if (!text.isEmpty()) {
      blocks.add(new Block(text, List.of()));
    }
  }

  void gap() {
    if (!blocks.isEmpty() && !blocks.get(blocks.size() - 1).equals(new Block("", List.of()))) {
      blocks.add(new Block("", List.of()));
    }
  }

  /** Starts a table after a break, and returns its rows to be added to. */
  List<List<String>> table(List<String> heading) {
    gap();
    List<List<String>> rows = new ArrayList<>(List.of(heading));
    blocks.add(new Block("", rows));
    return rows;
  }

  /** A number to four digits; a probability near 1 keeps enough of them to differ from 1. */
  static String number(JsonNode node) {
    if (!node.isNumber()) {
      return "-";
    }
    double value = node.doubleValue();
    int nines = value > 0.999 && value < 1 ? (int) Math.min(8, -Math.log10(1 - value) - 2) : 0;
    return Numbers.rounded(value, DIGITS + nines);
  }

  /** A point estimate, where null means infinite. */
  static String estimate(JsonNode quantity) {
    return quantity.path("estimate").isNull() ? "infinite" : number(quantity.path("estimate"));
  }

  static String range(JsonNode lower, JsonNode upper) {
    if (lower.isNumber() && upper.isNumber()) {
      return number(lower).equals(number(upper))
          ? number(lower)
          : number(lower) + " to " + number(upper);
    }
    return lower.isNumber()
        ? "at least " + number(lower)
        : upper.isNumber() ? "at most " + number(upper) : lower.isNull() ? "unbounded" : "-";
  }

  static String interval(JsonNode ends) {
    return range(ends.path(0), ends.path(1));
  }

  static String cut(JsonNode cut) {
    return range(cut.path("lower"), cut.path("upper"));
  }

  static String percent(JsonNode share) {
    return Numbers.rounded(100 * share.asDouble(), 6) + "%";
  }

  static String exact(JsonNode node) {
    return node.isNumber() ? Numbers.rounded(node.asDouble(), 7) : "-";
  }

  static String lifeName(JsonNode life) {
    return "B" + Numbers.rounded(100 * life.path("fraction").asDouble(), 6) + " life";
  }

  static String capital(String text) {
    return text.substring(0, 1).toUpperCase(Locale.ROOT) + text.substring(1);
  }

  /** The indices of at most so many rows, spread evenly from the first to the last. */
  static IntStream spread(int size, int most) {
    return IntStream.range(0, Math.min(size, most))
        .map(i -> size <= most ? i : (int) ((long) i * (size - 1) / (most - 1)));
  }
}
