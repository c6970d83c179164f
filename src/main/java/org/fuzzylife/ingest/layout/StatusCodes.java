package org.fuzzylife.ingest.layout;

import java.util.Arrays;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.fuzzylife.InputException;
import org.fuzzylife.fuzzy.Literals;

/** Reads the column that says whether a unit failed. */
final class StatusCodes {
  /** What a code says of a record's time. */
  enum Meaning {
    FAILED,
    SUSPENDED,
    FAILED_BEFORE
  }

  private static final Set<String> FAILED =
      Set.of(
          "f",
          "fail",
          "failed",
          "failure",
          "failures",
          "broken",
          "dead",
          "died",
          "event",
          "uncensored",
          "exact");
  private static final Set<String> SUSPENDED =
      Set.of(
          "s",
          "c",
          "susp",
          "suspended",
          "suspension",
          "suspend",
          "censored",
          "censor",
          "right censored",
          "right",
          "running",
          "still running",
          "survived",
          "survivor",
          "alive",
          "working",
          "operating",
          "in service",
          "ok",
          "not failed",
          "no failure",
          "unfailed");
  private static final Set<String> BEFORE = Set.of("left", "left censored");
  private static final Set<String> YES = Set.of("1", "true", "t", "yes", "y");
  private static final Set<String> NO = Set.of("0", "false", "no", "n");
  private static final int MOST_CODES = 1000;

  private final Header header;
  private final int column;
  private final Role role;
  private final boolean surpyval;
  private final Set<String> given;
  private final Map<String, Meaning> known = new LinkedHashMap<>();
  private final Set<String> present = new HashSet<>();
  private boolean surveyed;

  StatusCodes(Header header, Columns columns, String failureCodes) {
    this.header = header;
    column = columns.status();
    role =
        columns.has(Role.CENSORED)
            ? Role.CENSORED
            : columns.has(Role.CENSOR_CODE) ? Role.CENSOR_CODE : Role.STATUS;
    surpyval = columns.isSurpyval();
    given =
        failureCodes.isEmpty()
            ? Set.of()
            : Arrays.stream(failureCodes.split(","))
                .map(StatusCodes::normalised)
                .collect(Collectors.toSet());
    header.cells(column).forEach(cell -> present.add(normalised(cell)));
  }

  private static String normalised(String cell) {
    return cell.strip()
        .toLowerCase(Locale.ROOT)
        .replaceFirst("[.,]0+$", "")
        .replaceAll("(?<=\\p{L})[-_]", " ");
  }

  /** Whether the cell is a word for a failure or a suspension. */
  static boolean isWord(String cell) {
    return FAILED.contains(normalised(cell)) || isSuspension(cell);
  }

  static boolean isSuspension(String cell) {
    return SUSPENDED.contains(normalised(cell));
  }

  static boolean isFlag(String cell) {
    return YES.contains(normalised(cell)) || NO.contains(normalised(cell));
  }

  Meaning meaning(String cell) {
    Meaning meaning = known.get(cell);
    if (meaning == null) {
      meaning = decide(normalised(cell), cell);
      if (known.size() < MOST_CODES) {
        known.put(cell, meaning);
      }
    }
    return meaning;
  }

  private Meaning decide(String code, String cell) {
    if (!given.isEmpty() && (!code.isEmpty() || given.containsAll(allCodes()))) {
      if (!given.contains(code)
          && (FAILED.contains(code) || code.matches("na|nan|n/a|#.*|\\?"))
          && given.stream().noneMatch(other -> other.matches("\\p{L}{2,}.*"))) {
        throw new InputException(
            Literals.quote(cell)
                + " is not in --failure-code, but does not look like a suspension either; correct"
                + " it, or add it to the codes.");
      }
      return given.contains(code) ? Meaning.FAILED : Meaning.SUSPENDED;
    }
    if (code.isEmpty()) {
      throw new InputException("the status is missing; write F or S.");
    }
    // R writes its logical values as T and F, where F is no failure.
    boolean logical =
        code.equals("f")
            && (present.contains("t") || (!present.contains("s") && allCodes().contains("t")));
    if (!logical && isWord(code)) {
      return isSuspension(code) ? Meaning.SUSPENDED : Meaning.FAILED;
    }
    if (BEFORE.contains(code) || (surpyval && code.equals("-1"))) {
      return Meaning.FAILED_BEFORE;
    }
    if (surpyval && code.matches("[012]")) {
      return code.equals("1") ? Meaning.SUSPENDED : Meaning.FAILED;
    }
    if (!logical && !isFlag(code) && !code.equals("2")) {
      throw unknown(cell);
    }
    if (role == Role.CENSOR_CODE) {
      throw new Notes.Ambiguity(
          "tools disagree on whether "
              + Literals.quote(cell)
              + " under this header is a failure or a suspension. Give the code that means failure,"
              + " as in --failure-code 1 or --failure-code 0.");
    }
    if (code.matches("[012]") && !present.contains("0") && !present.contains("2")) {
      allCodes();
    }
    boolean oneTwo = role == Role.STATUS && present.contains("2") && !present.contains("0");
    if (oneTwo ? code.equals("0") : code.equals("2")) {
      throw unknown(cell);
    }
    boolean yes = (oneTwo && code.matches("[12]")) ? code.equals("2") : YES.contains(code);
    return yes == (role == Role.STATUS) ? Meaning.FAILED : Meaning.SUSPENDED;
  }

  private static InputException unknown(String cell) {
    return new InputException(
        Literals.quote(cell)
            + " is not a status; write F or S, or give the codes that mean failure with"
            + " --failure-code.");
  }

  private Set<String> allCodes() {
    if (!surveyed) {
      surveyed = true;
      Set<String> cells = new HashSet<>();
      header
          .table()
          .forEach(
              line -> {
                if (line.number() > header.line()
                    && !line.cell(0).startsWith("#")
                    && !cells.contains(line.cell(column))
                    && Asides.totalsLabel(line) < 0) {
                  cells.add(line.cell(column));
                }
                return cells.size() < MOST_CODES;
              });
      cells.stream().filter(cell -> !cell.isEmpty()).forEach(cell -> present.add(normalised(cell)));
    }
    return present;
  }

  /** The codes that were met with this meaning. */
  List<String> codes(Meaning meaning) {
    return known.keySet().stream().filter(code -> known.get(code) == meaning).sorted().toList();
  }

  void report(Notes notes) {
    if (!given.isEmpty() && codes(Meaning.FAILED).isEmpty()) {
      throw new Notes.Ambiguity(
          "no row has the --failure-code; the codes are "
              + Literals.listed(codes(Meaning.SUSPENDED))
              + ".");
    }
    if (!given.isEmpty() && codes(Meaning.SUSPENDED).size() > 1) {
      notes.warn(
          "All of these codes were read as suspensions: "
              + Literals.listed(codes(Meaning.SUSPENDED))
              + ".");
    }
    for (Meaning meaning : Meaning.values()) {
      if (!codes(meaning).isEmpty()) {
        notes.say(
            Literals.listed(codes(meaning))
                + " = "
                + meaning.name().toLowerCase(Locale.ROOT).replace('_', ' '));
      }
    }
  }
}
