package org.fuzzylife.report.page;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.fuzzylife.Internal;
import org.fuzzylife.analysis.Finding;
import org.fuzzylife.analysis.Result;
import org.fuzzylife.analysis.result.Wording;

/**
 * A result as people read it: paragraphs and tables, which the text and the HTML report both draw.
 */
@Internal
public final class Page {
  /** A paragraph, or a table whose first row is its heading. No text and no rows make a break. */
  public record Block(String text, List<List<String>> rows) {}

  private final List<Block> blocks = new ArrayList<>();

  /** The blocks, in order. */
  public List<Block> blocks() {
    return blocks;
  }

  void say(String text) {
    if (!text.isEmpty()) {
      blocks.add(new Block(text, List.of()));
    }
  }

  /** Says what was found on a topic, here, beside the numbers that it concerns. */
  void say(Result result, Finding.Topic topic) {
    result.findings(topic).forEach(finding -> say(finding.text()));
  }

  /** Says the findings that pass a test. */
  void say(Result result, Predicate<Finding> chosen) {
    result.findings().stream().filter(chosen).forEach(finding -> say(finding.text()));
  }

  /** Explains a term, unless the page has done so already. */
  void explain(String explanation) {
    if (blocks.stream().noneMatch(block -> block.text().equals(explanation))) {
      say(explanation);
    }
  }

  /** Explains the mark of extrapolation, if a table holds one and no text has spoken of it. */
  void explainMarks(String where) {
    if (blocks.stream()
            .noneMatch(
                block ->
                    block.text().contains(Wording.EXTRAPOLATED)
                        && block.text().contains("xtrapolated"))
        && blocks.stream()
            .flatMap(block -> block.rows().stream().skip(1))
            .flatMap(row -> row.stream().skip(1))
            .anyMatch(cell -> cell.contains(Wording.EXTRAPOLATED))) {
      say(Wording.EXTRAPOLATED + " Extrapolated: well beyond the ages observed " + where + ".");
    }
  }

  void gap() {
    if (!blocks.isEmpty() && !blocks.get(blocks.size() - 1).equals(new Block("", List.of()))) {
      blocks.add(new Block("", List.of()));
    }
  }

  /** Starts a table after a break, and returns its rows to be added to. */
  List<List<String>> table(List<String> heading) {
    gap();
    List<List<String>> rows = new ArrayList<>(List.of(heading));
    blocks.add(new Block("", rows));
    return rows;
  }

  /** The indices of at most so many rows, spread evenly from the first to the last. */
  public static IntStream spread(int size, int most) {
    return IntStream.range(0, Math.min(size, most))
        .map(i -> size <= most ? i : (int) ((long) i * (size - 1) / (most - 1)));
  }
}
