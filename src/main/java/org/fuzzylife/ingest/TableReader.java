package org.fuzzylife.ingest;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.fuzzylife.InputException;
import org.fuzzylife.Progress;
import org.fuzzylife.data.Row;
import org.fuzzylife.data.Sample;
import org.fuzzylife.fuzzy.Form;
import org.fuzzylife.fuzzy.Literals;

/** Reads a table's rows into a sample, and gathers the account of how. */
final class TableReader {
  private static final List<String> KINDS =
      List.of("exact", "interval", "left-censored", "fuzzy", "suspended");
  private static final String SPREAD_CAUTION =
      "Spreads were laid on the times. The likelihood takes each for a vague report of the true"
          + " time, so if the times were really exact it removes noise that is not there, and"
          + " overstates the shape: ±30% on 3,000 exact times moved it from 2.97 to 3.21.";

  private static final int PROGRESS_ROWS = 1 << 15;

  private final Header header;
  private final int expectedRows;
  private final Columns columns;
  private final Notes notes;
  private final StatusCodes codes;
  private final RowReader rows;
  private final Asides asides;
  private final Groups groups;
  private final Sample.Builder builder;
  private final long[] kinds = new long[KINDS.size()];
  private final Consumer<Row> adder = this::add;
  private Line current = new Line(0, List.of());
  private Line last = current;

  TableReader(Header header, ReadOptions options, Notes notes) {
    this.header = header;
    this.notes = notes;
    try {
      columns = new Columns(header, options, notes);
    } catch (InputException e) {
      throw new InputException(notes.place(Math.max(1, header.line()), "") + e.getMessage());
    }
    notes.say(
        "Read as "
            + header.table().describe()
            + ": "
            + columns.used().entrySet().stream()
                .map(
                    use ->
                        use.getKey()
                            + (use.getKey().equalsIgnoreCase(use.getValue())
                                ? ""
                                : " from " + Literals.quote(use.getValue())))
                .collect(Collectors.joining(", ")));
    codes = new StatusCodes(header, columns, options.get(ReadOptions.Setting.FAILURE_CODE));
    rows = new RowReader(header, columns, codes, options, notes);
    asides = new Asides(header, columns, notes);
    groups = new Groups(options.has(ReadOptions.Setting.FAILURE_MODE));
    expectedRows =
        header.table() instanceof TextTable table ? table.text().lines() : Header.HEAD_ROWS;
    builder = Sample.builder(expectedRows);
  }

  Reading read(Progress progress) {
    try {
      header
          .table()
          .forEach(
              line -> {
                if (line.number() % PROGRESS_ROWS == 0) {
                  progress.report("reading", line.number(), Math.max(line.number(), expectedRows));
                }
                return visit(line);
              });
    } catch (Notes.Ambiguity e) {
      throw new InputException(notes.place(current.number(), rows.place()) + e.getMessage());
    }
    Sample sample = builder.build();
    notes.settle(sample.size() > 0);
    if (sample.size() == 0) {
      throw new InputException(
          notes.place(header.line(), "") + "the file is empty below its header.");
    }
    asides.checkLast(sample, last);
    try {
      codes.report(notes);
    } catch (Notes.Ambiguity e) {
      throw new InputException(
          notes.place(header.line(), header.label(columns.status())) + e.getMessage());
    }
    Map<String, Long> counted = new LinkedHashMap<>();
    IntStream.range(0, kinds.length).forEach(i -> counted.put(KINDS.get(i), kinds[i]));
    notes.say(
        "rows: "
            + counted.entrySet().stream()
                .filter(kind -> kind.getValue() > 0)
                .map(kind -> kind.getValue() + " " + kind.getKey())
                .collect(Collectors.joining(", "))
            + (notes.skipped() > 0 ? ", " + notes.skipped() + " skipped" : ""));
    asides.report();
    if (!columns.ignored().isEmpty()) {
      notes.say("ignored " + Header.listed(columns.ignored()));
    }
    if (rows.laidSpreads()) {
      notes.warn(SPREAD_CAUTION);
    }
    return new Reading(
        sample,
        columns.group() < 0 ? Map.of() : groups.split(sample, notes),
        new Reading.Details(
            columns.used(),
            columns.ignored(),
            codes.codes(StatusCodes.Meaning.FAILED),
            counted,
            notes.skipped()),
        notes);
  }

  private boolean visit(Line line) {
    if (line.number() <= header.line() || asides.takes(line)) {
      return true;
    }
    current = line;
    try {
      rows.read(line, adder);
      return true;
    } catch (InputException e) {
      return notes.reject(line.number(), rows.place(), e.getMessage());
    }
  }

  private void add(Row row) {
    builder.add(row);
    last = current;
    kinds[
        !row.isFailure()
            ? 4
            : row.form == Form.EXACT
                ? 0
                : row.form != Form.INTERVAL ? 3 : row.points[0] > 0 ? 1 : 2]++;
    if (columns.group() >= 0) {
      groups.add(current.cell(columns.group()), row);
    }
  }
}
