package org.fuzzylife.web;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.fuzzylife.analysis.result.Wording;
import org.fuzzylife.fuzzy.Literals;
import org.fuzzylife.ingest.Preview;
import org.fuzzylife.ingest.table.Source;
import org.fuzzylife.ingest.table.Table;

/** Turns a refusal that names options into a question with buttons. */
final class Choices {
  private static final int MOST_CODES = 8;
  private static final Pattern COLUMN = Pattern.compile("--column ([a-z-]+)=(\\d+|none)");

  private final ArrayNode buttons;
  private final Preview preview;
  private final String refusal;

  private Choices(ArrayNode buttons, Preview preview) {
    this.buttons = buttons;
    this.preview = preview;
    refusal = preview.refusal();
  }

  static void add(ObjectNode view, Preview preview, Source source) {
    String refusal = preview.refusal();
    List<Preview.Problem> problems = preview.problems();
    String cause =
        problems.isEmpty() ? refusal.replace(source.name() + ": ", "") : problems.get(0).cause();
    view.put(
        "refusal",
        refusal.lines().count() == 1
            ? withoutOptions(cause)
            : refusal.contains("--failure-code")
                ? "Some status codes are not known. Say which means failed, or correct the marked"
                    + " cells."
                : refusal.contains("--as-of")
                    ? "Some dates do not fit. Change the closing date, or correct the marked cells."
                    : "Some rows cannot be read. Correct the marked cells; your file is not"
                        + " changed.");
    view.put("needs_date", refusal.contains("--as-of"));
    view.put("needs_roles", refusal.contains("--column"));
    new Choices(view.putArray("choices"), preview).list(source);
  }

  /** A message less its advice on options, which the page's controls replace. */
  static String withoutOptions(String advice) {
    String message = advice.replace("--as-of date", "closing date");
    String kept =
        Arrays.stream(message.split("(?<=[.;]) "))
            .takeWhile(clause -> !clause.contains("--"))
            .collect(Collectors.joining(" "));
    return Wording.capital(kept.isEmpty() ? message : kept.replaceFirst(";$", "."));
  }

  private void offer(String label, String option, String value) {
    buttons.addObject().put("label", label).put("option", option).put("value", value);
  }

  private void list(Source source) {
    if (refusal.contains("--decimal")) {
      offer("The decimal mark is a point, as in 1,250.5", "decimal", "point");
      offer("The decimal mark is a comma, as in 1.250,5", "decimal", "comma");
    }
    if (refusal.contains("--date-order")) {
      offer("The day comes first", "date-order", "dmy");
      offer("The month comes first", "date-order", "mdy");
    }
    if (refusal.contains("choose one with --sheet")) {
      Table.candidates(source, "", cell -> true).stream()
          .map(Table::describe)
          .filter(name -> !refusal.contains("(sheet ") || refusal.contains(name))
          .forEach(
              name -> offer("Read " + name, "sheet", name.replaceFirst("^sheet \"(.*)\"$", "$1")));
    }
    if (!refusal.contains("as in --column")) {
      COLUMN
          .matcher(refusal)
          .results()
          .map(match -> List.of(match.group(1), match.group(2)))
          .distinct()
          .forEach(
              use ->
                  offer(
                      use.get(1).equals("none")
                          ? "No column is the " + use.get(0)
                          : name(Integer.parseInt(use.get(1)) - 1) + " is the " + use.get(0),
                      "column",
                      use.get(0) + "=" + use.get(1)));
    }
    if (refusal.contains("--failure-code")) {
      IntStream.range(0, preview.names().size())
          .filter(i -> preview.role(i).equals("status"))
          .boxed()
          .flatMap(i -> preview.values(i, MOST_CODES).stream())
          .forEach(
              code ->
                  offer("Only " + Literals.quote(code) + " means failed", "failure-code", code));
    }
    if (refusal.contains("--skip-invalid")) {
      offer("Go on without these rows", "skip-invalid", "true");
    }
  }

  private String name(int column) {
    return column < preview.names().size() && !preview.names().get(column).isEmpty()
        ? Literals.quote(preview.names().get(column))
        : "Column " + (column + 1);
  }
}
