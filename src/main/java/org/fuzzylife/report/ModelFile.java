package org.fuzzylife.report;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;
import org.fuzzylife.InputException;
import org.fuzzylife.bayes.Posterior;
import org.fuzzylife.data.Sample;
import org.fuzzylife.ingest.table.Source;
import org.fuzzylife.mle.Fit;
import org.fuzzylife.reliability.FuzzyModel;

/**
 * Saves and opens fitted models. A file holds the joint regions of the parameters, so it needs no
 * data.
 */
public final class ModelFile {
  private ModelFile() {}

  /** Saves a fit, whole or not at all. */
  public static void write(Fit fit, Path file) {
    write(file, fit.sample(), document -> FitSections.fit(document, fit, Query.defaults()));
  }

  /** Saves a posterior, whole or not at all. */
  public static void write(Posterior posterior, Path file) {
    write(
        file,
        posterior.sample(),
        document -> BayesSection.add(document, posterior, Query.defaults()));
  }

  private static void write(Path file, Sample sample, Consumer<ObjectNode> section) {
    ObjectNode document = Json.object().put("format", FitSections.FORMAT);
    FitSections.data(document, sample, Query.defaults());
    section.accept(document);
    OutputFile.check(file, List.of());
    OutputFile.write(file, JsonOutput.render(document));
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
