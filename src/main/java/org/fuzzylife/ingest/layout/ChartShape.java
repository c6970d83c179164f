package org.fuzzylife.ingest.layout;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.fuzzylife.InputException;
import org.fuzzylife.ingest.table.Line;
import org.fuzzylife.ingest.table.Table;

/**
 * Where a warranty chart keeps its parts: a run of columns headed by consecutive periods, beside a
 * column of periods and one of quantities.
 *
 * @param first the first column of returns
 * @param step the kind of period in which the columns are consecutive
 */
record ChartShape(
    Table table,
    Line heading,
    int period,
    int first,
    List<Period> columns,
    Period.Kind step,
    boolean dayFirst) {
  private static final int MOST_TITLES = 30;
  private static final int MOST_COLUMNS = 2000;
  private static final Pattern QUANTITY =
      Pattern.compile(
          "(?i).*(ship|unit|qty|quantit|sold|sales|volume|produc|built|count|number|menge|^n$).*");

  /** The charts among the ways of reading a file. */
  static List<ChartShape> among(List<Table> tables, String order) {
    List<ChartShape> found = new ArrayList<>();
    for (Table table : tables) {
      List<Line> lines = new ArrayList<>();
      try {
        table.forEach(line -> lines.add(line) && lines.size() < MOST_TITLES);
      } catch (InputException reportedByTheReaderOfRecords) {
        continue;
      }
      IntStream.range(0, lines.size() - 1)
          .filter(
              i ->
                  lines.get(i).cells().size() >= 4
                      && lines.get(i).cells().size() < MOST_COLUMNS
                      && !Notation.isValue(lines.get(i).cell(0))
                      && !Notation.isValue(lines.get(i).cell(1)))
          .boxed()
          .flatMap(
              i ->
                  (order.isEmpty() ? Stream.of(true, false) : Stream.of(order.equals("dmy")))
                          .flatMap(
                              dayFirst ->
                                  at(table, lines.subList(i, lines.size()), dayFirst).stream())
                          .max(
                              Comparator.comparing((ChartShape shape) -> shape.columns.size())
                                  .thenComparing(ChartShape::step))
                          .stream())
          .findFirst()
          .ifPresent(found::add);
    }
    return found;
  }

  private static Optional<ChartShape> at(Table table, List<Line> lines, boolean dayFirst) {
    Line heading = lines.get(0);
    List<Period> columns = new ArrayList<>();
    int first = 2;
    for (int i = first; i < heading.cells().size(); i++) {
      Period named = Period.of(heading.cell(i), dayFirst);
      if (named != null) {
        columns.add(named);
      } else if (columns.isEmpty()) {
        first++;
      } else {
        break;
      }
    }
    if (columns.size() < 2 || columns.stream().map(Period::kind).distinct().count() > 1) {
      return Optional.empty();
    }
    Period.Kind step = step(columns);
    List<Line> rows =
        lines.stream().skip(1).filter(row -> Asides.totalsLabel(row) < 0).limit(2).toList();
    // Columns that merely count are common in other tables, so they need a named quantity too.
    boolean counted = columns.get(0).isCount();
    int start = first;
    if (counted
        && (IntStream.range(0, first).noneMatch(i -> QUANTITY.matcher(heading.cell(i)).matches())
            || IntStream.range(0, first).anyMatch(i -> isOfRecords(heading.cell(i))))) {
      return Optional.empty();
    }
    return IntStream.range(0, first)
        .filter(
            i ->
                !rows.isEmpty()
                    && Optional.ofNullable(Period.of(rows.get(0).cell(i), dayFirst))
                        .filter(
                            one ->
                                counted
                                    ? one.kind() != Period.Kind.NUMBER || one.index() <= 1
                                    : !one.isCount())
                        .isPresent())
        .mapToObj(
            i ->
                new ChartShape(
                    table,
                    heading,
                    i,
                    start,
                    columns.stream().map(one -> one.as(step)).toList(),
                    step,
                    dayFirst))
        .findFirst();
  }

  private static boolean isOfRecords(String header) {
    String name = Role.normalised(header);
    Role role = Role.suggestedBy(name);
    return role != null && (role == Role.TIME || role.isStatus());
  }

  /**
   * The longest kind of period in which no two neighbours fall together, and some follow each
   * other.
   */
  static Period.Kind step(List<Period> periods) {
    return Stream.of(Period.Kind.YEAR, Period.Kind.QUARTER, Period.Kind.MONTH, Period.Kind.WEEK)
        .filter(
            kind -> {
              int[] indices =
                  periods.stream()
                      .distinct()
                      .<Period>map(one -> one.as(kind))
                      .filter(one -> one.kind() == kind)
                      .mapToInt(Period::index)
                      .sorted()
                      .toArray();
              int[] own = periods.stream().mapToInt(Period::index).distinct().sorted().toArray();
              boolean adjacent =
                  IntStream.range(1, own.length)
                      .anyMatch(
                          i ->
                              own[i] - own[i - 1] == 1
                                  || (own[i] - own[i - 1] == 7
                                      && kind != Period.Kind.WEEK
                                      && periods.get(0).kind() == Period.Kind.DAY));
              return !adjacent
                  && indices.length > 1
                  && Arrays.stream(indices).distinct().count() == indices.length;
            })
        .findFirst()
        .orElse(periods.get(0).kind());
  }

  /** The columns that may hold the quantities shipped. */
  List<Integer> quantities(Line row) {
    List<Integer> others =
        IntStream.range(0, first)
            .filter(i -> i != period && !heading.cell(i).matches("(?i).*(return|claim|fail).*"))
            .boxed()
            .toList();
    List<Integer> named =
        others.stream()
            .filter(
                i ->
                    QUANTITY.matcher(heading.cell(i)).matches()
                        && (row.cell(i).isEmpty() || Notation.isValue(row.cell(i))))
            .toList();
    return named.isEmpty()
        ? others.stream().filter(i -> Notation.isValue(row.cell(i))).toList()
        : named;
  }
}
