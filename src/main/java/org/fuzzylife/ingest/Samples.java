package org.fuzzylife.ingest;

import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;
import org.fuzzylife.InputException;
import org.fuzzylife.Internal;
import org.fuzzylife.data.Observation;
import org.fuzzylife.data.Sample;
import org.fuzzylife.fuzzy.FuzzyNumber;
import org.fuzzylife.fuzzy.Literals;

/** Reads records from files. */
public final class Samples {
  private Samples() {}

  /** Reads a file, or throws {@link InputException} naming the line, column and cause. */
  public static Sample read(Path file) {
    try (InputStream in = Files.newInputStream(file)) {
      return read(in, file.toString());
    } catch (IOException e) {
      throw new InputException(file + ": cannot be read.");
    }
  }

  /** Reads a source. */
  @Internal
  public static Sample read(Source source) {
    try (InputStream in = source.open()) {
      return read(in, source.name());
    } catch (IOException e) {
      throw Source.unreadable(source.name(), e);
    }
  }

  /** Reads a stream; the name stands in error messages. */
  public static Sample read(InputStream in, String name) {
    Sample.Builder builder = Sample.builder();
    try (CSVParser parser =
        CSVFormat.DEFAULT
            .builder()
            .setHeader()
            .setTrim(true)
            .get()
            .parse(new InputStreamReader(in, StandardCharsets.UTF_8))) {
      for (CSVRecord record : parser) {
        String column = "status";
        try {
          String status = record.isMapped(column) ? record.get(column) : "F";
          if (!status.equals("F") && !status.equals("S")) {
            throw new InputException(Literals.quote(status) + " is not a status; write F or S.");
          }
          column = "time";
          FuzzyNumber time = FuzzyNumber.parse(record.get(column));
          Observation.checkTime(time, status.equals("F"));
          column = "count";
          double count = record.isMapped(column) ? Literals.number(record.get(column)) : 1;
          Observation.checkCount(count);
          column = "entry";
          builder.add(
              new Observation(
                  time,
                  status.equals("F"),
                  (long) count,
                  record.isMapped(column) ? Literals.number(record.get(column)) : 0));
        } catch (IllegalArgumentException e) {
          throw new InputException(
              name
                  + ", line "
                  + parser.getCurrentLineNumber()
                  + ", column \""
                  + column
                  + "\": "
                  + e.getMessage());
        }
      }
    } catch (IOException | UncheckedIOException e) {
      throw new InputException(name + ": " + e.getMessage());
    }
    Sample sample = builder.build();
    if (sample.size() == 0) {
      throw new InputException(name + ", line 1: the file is empty.");
    }
    return sample;
  }
}
