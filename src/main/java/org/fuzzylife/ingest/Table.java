package org.fuzzylife.ingest;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;

/** Rows of cells, which can be read more than once. */
interface Table {
  /** The limits on a table; docs/input.md states them. */
  int MAX_ROWS = 20_000_000;

  int MAX_CELL = 32_767;
  int MAX_LINE = 1_000_000;

  /** Shows the rows that are not blank, until the visitor returns false. */
  void forEach(Predicate<Line> visitor);

  /** The kind of file, in words. */
  String describe();

  /** The character between cells; 0 if there is none. */
  char separator();

  /** The first rows. */
  default List<Line> head(int rows) {
    List<Line> lines = new ArrayList<>();
    forEach(line -> lines.add(line) && lines.size() < rows);
    return lines;
  }
}
