package org.fuzzylife.report.text;

import java.util.List;
import org.fuzzylife.Internal;
import org.fuzzylife.analysis.Result;
import org.fuzzylife.report.page.Page;
import org.fuzzylife.report.page.Pages;

/** Writes a result as text for one screen. */
@Internal
public final class TextOutput {
  private static final int WIDTH = 100;

  private static final String GUTTER = "   ";

  private TextOutput() {}

  /** The result, with long tables cut short; JSON and CSV hold every row. */
  public static String render(Result result) {
    StringBuilder text = new StringBuilder();
    for (Page.Block block : Pages.of(result, Pages.SCREEN_ROWS).blocks()) {
      if (block.rows().isEmpty()) {
        paragraph(text, printable(block.text()));
      } else {
        table(text, block.rows());
      }
    }
    return text.toString();
  }

  /** The text without the control characters by which a file could steer a terminal. */
  public static String printable(String text) {
    char[] characters = text.toCharArray();
    for (int i = 0; i < characters.length; i++) {
      characters[i] = Character.isISOControl(characters[i]) ? ' ' : characters[i];
    }
    return new String(characters);
  }

  private static void paragraph(StringBuilder text, String words) {
    String rest = words;
    while (rest.length() > WIDTH && rest.lastIndexOf(' ', WIDTH) > 0) {
      int space = rest.lastIndexOf(' ', WIDTH);
      text.append(rest, 0, space).append('\n');
      rest = rest.substring(space + 1);
    }
    text.append(rest).append('\n');
  }

  private static void table(StringBuilder text, List<List<String>> rows) {
    int columns = rows.get(0).size();
    int[] widths = new int[columns];
    for (List<String> row : rows) {
      // A short row ends in a remark, which runs on past its column.
      for (int i = 0; i < (row.size() == columns ? columns : row.size() - 1); i++) {
        widths[i] = Math.max(widths[i], row.get(i).length());
      }
    }
    for (List<String> row : rows) {
      StringBuilder line = new StringBuilder();
      for (int i = 0; i < row.size(); i++) {
        line.append(printable(row.get(i)))
            .append(" ".repeat(Math.max(0, widths[i] - row.get(i).length())))
            .append(GUTTER);
      }
      text.append(line.toString().stripTrailing()).append('\n');
    }
  }
}
