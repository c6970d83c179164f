package org.fuzzylife.ingest.layout;

import org.fuzzylife.fuzzy.FuzzyNumber;
import org.fuzzylife.fuzzy.Literals;
import org.jspecify.annotations.Nullable;

/** Reads the cells that hold times and numbers. */
final class TimeCells {
  /** The half-width of a cell such as ~1200, unless a spread is given. */
  private static final String ABOUT = "10%";

  private static final String SPREAD_CAUTION =
      "Spreads were laid on the times. The likelihood takes each for a vague report of the true"
          + " time, so if the times were really exact it removes noise that is not there, and"
          + " overstates the shape: ±30% on 3,000 exact times moved it from 2.97 to 3.21.";

  private final Notes notes;
  private final Notation notation;
  private final String spread;
  private boolean spreadsLaid;
  private StatusCodes.@Nullable Meaning stated;

  TimeCells(Header header, Columns columns, Settings options, Notes notes) {
    this.notes = notes;
    notation = new Notation(header, columns.numbers(), options.get(Settings.Key.DECIMAL), notes);
    spread = options.get(Settings.Key.SPREAD);
  }

  /** A plain number, such as a count. */
  double number(String cell) {
    return notation.number(cell);
  }

  /** An exact age, such as an interval's end. */
  double age(String cell, int column) {
    return notation.number(cell);
  }

  /** A time, however vague. */
  FuzzyNumber time(String cell, int column) {
    stated = null;
    if (cell.startsWith("~") || cell.startsWith("≈")) {
      return about(notation.number(cell.substring(1).strip()));
    }
    if (cell.endsWith("+")) {
      stated = StatusCodes.Meaning.SUSPENDED;
      notes.say("t+ = suspended");
      return FuzzyNumber.exact(notation.number(cell.substring(0, cell.length() - 1).strip()));
    }
    return Literals.parse(cell, notation::number);
  }

  /** What the last cell read by {@link #time} said of the unit's status, if anything. */
  StatusCodes.@Nullable Meaning statedStatus() {
    return stated;
  }

  /** The time as the options widen it, if it is exact. */
  FuzzyNumber widened(FuzzyNumber time, boolean failed) {
    return !spread.isEmpty() && time.cut(0).width() == 0 && time.typical() > 0
        ? about(time.typical())
        : time;
  }

  private FuzzyNumber about(double centre) {
    spreadsLaid = true;
    notes.say(spread.isEmpty() ? "~t read as t±" + ABOUT : "exact times spread by ±" + spread);
    return Literals.spread(centre, spread.isEmpty() ? ABOUT : spread, Literals::number);
  }

  void report() {
    if (spreadsLaid) {
      notes.warn(SPREAD_CAUTION);
    }
  }
}
