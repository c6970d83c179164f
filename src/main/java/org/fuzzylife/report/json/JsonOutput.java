package org.fuzzylife.report.json;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.StreamWriteFeature;
import com.fasterxml.jackson.core.util.DefaultIndenter;
import com.fasterxml.jackson.core.util.DefaultPrettyPrinter;
import com.fasterxml.jackson.core.util.Separators;
import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.util.function.Consumer;
import org.fuzzylife.Internal;
import org.fuzzylife.analysis.Result;
import org.fuzzylife.analysis.result.Provenance;
import org.fuzzylife.report.fields.Document;

/** Writes a result as JSON, with no mapper, since loading one doubles a short run. */
@Internal
public final class JsonOutput {
  // Jackson's own writer of doubles gives the same digits on every Java version.
  private static final JsonFactory FACTORY =
      JsonFactory.builder().enable(StreamWriteFeature.USE_FAST_DOUBLE_WRITER).build();

  private JsonOutput() {}

  /** The result, and how it came about. */
  public static String render(Result result, Provenance run) {
    return indented(document -> document.write(result, run));
  }

  /** The result of one sample, as a model file. */
  public static String render(Result result) {
    return indented(document -> document.write(result));
  }

  /** A tree, on one line. */
  public static String compact(JsonNode tree) {
    return text(out -> new JsonFields(out).tree(tree));
  }

  private static String indented(Consumer<Document> content) {
    Separators separators =
        Separators.createDefaultInstance()
            .withObjectFieldValueSpacing(Separators.Spacing.AFTER)
            .withArrayEmptySeparator("")
            .withObjectEmptySeparator("");
    return text(
            out -> {
              out.setPrettyPrinter(
                  new DefaultPrettyPrinter(separators)
                      .withObjectIndenter(new DefaultIndenter("  ", "\n")));
              JsonFields fields = new JsonFields(out);
              fields.object(() -> content.accept(new Document(fields)));
            })
        + "\n";
  }

  private static String text(Consumer<JsonGenerator> content) {
    StringWriter text = new StringWriter();
    try (JsonGenerator out = FACTORY.createGenerator(text)) {
      content.accept(out);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return text.toString();
  }
}
