package org.fuzzylife.cli;

import java.io.InputStream;
import java.io.PrintWriter;
import java.nio.file.Path;
import org.fuzzylife.report.text.TextOutput;
import org.jspecify.annotations.Nullable;

/**
 * The streams of one run.
 *
 * @param interactive whether standard error is a terminal, on which progress can be drawn
 * @param inFile a name for the file behind standard input, so that no output replaces it
 */
record Terminal(
    InputStream in, PrintWriter out, PrintWriter err, boolean interactive, @Nullable Path inFile) {
  /** Streams whose input comes from no file. */
  Terminal(InputStream in, PrintWriter out, PrintWriter err, boolean interactive) {
    this(in, out, err, interactive, null);
  }

  void tell(String message) {
    err.print(TextOutput.printable(message) + "\n");
    err.flush();
  }
}
