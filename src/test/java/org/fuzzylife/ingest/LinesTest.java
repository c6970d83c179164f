package org.fuzzylife.ingest;

import static org.assertj.core.api.Assertions.assertThat;
import static org.fuzzylife.ingest.Texts.DEFAULTS;
import static org.fuzzylife.ingest.Texts.read;
import static org.fuzzylife.ingest.Texts.records;

import java.util.List;
import java.util.SplittableRandom;
import java.util.regex.Pattern;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

/** No line is lost. The expected numbers are those of the lines that the test wrote. */
class LinesTest {
  private static final List<String> NOTES =
      List.of("", "ok", "\"", "''", "3\" pipe", "seal (worn", "new)", "[see log", "\"a, b\"", "#4");
  private static final List<String> ASIDES =
      List.of("# a comment", "# the 3\" pipe", "# \"open", "time,status,note", "Total,,");
  private static final List<String> FAULTS =
      List.of("#N/D,F,", "###,F,", "soon,F,", "5,?,", "-1,S,");

  @Property(tries = 1000, seed = "3")
  void everyLineIsARecordAnErrorOrCounted(@ForAll long seed) {
    SplittableRandom random = new SplittableRandom(seed);
    StringBuilder text = new StringBuilder("time,status,note\n10,F,\n20,S,\n");
    long records = 2;
    long asides = 0;
    long faults = 0;
    for (int i = random.nextInt(15); i > 0; i--) {
      switch (random.nextInt(8)) {
        case 0 -> text.append(' ');
        case 1 -> {
          text.append(any(ASIDES, random));
          asides++;
        }
        case 2 -> {
          text.append(any(FAULTS, random));
          faults++;
        }
        default -> {
          text.append(100 + i).append(",F,").append(any(NOTES, random));
          records++;
        }
      }
      text.append('\n');
    }
    Reading reading = read(text.toString(), DEFAULTS.withInvalidSkipped());
    long passed =
        Pattern.compile("(\\d+) [a-z ]+ passed over")
            .matcher(reading.summary())
            .results()
            .mapToLong(count -> Long.parseLong(count.group(1)))
            .sum();
    assertThat(List.of((long) reading.sample().size(), reading.details().skipped(), passed))
        .as("%s", text)
        .containsExactly(records, faults, asides);
  }

  private static String any(List<String> choices, SplittableRandom random) {
    return choices.get(random.nextInt(choices.size()));
  }
}
