package org.fuzzylife.ingest.table;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;

/** What a formula sums up, if anything. Formulas are never evaluated. */
final class Formula {
  private static final Pattern AGGREGATE =
      Pattern.compile(
          "(?i)\\b(?:SUM|SUBTOTAL|AGGREGATE|AVERAGE|MEDIAN|MODE|STDEV|VAR|COUNT|MIN(?!UTE)|MAX|GEOMEAN|HARMEAN|TRIMMEAN|PERCENTILE|QUARTILE|LARGE|SMALL)[.A-Z]*\\(");

  /** Its groups: the mark of another sheet, then a column and a row for each corner. */
  private static final Pattern REFERENCE =
      Pattern.compile(
          "(?i)(!)?(?<![\\w.$])(\\$?[A-Z]{1,3})(\\$?\\d{1,7})(?::(\\$?[A-Z]{1,3})(\\$?\\d{1,7}))?(?![\\w(!\\[])");

  private static final Pattern WHOLE_COLUMN =
      Pattern.compile("(?i)\\[|\\b[A-Z]{1,3}:\\$?[A-Z]{1,3}\\b|\\([A-Z_]{4,}\\)");
  private static final Pattern QUOTED = Pattern.compile("\"[^\"]*\"|'[^']*'");
  private static final Pattern THIS_ROW = Pattern.compile("(?i)\\[@|#This Row");

  /** The cells that a formula sums up, as seen from its own. */
  enum Reach {
    /** It is no summary, but a value of its own row. */
    NONE,
    /** Cells above it in its own column, down to the very next. */
    JUST_ABOVE,
    /** Cells further above it in its own column. */
    ABOVE,
    /** Earlier rows of other columns. */
    EARLIER_ROWS,
    /** Columns that it names without their rows. */
    COLUMNS,
    /** Rows that reach its own or go beyond, or another sheet. */
    ELSEWHERE
  }

  static final Formula PLAIN = new Formula("", 0, 0);

  private final int homeRow;
  private final int homeColumn;
  private final boolean aggregates;
  private final boolean wholeColumn;
  private final boolean otherSheet;
  private final List<MatchResult> references = new ArrayList<>();

  /** A formula as it is written in the cell at this row and column. */
  Formula(String text, int row, int column) {
    homeRow = row;
    homeColumn = column;
    aggregates =
        !text.isEmpty() && AGGREGATE.matcher(text).find() && !THIS_ROW.matcher(text).find();
    String bare = aggregates ? QUOTED.matcher(text).replaceAll("") : "";
    wholeColumn = aggregates && WHOLE_COLUMN.matcher(bare).find();
    otherSheet = bare.contains("!");
    if (aggregates) {
      REFERENCE
          .matcher(bare)
          .results()
          .filter(found -> found.group(1) == null)
          .forEach(references::add);
    }
  }

  /** Its reach from a cell that has or shares it; sharing moves each reference that has no $. */
  Reach reach(int row, int column) {
    if (!aggregates) {
      return Reach.NONE;
    }
    int top = Integer.MAX_VALUE;
    int bottom = 0;
    boolean ownColumn = false;
    for (MatchResult reference : references) {
      Area area = moved(reference, row - homeRow, column - homeColumn);
      if (area.top() == row && area.bottom() == row) {
        return Reach.NONE;
      }
      top = Math.min(top, area.top());
      bottom = Math.max(bottom, area.bottom());
      ownColumn |= area.holds(area.top(), column);
    }
    if (otherSheet || bottom >= row) {
      return Reach.ELSEWHERE;
    }
    if (top >= bottom) {
      return wholeColumn ? Reach.COLUMNS : Reach.NONE;
    }
    return !ownColumn ? Reach.EARLIER_ROWS : bottom == row - 1 ? Reach.JUST_ABOVE : Reach.ABOVE;
  }

  private static Area moved(MatchResult reference, int down, int across) {
    int last = reference.group(4) == null ? 2 : 4;
    return new Area(
        row(reference.group(3), down),
        column(reference.group(2), across),
        row(reference.group(last + 1), down),
        column(reference.group(last), across));
  }

  private static int row(String digits, int down) {
    return digits.startsWith("$")
        ? Integer.parseInt(digits.substring(1))
        : Integer.parseInt(digits) + down;
  }

  private static int column(String letters, int across) {
    return letters.startsWith("$")
        ? Area.column(letters.substring(1))
        : Area.column(letters) + across;
  }
}
