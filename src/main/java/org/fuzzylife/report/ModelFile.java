package org.fuzzylife.report;

import java.nio.file.Path;
import java.util.List;
import org.fuzzylife.InputException;
import org.fuzzylife.analysis.Request;
import org.fuzzylife.bayes.Posterior;
import org.fuzzylife.ingest.table.Source;
import org.fuzzylife.mle.Fit;
import org.fuzzylife.reliability.FuzzyModel;
import org.fuzzylife.report.json.JsonOutput;
import org.fuzzylife.report.json.SavedModel;

/**
 * Saves and opens fitted models. A file holds the joint regions of the parameters, so it needs no
 * data.
 */
public final class ModelFile {
  private ModelFile() {}

  /** Saves a fit, whole or not at all. */
  public static void write(Fit fit, Path file) {
    write(Request.of(fit), file);
  }

  /** Saves a posterior, whole or not at all. */
  public static void write(Posterior posterior, Path file) {
    write(Request.of(posterior), file);
  }

  private static void write(Request request, Path file) {
    String text = JsonOutput.render(request.run());
    OutputFile.check(file, List.of());
    OutputFile.write(file, text);
  }

  /**
   * Opens a saved JSON result or a system file. Of a result that holds both a fit and a posterior,
   * this is the fit.
   *
   * @throws InputException if the file is damaged, foreign or from a newer version
   */
  public static FuzzyModel read(Path file) {
    try (Source source = Source.of(file)) {
      return SavedModel.open(source, file, null, null, path -> path).model();
    }
  }
}
