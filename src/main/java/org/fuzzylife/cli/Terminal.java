package org.fuzzylife.cli;

import java.io.InputStream;
import java.io.PrintWriter;
import org.fuzzylife.report.TextOutput;

/**
 * The streams of one run.
 *
 * @param interactive whether standard error is a terminal, on which progress can be drawn
 */
record Terminal(InputStream in, PrintWriter out, PrintWriter err, boolean interactive) {
  void tell(String message) {
    err.print(TextOutput.printable(message) + "\n");
    err.flush();
  }
}
