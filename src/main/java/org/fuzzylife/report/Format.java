package org.fuzzylife.report;

import org.fuzzylife.Internal;
import org.fuzzylife.analysis.Result;
import org.fuzzylife.analysis.result.Provenance;
import org.fuzzylife.report.csv.CsvOutput;
import org.fuzzylife.report.html.HtmlOutput;
import org.fuzzylife.report.json.JsonOutput;
import org.fuzzylife.report.text.TextOutput;

/** The ways to show a result. */
@Internal
public enum Format {
  TEXT,
  JSON,
  CSV,
  HTML;

  /** The result in this format. Charts are computed on the caller's fork-join pool. */
  public String render(Result result, Provenance run) {
    return switch (this) {
      case TEXT -> TextOutput.render(result);
      case JSON -> JsonOutput.render(result, run);
      case CSV -> CsvOutput.render(result, run);
      case HTML -> HtmlOutput.render(result, run);
    };
  }
}
