package org.fuzzylife.ingest;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.fuzzylife.ingest.Texts.DEFAULTS;
import static org.fuzzylife.ingest.Texts.read;
import static org.fuzzylife.ingest.Texts.records;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The expected literals are worked out from the definitions in docs/input.md. */
class WordsTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      value = {
        "1000-1200;1000 – 1200;1000..1200;1000 to 1200;Between 1000 and 1200|[1000,1200]",
        "~1200;about 1200;AROUND 1200;roughly 1200;approx. 1200;ca. 1200;1200?|tri(1080,1200,1320)",
        "about 1000 to 1300|trap(900,1000,1300,1430)",
        "before 250;under 250;less than 250;within 250|[0,250]",
        "after 900;over 900;more than 900;at least 900|>900S",
        "failed after 900|>900",
        "failed around 4,000 hours|tri(3600,4000,4400)",
        "still running at 6000;6000 h (suspended);6000+|6000S",
        "1500 h;1500hrs;90000 min;failed at 1500|1500",
        "3 weeks;21 days|504",
        "8-10 weeks|[1344,1680]",
        "850:30;850:30:00;850 h 30 min|850.5",
        "1e-3|0.001",
      })
  void eachFormHasItsMeaning(String cells, String expected) {
    for (String cell : cells.split(";", -1)) {
      assertThat(records("id<TAB>Hours / a<TAB>" + cell, DEFAULTS)).as(cell).isEqualTo(expected);
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      value = {
        "Hours / 5 / soonish|--terms",
        "Hours / 5 / about 5 fortnights|--terms",
        "Hours / 5 / 1200-1000|not a range",
        "Hours / 5 / 30 km|cannot be converted",
        "Hours / 5 / 2020-03|is a date",
        "Hours / 5 / #N/D|error value",
        "time / 5 / 850:30|--unit hours",
      })
  void nothingIsGuessed(String text, String cause) {
    assertThatThrownBy(() -> read(text, DEFAULTS))
        .hasMessageContainingAll("in.csv, line 3, column", cause);
  }

  @Test
  void conversionsAndFormsAreToldOf() {
    Reading reading = read("Hours / 3 weeks / 10 to 20", DEFAULTS);
    assertThat(reading.summary()).contains("\"3 weeks\" = 504", "\"10 to 20\" = [10,20]");
    assertThat(reading.warnings()).singleElement().asString().contains("24 hours a day");
    assertThat(records("Hours / 48 / 1 week", DEFAULTS.withUnit("days"))).isEqualTo("2 7");
  }

  @Test
  void termsStandForTheirLiterals(@TempDir Path folder) throws IOException {
    Path terms = folder.resolve("terms.csv");
    Files.writeString(terms, "term,time\nearly,before 300\nmid-life,\"tri(100,300,600)\"\n");
    assertThat(records("time / Early / failed mid life / 700", DEFAULTS.withTerms(terms)))
        .isEqualTo("[0,300] tri(100,300,600) 700");
    Files.writeString(terms, "term,time\nearly,1\nearly,2\n");
    assertThatThrownBy(() -> read("time / early", DEFAULTS.withTerms(terms)))
        .hasMessageContainingAll("terms.csv, line 3", "two meanings");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      value = {
        "100|[1150,1250] [0,90]",
        "up:100|[1100,1200] [0,40]",
        "down:100|[1200,1300] [40,140]",
        "digits:2|[1150,1250] [39.5,40.5]",
      })
  void roundingWidensOnlyExactFailures(String rounding, String expected) {
    assertThat(records("time / 1200 / 40 / 900+ / 5-6", DEFAULTS.withRounding(rounding)))
        .isEqualTo(expected + " 900S [5,6]");
  }
}
