package org.fuzzylife.ingest.table;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.Reader;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;
import org.fuzzylife.InputException;
import org.fuzzylife.Internal;
import org.fuzzylife.fuzzy.Literals;

/** A text divided at one separator. A space stands for any run of white space. */
@Internal
public record TextTable(Text text, char separator) implements Table {
  @Override
  public String describe() {
    String kind =
        switch (separator) {
          case ',' -> "CSV";
          case '\t' -> "tab-separated text";
          case ';' -> "semicolon-separated text";
          case '|' -> "bar-separated text";
          case ' ' -> "space-separated text";
          default -> "one column";
        };
    return kind
        + (text.charset().equals(StandardCharsets.UTF_8) ? "" : " in " + text.charset().name());
  }

  @Override
  public void forEach(Predicate<Line> visitor) {
    try (BufferedReader in = text.open()) {
      if (text.hasQuotes()) {
        parse(in, visitor);
        return;
      }
      // Without quotes there is nothing for a parser to do, and splitting is three times as fast.
      long number = 0;
      for (String line = in.readLine(); line != null && visit(++number, split(line), visitor); ) {
        line = in.readLine();
      }
    } catch (IOException e) {
      throw Source.unreadable(text.source().name(), e);
    }
  }

  private List<String> split(String raw) {
    String line = separator == ' ' ? raw.replace('\t', ' ') : raw;
    List<String> cells = new ArrayList<>(4);
    int from = 0;
    for (int to = line.indexOf(separator); to >= 0; to = line.indexOf(separator, from)) {
      cells.add(Line.trimmed(line, from, to));
      from = to + 1;
    }
    cells.add(Line.trimmed(line, from, line.length()));
    return cells;
  }

  private void parse(Reader in, Predicate<Line> visitor) throws IOException {
    // An unclosed quote would make one cell of the rest of the file.
    long[] unread = {0};
    Reader bounded =
        new java.io.FilterReader(in) {
          @Override
          public int read(char[] block, int offset, int length) throws IOException {
            unread[0] += length;
            return unread[0] > 2L * MAX_LINE ? -1 : super.read(block, offset, length);
          }
        };
    CSVFormat format =
        CSVFormat.DEFAULT
            .builder()
            .setDelimiter(separator)
            .setIgnoreEmptyLines(false)
            .setIgnoreSurroundingSpaces(true)
            .setTrailingData(true)
            .get();
    long number = 1;
    try (CSVParser parser = format.parse(bounded)) {
      for (CSVRecord record : parser) {
        List<String> cells = new ArrayList<>(record.size());
        for (String cell : record.values()) {
          cells.add(Line.trimmed(cell, 0, cell.length()));
        }
        if (!visit(number, cells, visitor)) {
          return;
        }
        number = parser.getCurrentLineNumber() + 1;
        unread[0] = 0;
      }
    } catch (UncheckedIOException e) {
      if (!(e.getCause() instanceof org.apache.commons.csv.CSVException)) {
        throw e.getCause();
      }
      throw new InputException(
          text.source().name()
              + ", line "
              + number
              + ": a quote (\") opens here and is never closed.");
    }
  }

  private boolean visit(long number, List<String> cells, Predicate<Line> visitor) {
    if (separator == ' ') {
      cells.removeIf(String::isEmpty);
    }
    for (int i = 0; i < cells.size(); i++) {
      if (cells.get(i).length() > MAX_CELL && separator != 0) {
        throw new InputException(
            text.source().name()
                + ", line "
                + number
                + ", column "
                + (i + 1)
                + ": the cell is longer than the limit of "
                + MAX_CELL
                + " characters.");
      }
      rejoin(cells, i);
    }
    Line line = new Line(number, cells);
    return line.cells().isEmpty() || visitor.test(line);
  }

  /** Puts together an unquoted literal such as tri(1,2,3), which the separator has cut up. */
  private void rejoin(List<String> cells, int first) {
    String cell = cells.get(first);
    if (cell.indexOf('(') < 0 && cell.indexOf('[') < 0) {
      return;
    }
    if (separator == ' ' && first > 0 && cell.matches("[(\\[]\\p{L}+[)\\]]")) {
      cells.set(first - 1, cells.get(first - 1) + " " + cells.remove(first));
      return;
    }
    boolean opens = !cell.endsWith(")") && !cell.endsWith("]") && Literals.startsLikeOne(cell);
    for (int last = first + 1; opens && last < Math.min(cells.size(), first + 10); last++) {
      if (cells.get(last).endsWith(")") || cells.get(last).endsWith("]")) {
        List<String> pieces = cells.subList(first, last + 1);
        String whole = String.join(String.valueOf(separator), pieces);
        pieces.clear();
        cells.add(first, whole);
        return;
      }
    }
  }
}
