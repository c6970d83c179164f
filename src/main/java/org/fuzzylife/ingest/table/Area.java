package org.fuzzylife.ingest.table;

import javax.xml.stream.XMLStreamException;

/** A rectangle of a sheet, ends included. Rows count from 1 and columns from 0. */
record Area(int top, int left, int bottom, int right) {
  /** The width of a sheet, A to XFD. */
  static final int COLUMNS = 16_384;

  /** From a reference such as B2:C5, or B2. */
  static Area parse(String reference) throws XMLStreamException {
    String plain = reference.replace("$", "");
    String first = plain.substring(0, plain.contains(":") ? plain.indexOf(':') : plain.length());
    String last = plain.substring(plain.indexOf(':') + 1);
    Area area = new Area(row(first), column(first), row(last), column(last));
    if (area.left < 0 || area.left > area.right || area.right >= COLUMNS) {
      throw new XMLStreamException("no area: " + reference);
    }
    return area;
  }

  private static int row(String cell) throws XMLStreamException {
    return Xml.whole(cell.replaceFirst("^[A-Za-z]+", ""));
  }

  /** The column that the leading letters name; -1 if there are none. */
  static int column(String cell) {
    int column = 0;
    for (int i = 0; i < cell.length() && cell.charAt(i) >= 'A' && column <= COLUMNS; i++) {
      column = 26 * column + Character.toUpperCase(cell.charAt(i)) - 'A' + 1;
    }
    return column - 1;
  }

  static String letters(int column) {
    return (column < 26 ? "" : letters(column / 26 - 1)) + (char) ('A' + column % 26);
  }

  boolean holds(int row, int column) {
    return row >= top && row <= bottom && column >= left && column <= right;
  }
}
