package org.fuzzylife.ingest.layout;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.fuzzylife.InputException;
import org.fuzzylife.Objection;
import org.fuzzylife.Objection.Remedy;
import org.fuzzylife.numeric.Numbers;

/** The rows that could not be read, and whether it is safe to go on without them. */
final class BadRows {
  private static final int MOST_LISTED = 20;

  /** A file with this many bad rows is being misread, and the rest need not be waited for. */
  private static final int MOST_COUNTED = 100_000;

  private static final int MOST_KINDS = 1000;
  private static final Pattern PARTICULARS = Pattern.compile("\"[^\"]*\"|[\\d.]+");

  private final Notes notes;
  private final boolean skips;
  private final List<String> problems = new ArrayList<>();
  private final Map<String, Long> kinds = new HashMap<>();
  private Objection objection = Objection.of(Remedy.CORRECT_ROWS);
  private long count;
  private boolean telling;

  BadRows(Notes notes, boolean skips) {
    this.notes = notes;
    this.skips = skips;
  }

  /**
   * Records a bad row, and returns whether reading should go on.
   *
   * @param ordinary whether the row is one unit with a slip in it; not, say, the only suspension
   */
  boolean add(long line, String column, InputException refusal, boolean ordinary) {
    String cause = String.valueOf(refusal.getMessage());
    if (count++ < MOST_LISTED) {
      InputException placed = notes.refusal(line, column, refusal);
      problems.add(String.valueOf(placed.getMessage()));
      objection = objection.and(placed.objection());
    }
    if (count < MOST_KINDS) {
      kinds.merge(column + PARTICULARS.matcher(cause).replaceAll(""), 1L, Long::sum);
    }
    telling |= !ordinary;
    return skips || count < MOST_COUNTED;
  }

  long count() {
    return count;
  }

  /** Refuses the file for its bad rows, or warns of them. */
  void settle(long records) {
    if (count == 0) {
      return;
    }
    String counted =
        (!skips && count >= MOST_COUNTED ? "At least " : "")
            + Numbers.counted(count, "bad row")
            + (count > MOST_LISTED ? "; the first " + MOST_LISTED + " are listed" : "");
    boolean oneKind =
        telling
            || count > records
            || Collections.max(kinds.values()) > Math.max(1, count / 2)
            || count >= MOST_KINDS;
    if (!skips || records == 0) {
      throw new InputException(
          String.join("\n", problems)
              + "\n"
              + counted
              + (records == 0
                  ? ", and no good one."
                  : oneKind
                      ? ". Correct the file: leaving out one kind of record would bias the fit."
                      : ". Correct the file, or go on without them with --skip-invalid."),
          records == 0 || oneKind ? objection : objection.and(Objection.of(Remedy.SKIP_INVALID)));
    }
    notes.warn(
        "Skipped "
            + counted
            + (oneKind
                ? ". They seem to be one kind of record, so the fit is likely to be biased."
                : ". Leaving records out can bias the fit."));
    problems.forEach(problem -> notes.warn("Skipped " + problem));
  }
}
