package org.fuzzylife.ingest.layout;

import java.util.List;
import org.fuzzylife.Internal;
import org.fuzzylife.data.Row;
import org.fuzzylife.ingest.table.Line;
import org.fuzzylife.ingest.table.Table;

/** Hears what a reader makes of a table, even if it then refuses the file. */
@Internal
public interface Watcher {
  /** Ignores everything. */
  Watcher NONE = new Watcher() {};

  /** The table, the last line before its records, and its headers. */
  default void table(Table table, long headerLine, List<String> names) {}

  /** A column's role. */
  default void role(String role, int column) {}

  /** A record; the view is reused. */
  default void record(Line line, Row row) {}
}
