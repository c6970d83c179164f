package org.fuzzylife.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.fuzzylife.Fixtures.assertClose;
import static org.fuzzylife.Fixtures.records;
import static org.fuzzylife.Fixtures.weibull;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.List;
import org.fuzzylife.distribution.Distribution;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class GroupsTest {
  private static final String RECORDS =
      "time,kind\n10,seal\n25,seal\n31,seal\n48,seal\n20,bearing\n42,bearing\n55,bearing\n60,\n";

  private static JsonNode json(String input, String command) {
    return Cli.run(input, (command + " --format json").split(" ")).document();
  }

  @ParameterizedTest
  @ValueSource(strings = {"fit", "bayes", "analyze", "gof", "compare"})
  void aGroupEqualsItsOwnRunAndOneWithoutAnEstimateStopsNothing(String command) {
    JsonNode groups = json(RECORDS, command + " - --by kind --at 30").get("groups");
    ObjectNode alone = (ObjectNode) json("time\n10\n25\n31\n48\n", command + " - --at 30");
    assertThat(groups.valueStream().map(group -> group.get("group").asText()))
        .containsExactly("(blank)", "bearing", "seal");
    assertThat(groups.get(0).has("error") || command.equals("compare")).isTrue();
    assertThat(((ObjectNode) groups.get(2)).without(List.of("group", "warnings")).toString())
        .isEqualTo(
            alone
                .without(
                    List.of("format", "version", "command", "options", "seed", "input", "warnings"))
                .toString());
    assertThat(Cli.run(RECORDS, command, "-", "--by", "kind").out()).contains("seal", "bearing");
  }

  @Test
  void eachModeTakesTheOthersAsSuspensionsAndTheyMultiply() {
    JsonNode document = json(RECORDS, "fit - --failure-mode kind --at 30");
    Distribution bearing =
        weibull(records("10 S", "25 S", "31 S", "48 S", "20", "42", "55", "60 S")).distribution();
    Distribution seal =
        weibull(records("10", "25", "31", "48", "20 S", "42 S", "55 S", "60 S")).distribution();
    assertClose(
        document.at("/groups/0/fit/parameters/shape/estimate").asDouble(), bearing.shape(), 1e-9);
    assertClose(
        document.at("/prediction/at/0/reliability/estimate").asDouble(),
        bearing.reliability(30) * seal.reliability(30),
        1e-9);
    assertThat(json(document.toString(), "predict - --at 30").at("/prediction/at"))
        .isEqualTo(document.at("/prediction/at"));
  }

  @Test
  void compareListsWhatCannotBeFittedAndAnalyzeNamesWhatFitsBetter() {
    JsonNode ranking = json("time\n500\n600\n700\n800\n", "compare -").get("ranking");
    assertThat(ranking.valueStream().limit(6).map(row -> row.get("aic").asDouble()).toList())
        .isSorted();
    assertThat(ranking.at("/6/error").asText()).contains("no interior maximum");
    assertThat(Cli.line("analyze datasets/dental-ceramics.csv").out())
        .contains("The Fréchet fits better");
  }
}
