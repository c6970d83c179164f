package org.fuzzylife.ingest.table;

import org.fuzzylife.ingest.table.Formula.Reach;

/**
 * A cell that holds a value or a formula, as the file stores it.
 *
 * @param value the stored value; for a shared string, the string itself
 */
record StoredCell(int column, Type type, String value, int style, boolean formula, Reach reach) {
  /** How the value is stored; MISSING is a formula's result that is not. */
  enum Type {
    NUMBER,
    ISO_DATE,
    TEXT,
    MISSING
  }

  boolean isSummary() {
    return reach != Reach.NONE;
  }

  boolean isNumeric() {
    return type == Type.NUMBER || type == Type.ISO_DATE;
  }

  /** Whether it shows nothing, as does a formula that gives "". */
  boolean isBlank() {
    return value.isEmpty() && type != Type.MISSING;
  }

  /** Whether it holds what libraries write in place of a formula's result. */
  boolean mayBeStandIn() {
    return formula && (value.isEmpty() || value.equals("0") || value.equals("0.0"));
  }

  StoredCell at(int other) {
    return new StoredCell(other, type, value, style, formula, reach);
  }
}
