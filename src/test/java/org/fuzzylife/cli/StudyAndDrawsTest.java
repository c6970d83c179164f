package org.fuzzylife.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.fuzzylife.Fixtures.assertClose;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class StudyAndDrawsTest {
  /**
   * The targets come from 40,000 samples of 10 simulated with SciPy; -1,0 has exact coverage by
   * theory.
   */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {"0,0|0.936", "-1,0|0.95"})
  void reproducesKnownCoverageAndBias(String prior, double bayesCoverage) {
    JsonNode rows =
        Cli.json("study --sizes 10 --replicates 1500 --shape-prior=" + prior).get("study");
    assertWithinError(rows.get(0), "coverage", 0.925);
    assertWithinError(rows.get(0), "bias", 2 * 0.17);
    assertWithinError(rows.get(3), "coverage", bayesCoverage);
  }

  private static void assertWithinError(JsonNode row, String key, double expected) {
    assertThat(row.get(key).asDouble())
        .isCloseTo(expected, within(3 * row.get(key + "_error").asDouble()));
  }

  @Test
  void countsSamplesWithNoEstimateWhateverTheThreads() {
    String study = "study --sizes 4 --replicates 30 --censoring 0.7 --threads ";
    JsonNode document = Cli.json(study + 1);
    assertThat(document).isEqualTo(Cli.json(study + 3));
    assertThat(document.at("/study/0/no_estimate").asInt()).isBetween(5, 25);
  }

  @Test
  void drawsAreSavedChainByChainAndDoNotDependOnThreads(@TempDir Path folder) throws IOException {
    String bayes = "bayes datasets/generator-fans.csv --engine mcmc --ess 500 --draws ";
    JsonNode document = Cli.json(bayes + folder.resolve("a.csv") + " --threads 1");
    Cli.json(bayes + folder.resolve("b.csv") + " --threads 4");
    List<String> lines = Files.readAllLines(folder.resolve("a.csv"));
    assertThat(lines)
        .hasSize(1 + document.at("/bayes/diagnostics/draws").asInt())
        .isEqualTo(Files.readAllLines(folder.resolve("b.csv")))
        .startsWith(".chain,.iteration,.draw,shape,scale,rate");
    assertClose(
        lines.stream()
            .skip(1)
            .mapToDouble(line -> Double.parseDouble(line.split(",")[3]))
            .average()
            .orElseThrow(),
        document.at("/bayes/parameters/shape/mean").asDouble(),
        1e-12);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "study --sizes 1",
        "study --censoring 1",
        "study --partition 2",
        "study --partition 5,3",
        "study --rate-prior 2,tri(1,2,3)",
        "bayes datasets/generator-fans.csv --draws x.csv",
        "bayes datasets/generator-fans.csv --loss linex:0"
      })
  void badOptionsExitWithTwo(String command) {
    Cli.line(command).assertRefused(2);
  }
}
