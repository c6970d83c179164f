package org.fuzzylife.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.fuzzylife.Fixtures.assertClose;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.fuzzylife.fuzzy.Interval;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ModelFileTest {
  @TempDir private Path folder;

  private Path saved(String command) {
    Path file = folder.resolve("model.json");
    assertThat(Cli.line(command + " -q --output " + file).code()).isZero();
    return file;
  }

  @ParameterizedTest
  @CsvSource({
    "fit,field-records,''",
    "bayes,generator-fans,''",
    "fit,turbine-cracks,' --distribution lognormal'",
    "fit,dental-ceramics-fuzzy,' --cuts extension'",
    "fit,generator-fans,' --shape 2'"
  })
  void aSavedModelGivesTheBandsOfTheFitAtTimesItWasNeverAsked(
      String command, String data, String options) {
    String fit = command + " datasets/" + data + ".csv" + options;
    String query = " --at 3,700 --alpha 0.05,0.35";
    JsonNode direct = Cli.json(fit + query).get(command);
    JsonNode predicted = Cli.json("predict " + saved(fit) + query).get("prediction");
    for (double alpha : new double[] {0.05, 0.35}) {
      assertThat(Cli.cut(predicted.at("/at/0/reliability"), alpha))
          .isEqualTo(Cli.cut(direct.at("/reliability/0"), alpha));
      assertThat(Cli.cut(predicted.at("/at/1/reliability"), alpha))
          .isEqualTo(Cli.cut(direct.at("/reliability/1"), alpha));
      assertThat(Cli.cut(predicted.get("mttf"), alpha))
          .isEqualTo(Cli.cut(direct.get("mttf"), alpha));
    }
  }

  /** The checksum is that of sha256sum. */
  @Test
  void recordsTheChecksumTheOptionsAndTheSeed() {
    JsonNode document =
        Cli.run("time\n3\n7\n", "fit", "-", "--at", "5", "--seed", "9", "--format", "json")
            .document();
    assertThat(document.at("/input/sha256").asText())
        .isEqualTo("1f389c0743999b1f1e0d35c9c0203129a712bd2bba6eee0e9394c46bfe25a183");
    assertThat(document.at("/options/at").asText()).isEqualTo("5");
    assertThat(document.get("seed").asInt()).isEqualTo(9);
  }

  @Test
  void damagedForeignAndNewerFilesAreRefused() throws IOException {
    Path file = saved("fit datasets/generator-fans.csv");
    String text = Files.readString(file);
    Map.of(
            text.substring(0, 900),
            "damaged or cut short",
            text.replace("\"radius\": 2", "\"radius\": 3"),
            "checksum",
            text.replace("fuzzylife/1", "fuzzylife/2"),
            "newer",
            "{\"a\": 1}",
            "not a fuzzylife model",
            "time\n3\n",
            "not a model file",
            "{\"a\":" + "[".repeat(5000),
            "nested")
        .forEach(
            (damaged, cause) ->
                Cli.run(damaged, "predict", "-").assertRefused(2, "standard input", cause));
  }

  @Test
  void aSystemFileJoinsSavedAndTypedParts() throws IOException {
    Interval fan =
        Cli.cut(
            Cli.json("predict " + saved("fit datasets/generator-fans.csv") + " --at 1000")
                .at("/prediction/at/0/reliability"),
            0.5);
    Path system =
        Files.writeString(
            folder.resolve("system.json"),
"""
{"parts": {"fan": {"model": "model.json"}, "pump": {"shape": 1, "scale": "[4000,5000]"}},
 "system": {"series": ["pump", {"parallel:2": "fan"}]}}
""");
    assertClose(
        Cli.cut(
            Cli.json("predict " + system + " --at 1000 --alpha 0.5")
                .at("/prediction/at/0/reliability"),
            0.5),
        Math.exp(-0.25) * (1 - Math.pow(1 - fan.lower(), 2)),
        Math.exp(-0.2) * (1 - Math.pow(1 - fan.upper(), 2)),
        1e-8);
    Cli.line("predict " + system + " --output " + folder.resolve("model.json"))
        .assertRefused(2, "will not be overwritten");
    Cli.run(
            Files.readString(system)
                .replace("[\"pump\"", "[\"pmup\"")
                .replace("\"model\": \"model.json\"", "\"shape\": 1, \"scale\": 1"),
            "predict",
            "-")
        .assertRefused(2, "pmup");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "--shape tri(0,1,2) --scale 1|above 0",
        "--shape 2 --scale gauss(1,1)|above 0",
        "--shape 2 --scale 1 --alpha 1.5|between 0 and 1",
        "--shape 2 --scale 1 --system 4-of-3|k must be",
        "--shape 2|--scale",
        "--shape 2 --scale 1 --between 3,1|out of order"
      })
  void impossibleRequestsAreRefused(String options, String cause) {
    Cli.line("predict " + options).assertRefused(2, cause);
  }
}
