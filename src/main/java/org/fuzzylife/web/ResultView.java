package org.fuzzylife.web;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.fuzzylife.analysis.Finding;
import org.fuzzylife.analysis.Result;
import org.fuzzylife.analysis.result.Quantity;
import org.fuzzylife.analysis.result.Wording;
import org.fuzzylife.ingest.Reading;
import org.fuzzylife.report.html.HtmlOutput;
import org.fuzzylife.report.json.Json;
import org.fuzzylife.report.page.Page;
import org.fuzzylife.report.page.Pages;

/** A result, as the page shows it. */
final class ResultView {

  private static final int MOST_ROWS = 200;

  private ResultView() {}

  /** A question put to the analysis gets its answer and the cautions on it, and no charts. */
  static ObjectNode of(Result result, boolean main) {
    ObjectNode view = Json.object();
    List<String> findings = main ? HtmlOutput.headlines(result) : answers(result).toList();
    findings.forEach(view.putArray("findings")::add);
    result.warnings().forEach(view.putArray("warnings")::add);
    ArrayNode blocks = view.putArray("blocks");
    String summary = result.reading().map(Reading::summary).orElse("");
    for (Page.Block block : Pages.of(result, Pages.SCREEN_ROWS).blocks()) {
      if (!block.rows().isEmpty()) {
        ArrayNode rows =
            blocks
                .addObject()
                .put("more", Math.max(0, block.rows().size() - MOST_ROWS))
                .putArray("rows");
        block.rows().stream().limit(MOST_ROWS).forEach(row -> row.forEach(rows.addArray()::add));
      } else if (!block.text().isEmpty()
          && !findings.contains(block.text())
          && !block.text().equals(summary)
          && !block.text().startsWith(result.source() + ": ")) {
        blocks.addObject().put("text", block.text());
      }
    }
    if (main) {
      view.set("charts", HtmlOutput.specs(result));
    }
    return view;
  }

  private static Stream<String> answers(Result result) {
    Stream<String> own =
        result.findings().stream()
            .filter(
                finding ->
                    switch (finding.topic()) {
                      case REPLACEMENT, FORECAST, CHOICE, BASIS -> true;
                      default ->
                          Set.of("model_rejected", "extrapolated", "outside_conditions")
                              .contains(finding.code());
                    })
            .map(Finding::text);
    Stream<String> groups =
        result.groups().entrySet().stream()
            .limit(MOST_ROWS)
            .flatMap(group -> answers(group.getValue()).map(text -> group.getKey() + ": " + text));
    return Stream.of(
            result.timesWereChosen() ? reliabilities(result) : Stream.<String>empty(), own, groups)
        .flatMap(texts -> texts);
  }

  private static Stream<String> reliabilities(Result result) {
    return Stream.concat(
        result.fitted().stream()
            .flatMap(fitted -> fitted.estimates().reliability().stream())
            .map(row -> sentence("The share that survives to ", row, result)),
        result.repairs().stream()
            .flatMap(repairs -> repairs.expected().stream())
            .map(row -> sentence("The number of repairs that an asset needs by ", row, result)));
  }

  private static String sentence(String subject, Quantity.At row, Result result) {
    Quantity value = row.quantity();
    boolean bound = result.fitted().filter(fitted -> fitted.isBoundOnly()).isPresent();
    return subject
        + result.basis().age(Wording.exact(row.at()))
        + (result.basis().where().isEmpty() ? "" : ", at " + result.basis().where() + ",")
        + " is "
        + (bound ? "unknown" : Wording.about(value))
        + " ("
        + Wording.intervalName(value, result.level())
        + ": "
        + Wording.interval(value, value.surest())
        + ").";
  }
}
