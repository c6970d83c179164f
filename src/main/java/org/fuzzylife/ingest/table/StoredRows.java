package org.fuzzylife.ingest.table;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import javax.xml.stream.XMLStreamException;

/** A cursor over the rows of a sheet's XML (ECMA-376 part 1, 18.3.1). */
final class StoredRows {
  private final Xml xml;
  private final List<String> strings;
  private final Map<String, Formula> shared = new HashMap<>();
  private final List<Area> arrays = new ArrayList<>();
  private List<StoredCell> cells = List.of();
  private int row;

  /** Starts from the sheetData element. */
  StoredRows(Xml xml, List<String> strings) {
    this.xml = xml;
    this.strings = strings;
  }

  boolean next() throws XMLStreamException {
    while (xml.next("sheetData")) {
      if (xml.is("row")) {
        int previous = row;
        row = xml.whole("r", row + 1);
        if (row <= previous) {
          throw new XMLStreamException("rows out of order");
        }
        arrays.removeIf(array -> array.bottom() < row);
        readCells();
        return true;
      }
    }
    return false;
  }

  int number() {
    return row;
  }

  /** The row's cells, from the left. */
  List<StoredCell> cells() {
    return cells;
  }

  private void readCells() throws XMLStreamException {
    cells = new ArrayList<>();
    int column = -1;
    while (xml.next("row")) {
      if (xml.is("c")) {
        String reference = xml.attribute("r");
        column = reference.isEmpty() ? column + 1 : Area.column(reference);
        if (column < 0 || column >= Area.COLUMNS || cells.size() >= Area.COLUMNS) {
          throw new XMLStreamException("no such column");
        }
        StoredCell cell = readCell(column);
        if (cell.formula() || !cell.isBlank()) {
          cells.add(cell);
        }
      }
    }
    cells.sort(Comparator.comparingInt(StoredCell::column));
  }

  private StoredCell readCell(int column) throws XMLStreamException {
    String type = xml.attribute("t");
    int style = xml.whole("s", 0);
    String value = null;
    Formula formula = isInArray(column) ? Formula.PLAIN : null;
    while (xml.next("c")) {
      if (xml.is("v")) {
        value = Xml.unescaped(xml.text());
      } else if (xml.is("is")) {
        value = xml.richText("is");
        type = "inlineStr";
      } else if (xml.is("f")) {
        formula = readFormula(column);
      }
    }
    StoredCell.Type kind =
        switch (type) {
          case "", "n" -> StoredCell.Type.NUMBER;
          case "d" -> StoredCell.Type.ISO_DATE;
          default -> StoredCell.Type.TEXT;
        };
    if (value == null || (value.isEmpty() && kind != StoredCell.Type.TEXT)) {
      value = "";
      kind = formula == null ? StoredCell.Type.TEXT : StoredCell.Type.MISSING;
    }
    return new StoredCell(
        column,
        kind,
        value.isEmpty() ? "" : decoded(type, value),
        style,
        formula != null,
        formula == null ? Formula.Reach.NONE : formula.reach(row, column));
  }

  private String decoded(String type, String value) throws XMLStreamException {
    if (type.equals("b")) {
      return value.equals("1") ? "true" : value.equals("0") ? "false" : value;
    }
    if (!type.equals("s")) {
      return value;
    }
    int index = Xml.whole(value);
    if (index < 0 || index >= strings.size()) {
      throw new XMLStreamException("no such shared string");
    }
    return strings.get(index);
  }

  /** An array formula is written in its first cell only. */
  private boolean isInArray(int column) {
    return !arrays.isEmpty() && arrays.stream().anyMatch(array -> array.holds(row, column));
  }

  private Formula readFormula(int column) throws XMLStreamException {
    String type = xml.attribute("t");
    String group = xml.attribute("si");
    if (type.equals("array") && xml.attribute("ref").contains(":")) {
      arrays.add(Area.parse(xml.attribute("ref")));
    }
    String text = xml.text();
    if (text.isEmpty()) {
      return shared.getOrDefault(group, Formula.PLAIN);
    }
    Formula formula = new Formula(text, row, column);
    if (type.equals("shared")) {
      shared.put(group, formula);
    }
    return formula;
  }
}
