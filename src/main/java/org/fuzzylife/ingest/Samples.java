package org.fuzzylife.ingest;

import java.io.InputStream;
import java.nio.file.Path;
import org.fuzzylife.InputException;
import org.fuzzylife.Internal;
import org.fuzzylife.Progress;
import org.fuzzylife.data.Sample;

/**
 * Reads records from delimited text and .xlsx workbooks. Every method throws {@link
 * InputException}, naming the line, column and cause, for a bad or ambiguous file.
 */
public final class Samples {
  private Samples() {}

  /** Reads a file. */
  public static Sample read(Path file) {
    return read(file, ReadOptions.withDefaults()).sample();
  }

  /** Reads a file, and says how. */
  public static Reading read(Path file, ReadOptions options) {
    try (Source source = Source.of(file)) {
      return read(source, options, Progress.NONE);
    }
  }

  /** Reads a stream, and says how; the name stands in messages. */
  public static Reading read(InputStream in, String name, ReadOptions options) {
    try (Source source = Source.of(in, name)) {
      return read(source, options, Progress.NONE);
    }
  }

  /** Reads a source. */
  @Internal
  public static Reading read(Source source, ReadOptions options, Progress progress) {
    if (options.has(ReadOptions.Setting.BY) && options.has(ReadOptions.Setting.FAILURE_MODE)) {
      throw new InputException("give either --by or --failure-mode, not both.");
    }
    return new TableReader(
            header(source, options),
            options,
            new Notes(source.name(), options.has(ReadOptions.Setting.SKIP_INVALID)))
        .read(progress);
  }

  static Header header(Source source, ReadOptions options) {
    boolean workbook = Workbook.isWorkbook(source);
    if (!workbook && options.has(ReadOptions.Setting.SHEET)) {
      throw new InputException(
          source.name() + ": --sheet was given, but this is not an .xlsx workbook.");
    }
    return Header.find(
            workbook
                ? Workbook.sheets(source, options.get(ReadOptions.Setting.SHEET))
                : Text.of(source).tables(),
            options,
            source.name())
        .withRowNames();
  }
}
