package org.fuzzylife.ingest.layout;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.fuzzylife.InputException;
import org.fuzzylife.fuzzy.Literals;
import org.fuzzylife.ingest.table.Line;
import org.fuzzylife.ingest.table.Source;
import org.fuzzylife.ingest.table.Table;
import org.fuzzylife.ingest.table.TextTable;
import org.fuzzylife.numeric.Numbers;

/**
 * Where a table's records start, and what its columns are called.
 *
 * @param line the number of the last line before the records
 * @param names the headers; empty strings where there are none
 * @param titles how many rows were passed over before the header
 * @param head the first rows after it
 */
record Header(Table table, long line, List<String> names, int titles, List<Line> head) {
  static final int HEAD_ROWS = 300;
  private static final int MOST_TITLES = 60;

  /** The header of a file's table. */
  static Header of(Source source, Settings options) {
    return find(Table.candidates(source, options.get(Settings.Key.SHEET)), options, source.name())
        .withRowNames();
  }

  /** The best header among the ways of dividing a file, or else a start for records without one. */
  private static Header find(List<Table> tables, Settings options, String file) {
    List<Header> named = new ArrayList<>();
    List<Header> unnamed = new ArrayList<>();
    for (Table table : tables) {
      List<Line> lines = new ArrayList<>();
      try {
        table.forEach(line -> lines.add(line) && lines.size() < HEAD_ROWS);
      } catch (InputException metAgainIfThisTableIsChosen) {
        lines.add(new Line(Long.MAX_VALUE, List.of("0")));
      }
      named(table, lines, options).ifPresent(named::add);
      unnamed(table, lines).ifPresent(unnamed::add);
    }
    boolean sheets = !(tables.get(0) instanceof TextTable);
    List<Header> found =
        named.isEmpty() || (sheets && unnamed.size() > named.size()) ? unnamed : named;
    if (sheets && found.size() > 1) {
      throw new InputException(
          file
              + ": more than one sheet may hold records ("
              + found.stream()
                  .map(header -> header.table.describe())
                  .collect(Collectors.joining(", "))
              + "); choose one with --sheet.");
    }
    if (found.isEmpty()) {
      throw new InputException(file + ", line 1: the file is empty, or has no column of numbers.");
    }
    Comparator<Header> order =
        named.isEmpty()
            ? Comparator.comparingInt(Header::regularity)
            : Comparator.comparingInt(header -> header.score(options));
    Header best = named.isEmpty() ? Collections.max(found, order) : Collections.max(named, order);
    return named.isEmpty()
            && options.get(Settings.Key.DECIMAL).equals("comma")
            && best.table.separator() == ','
        ? found.stream().filter(header -> header.table.separator() == 0).findFirst().orElse(best)
        : best;
  }

  private static Optional<Header> named(Table table, List<Line> lines, Settings options) {
    Header best = null;
    int records = 0;
    for (int i = 0; i < Math.min(lines.size(), MOST_TITLES) && records < 2; i++) {
      Line line = lines.get(i);
      if (isRecord(line)) {
        // What looks like a title may be followed by a year or a count, but a header is followed by
        // records.
        records +=
            best != null && best.line == lines.get(i - 1).number() && best.fitsFirstRow()
                ? 2
                : Notation.isValue(line.cell(0)) ? 1 : 0;
        continue;
      }
      // NumPy writes its header as a comment.
      int first =
          table.separator() == ' ' && line.cell(0).equals("#") && line.cells().size() > 1 ? 1 : 0;
      Header header =
          new Header(
              table,
              line.number(),
              line.cells().subList(first, line.cells().size()),
              i,
              lines.subList(i + 1, lines.size()));
      if (header.score(options) > 0
          && (best == null || header.score(options) >= best.score(options))) {
        best = header;
      }
    }
    return Optional.ofNullable(best);
  }

  private static Optional<Header> unnamed(Table table, List<Line> lines) {
    for (int i = 0; i < Math.min(lines.size(), MOST_TITLES); i++) {
      Line line = lines.get(i);
      // A mistyped first value must be reported, not taken for a title.
      if (isRecord(line)
          || (line.cells().size() == 1
              && (line.cell(0).matches("(?i)nan?|n/a|#n/a")
                  || (Notation.startsLikeValue(line.cell(0)) && !line.cell(0).contains(" "))))) {
        List<Line> head = lines.subList(i, lines.size());
        int width = line.cells().size();
        boolean headed =
            i > 0
                && lines.get(i - 1).cells().size() >= width
                && (width > 1 || lines.get(i - 1).cells().size() == 1)
                && !lines.get(i - 1).cell(0).startsWith("#");
        return Optional.of(
            new Header(
                table,
                line.number() - 1,
                headed ? lines.get(i - 1).cells() : Collections.nCopies(width, ""),
                headed ? i - 1 : i,
                head));
      }
    }
    return Optional.empty();
  }

  private static boolean isRecord(Line line) {
    return !line.cell(0).startsWith("#")
        && line.cells().stream().anyMatch(cell -> Notation.isValue(cell) || Dates.isDate(cell));
  }

  private boolean fitsFirstRow() {
    return head.stream()
        .filter(row -> !row.cell(0).startsWith("#"))
        .findFirst()
        .filter(row -> isRecord(row) && row.cells().size() <= names.size() + 1)
        .isPresent();
  }

  /** How well the row serves as a header: 0 if nothing in it names an age. */
  private int score(Settings options) {
    int known = 0;
    boolean ages = false;
    for (String name : names) {
      String normalised = Role.normalised(name);
      Role role = Role.suggestedBy(normalised);
      boolean given =
          options.columns().values().stream().anyMatch(name::equalsIgnoreCase)
              || normalised.matches("a|b|a[1-5]");
      known += given || role != null ? 1 : 0;
      ages |= given || (role != null && role.holdsAge());
    }
    // Prose in a title or a comment may hold a known word too, but does not match the rows below
    // it.
    boolean prose = table.separator() == ' ' || names.get(0).startsWith("#");
    boolean matches =
        head.stream().anyMatch(row -> isRecord(row) && row.cells().size() >= names.size());
    boolean splitsNumbers =
        table.separator() == ','
            && names.size() == 1
            && head.stream().anyMatch(row -> isRecord(row) && row.cells().size() > 1);
    return !ages || (prose && !matches)
        ? 0
        : splitsNumbers
            ? 100
            : (fitsFirstRow() ? 200 : 100)
                + (matches ? 50 : 0)
                + (names.get(0).startsWith("#") ? -20 : 0)
                + Math.min(known, 19);
  }

  /**
   * For a table without a known header: whether its rows have one width, and their cells are
   * values.
   */
  private int regularity() {
    long regular =
        head.stream().filter(row -> row.cells().size() == names.size() && isRecord(row)).count();
    boolean headed = !names.get(0).isEmpty();
    return (int) (8 * regular / head.size()) * 4
        + (headed ? 2 : 0)
        + (table.separator() == ' ' ? 0 : 1)
        - titles;
  }

  /** The index of the column with this header, or this number from 1. */
  int column(String wanted, String option) {
    for (UnaryOperator<String> form :
        List.<UnaryOperator<String>>of(
            name -> name, name -> name.toLowerCase(Locale.ROOT), Role::normalised)) {
      int[] matches =
          IntStream.range(0, names.size())
              .filter(
                  i ->
                      !form.apply(wanted).isEmpty()
                          && form.apply(names.get(i)).equals(form.apply(wanted)))
              .toArray();
      if (matches.length > 1) {
        throw new InputException(
            "more than one column is called "
                + Literals.quote(wanted)
                + "; give its number to "
                + option
                + ".");
      }
      if (matches.length == 1) {
        return matches[0];
      }
    }
    if (wanted.matches("[1-9]\\d{0,3}") && Integer.parseInt(wanted) <= names.size()) {
      return Integer.parseInt(wanted) - 1;
    }
    throw new InputException(
        option
            + " names the column "
            + Literals.quote(wanted)
            + ", but the columns are "
            + Literals.listed(names)
            + ".");
  }

  /** Refuses a row whose cells cannot be matched with the headers. */
  void checkShape(Line row) {
    char separator = table.separator();
    int width = names.size();
    if ((row.cells().size() > width && table instanceof TextTable)
        || (separator == ' ' && row.cells().size() < width)) {
      throw new InputException(
          "the row has "
              + Numbers.counted(row.cells().size(), "cell")
              + " and the header "
              + width
              + (separator == ','
                  ? "; put a number with a decimal or thousands comma in quotes."
                  : "."));
    }
    for (int i = 0; i < row.cells().size() && separator != 0; i++) {
      int end = row.cell(i).indexOf('\n');
      if (end >= 0
          && row.cell(i)
              .substring(end)
              .lines()
              .anyMatch(
                  inner ->
                      Notation.startsLikeValue(inner)
                          && inner.chars().filter(c -> c == separator).count() >= width - 1)) {
        throw new InputException(
            "a quote (\") opens in column " + label(i) + " and takes in the rows below it.");
      }
    }
  }

  /** The column's header, with what a row of units below it adds, as in "time (h)". */
  String title(int column) {
    return names.get(column);
  }

  /** A column as messages name it. */
  String label(int column) {
    return column < names.size() && !names.get(column).isEmpty()
        ? Literals.quote(names.get(column))
        : String.valueOf(column + 1);
  }

  /** The cells of a column in the first rows, less empty ones, comments and totals. */
  List<String> cells(int column) {
    return rows().map(row -> row.cell(column)).filter(cell -> !cell.isEmpty()).toList();
  }

  /** The first rows that may be records. */
  Stream<Line> rows() {
    return head.stream().filter(row -> isRecord(row) && Asides.totalsLabel(row) < 0);
  }

  /** R's write.table leaves its column of row names out of the header. */
  private Header withRowNames() {
    boolean numbered =
        table instanceof TextTable text
            && text.text().hasQuotes()
            && table.separator() != ','
            && !head.isEmpty()
            && IntStream.range(0, head.size())
                .allMatch(
                    i ->
                        head.get(i).cells().size() == names.size() + 1
                            && head.get(i).cell(0).equals(String.valueOf(i + 1)));
    return numbered
        ? new Header(
            table, line, Stream.concat(Stream.of(""), names.stream()).toList(), titles, head)
        : this;
  }
}
