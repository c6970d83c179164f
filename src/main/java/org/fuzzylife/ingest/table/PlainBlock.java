package org.fuzzylife.ingest.table;

import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.fuzzylife.fuzzy.Literals;

/**
 * A run of whole lines, divided from their bytes. A plain line holds only bare numbers and bare
 * words, in the expected columns; any other is divided by the general rules.
 */
final class PlainBlock {
  private static final int CACHED_WORDS = 256;
  private static final int EXACT_DIGITS = 15;
  private static final double[] POWERS_OF_TEN =
      DoubleStream.iterate(1, power -> 10 * power).limit(EXACT_DIGITS + 1).toArray();

  /** The bytes that may stand in a bare word; for the others a line takes the general rules. */
  private static final boolean[] ORDINARY = new boolean[256];

  static {
    IntStream.range(' ', 127).filter(c -> "\"([#".indexOf(c) < 0).forEach(c -> ORDINARY[c] = true);
  }

  final byte[] bytes;
  int length;
  int lines;

  /** Whether the line after the last needs the lines that follow it, or breaks a limit. */
  boolean stopped;

  double[] numbers = {};
  String[] words = {};
  boolean[] plain = {};

  private final PlainRows.Layout layout;
  private final int width;
  private final byte separator;
  private final Splitter splitter;
  private final String[] cache = new String[CACHED_WORDS];
  private final Map<Integer, List<String>> divided = new HashMap<>();
  private int[] starts = {};

  PlainBlock(int room, char separator, PlainRows.Layout layout) {
    bytes = new byte[room];
    this.layout = layout;
    this.separator = (byte) (separator == 0 ? '\n' : separator);
    width = layout.width();
    splitter = new Splitter(separator);
  }

  /** Divides the bytes, which end with a line feed. */
  void divide() {
    lines = 0;
    stopped = false;
    divided.clear();
    for (int at = 0; at < length && !stopped; ) {
      if (lines + 1 >= plain.length) {
        grow();
      }
      starts[lines] = at;
      int next = plainLine(at);
      plain[lines] = next >= 0;
      at = next >= 0 ? next : otherLine(at);
      lines += stopped ? 0 : 1;
      starts[lines] = at;
    }
  }

  private void grow() {
    int room = 2 * lines + 64;
    plain = Arrays.copyOf(plain, room);
    starts = Arrays.copyOf(starts, room);
    numbers = Arrays.copyOf(numbers, room * width);
    words = Arrays.copyOf(words, room * width);
  }

  /** Returns the start of the next line, or -1 if this one is not plain. */
  private int plainLine(int start) {
    int at = start;
    for (int column = 0; column < width; column++) {
      at = layout.isNumber(column) ? number(at, lines * width + column) : word(at, column);
      if (at < 0) {
        return -1;
      }
      at += column == width - 1 && bytes[at] == '\r' ? 1 : 0;
      if (bytes[at++] != (column == width - 1 ? (byte) '\n' : separator)) {
        return -1;
      }
    }
    return at - start > Table.MAX_CELL ? -1 : at;
  }

  private int number(int from, int slot) {
    int first = bytes[from] == '-' ? from + 1 : from;
    int at = first;
    int point = -1;
    long digits = 0;
    for (; ; at++) {
      int digit = bytes[at] - '0';
      if (digit >= 0 && digit <= 9) {
        digits = 10 * digits + digit;
      } else if (bytes[at] == '.' && point < 0 && layout.points()) {
        point = at;
      } else {
        break;
      }
    }
    int count = at - first - (point < 0 ? 0 : 1);
    if (count == 0
        || count > 2 * EXACT_DIGITS
        || point == first
        || point == at - 1
        || (first > from && digits == 0)) {
      return -1;
    }
    double size =
        count > EXACT_DIGITS
            ? Literals.number(new String(bytes, first, at - first, StandardCharsets.ISO_8859_1))
            : (double) digits / POWERS_OF_TEN[point < 0 ? 0 : at - point - 1];
    numbers[slot] = first > from ? -size : size;
    return at;
  }

  private int word(int from, int column) {
    int at = from;
    int hash = 0;
    while (ORDINARY[bytes[at] & 0xFF] && bytes[at] != separator) {
      hash = 31 * hash + bytes[at++];
    }
    if (at > from && (bytes[from] == ' ' || bytes[at - 1] == ' ')) {
      return -1;
    }
    String word = cache[hash & (CACHED_WORDS - 1)];
    if (word == null || !isSame(word, from, at)) {
      word = new String(bytes, from, at - from, StandardCharsets.ISO_8859_1);
      if (!layout.isOrdinary().test(word)) {
        return -1;
      }
      cache[hash & (CACHED_WORDS - 1)] = word;
    }
    words[lines * width + column] = word;
    return at;
  }

  private boolean isSame(String word, int from, int to) {
    int i = 0;
    while (word.length() == to - from && from + i < to && word.charAt(i) == bytes[from + i]) {
      i++;
    }
    return word.length() == to - from && from + i == to;
  }

  private int otherLine(int start) {
    int end = start;
    while (bytes[end] != '\n') {
      end++;
    }
    String text = text(start, end);
    List<String> cells = splitter.split(text);
    stopped = splitter.unclosed() >= 0 || text.indexOf('\r') >= 0 || text.length() > Table.MAX_CELL;
    divided.put(lines, cells);
    return end + 1;
  }

  private String text(int start, int end) {
    return new String(
        bytes,
        start,
        end - start - (end > start && bytes[end - 1] == '\r' ? 1 : 0),
        StandardCharsets.UTF_8);
  }

  /** A line's cells, by the general rules. */
  List<String> cells(int line) {
    List<String> cells = divided.get(line);
    return cells != null ? cells : splitter.split(text(starts[line], starts[line + 1] - 1));
  }
}
