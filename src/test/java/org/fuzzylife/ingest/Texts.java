package org.fuzzylife.ingest;

import static org.fuzzylife.Fixtures.observations;

import java.io.ByteArrayInputStream;
import java.nio.charset.StandardCharsets;
import java.util.stream.Collectors;
import org.fuzzylife.data.Sample;
import org.fuzzylife.numeric.Numbers;

/** Files and samples on one line each. */
final class Texts {
  static final ReadOptions DEFAULTS = ReadOptions.withDefaults();

  private Texts() {}

  static Reading read(byte[] bytes, ReadOptions options) {
    return Samples.read(new ByteArrayInputStream(bytes), "in.csv", options);
  }

  /** Reads text in which a slash between spaces ends a line. */
  static Reading read(String text, ReadOptions options) {
    return read(
        text.replace(" / ", "\n").replace("<TAB>", "\t").getBytes(StandardCharsets.UTF_8), options);
  }

  static String records(String text, ReadOptions options) {
    return written(read(text, options).sample());
  }

  /** Each time as a literal, then S if suspended, xCOUNT and @ENTRY. */
  static String written(Sample sample) {
    return observations(sample).stream()
        .map(
            one ->
                one.time()
                    + (one.failed() ? "" : "S")
                    + (one.count() > 1 ? "x" + one.count() : "")
                    + (one.entry() > 0 ? "@" + Numbers.plain(one.entry()) : ""))
        .collect(Collectors.joining(" "));
  }
}
