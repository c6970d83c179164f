package org.fuzzylife.ingest.table;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Gives the cells of a merged area the value of its first, in one pass down a sheet. */
final class Merges {
  private final List<Area> areas;
  private final Map<Area, StoredCell> open = new HashMap<>();
  private int next;

  /** The areas must be sorted from the top. */
  Merges(List<Area> areas) {
    this.areas = areas;
  }

  List<StoredCell> fill(int row, List<StoredCell> cells) {
    open.keySet().removeIf(area -> area.bottom() < row);
    while (next < areas.size() && areas.get(next).top() <= row) {
      Area area = areas.get(next++);
      cells.stream()
          .filter(cell -> area.top() == row && cell.column() == area.left() && !cell.isBlank())
          .forEach(cell -> open.put(area, cell));
    }
    if (open.isEmpty()) {
      return cells;
    }
    List<StoredCell> filled = new ArrayList<>(cells);
    // Some programs keep the values that a merge hides.
    filled.removeIf(
        cell -> open.keySet().stream().anyMatch(area -> area.holds(row, cell.column())));
    // A record that is merely two rows high is still one record.
    if (filled.stream().allMatch(StoredCell::isBlank)
        && open.keySet().stream().noneMatch(area -> area.top() == row)) {
      return List.of();
    }
    open.forEach(
        (area, first) -> {
          // Text across columns is a title or a heading, which would pass for a header if repeated.
          int right = first.isNumeric() ? area.right() : area.left();
          for (int column = area.left(); column <= right; column++) {
            filled.add(first.at(column));
          }
        });
    filled.sort(Comparator.comparingInt(StoredCell::column));
    return filled;
  }
}
