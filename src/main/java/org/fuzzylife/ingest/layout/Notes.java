package org.fuzzylife.ingest.layout;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.fuzzylife.InputException;
import org.fuzzylife.numeric.Numbers;
import org.jspecify.annotations.Nullable;

/**
 * What is learnt while a file is read: how it was understood, what to warn of, and its bad rows.
 */
final class Notes {
  private static final int MOST_LISTED = 20;

  /** A file with this many bad rows is being misread, and the rest need not be waited for. */
  private static final int MOST_COUNTED = 100_000;

  final List<String> said = new ArrayList<>();
  final Set<String> warnings = new LinkedHashSet<>();
  private final String file;
  private final boolean skips;
  private final List<String> problems = new ArrayList<>();
  private long bad;

  /** A doubt about the whole file, which skipping a row would not settle. */
  static final class Ambiguity extends RuntimeException {
    private static final long serialVersionUID = 1;

    Ambiguity(String message) {
      super(message);
    }
  }

  Notes(String file, boolean skips) {
    this.file = file;
    this.skips = skips;
  }

  String place(long line, String column) {
    return file + ", line " + line + (column.isEmpty() ? "" : ", column " + column) + ": ";
  }

  void say(String fact) {
    if (!said.contains(fact)) {
      said.add(fact);
    }
  }

  void warn(String warning) {
    warnings.add(warning);
  }

  /** Records a bad row, and returns whether reading should go on. */
  boolean reject(long line, String column, @Nullable String cause) {
    if (bad++ < MOST_LISTED) {
      problems.add(place(line, column) + cause);
    }
    return skips || bad < MOST_COUNTED;
  }

  long skipped() {
    return bad;
  }

  /** Refuses the file for its bad rows, or warns of them. */
  void settle(boolean hasRecords) {
    if (bad == 0) {
      return;
    }
    String count =
        (!skips && bad >= MOST_COUNTED ? "At least " : "")
            + Numbers.counted(bad, "bad row")
            + (bad > MOST_LISTED ? "; the first " + MOST_LISTED + " are listed" : "");
    if (!skips || !hasRecords) {
      throw new InputException(
          String.join("\n", problems)
              + "\n"
              + count
              + (hasRecords
                  ? ". Correct the file, or go on without them with --skip-invalid."
                  : ", and no good one."));
    }
    warn("Skipped " + count + ". Leaving records out can bias the fit.");
    problems.forEach(problem -> warn("Skipped " + problem));
  }
}
