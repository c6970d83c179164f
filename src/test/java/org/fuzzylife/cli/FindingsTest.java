package org.fuzzylife.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.fuzzylife.Fixtures.assertClose;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Each file is made up, so the right verdict is known from how it was made. */
class FindingsTest {
  private static final String FILES = "src/test/resources/reference/";
  private static final String BATHTUB = FILES + "findings/bathtub.csv";
  private static final String YOUNG = FILES + "findings/extrapolated-plan.csv";
  private static final String FIVE = FILES + "findings/pays-on-exponential.csv";
  private static final String FANS = "datasets/generator-fans.csv";
  private static final String PUMPS = "datasets/pumps.csv --as-of 2024-12-31";
  private static final String COSTS = " --planned-cost 1 --failure-cost 10";
  private static final Set<String> CAUTIONS =
      Set.of("model_rejected", "few_failures", "rounded", "extrapolated");

  @TempDir private Path folder;

  private Path saved(String command) {
    Path file = folder.resolve("model.json");
    Cli run = Cli.line(command + " -q --output " + file);
    assertThat(run.code()).as(run.err()).isZero();
    return file;
  }

  private static List<String> codes(JsonNode result) {
    return result.get("findings").valueStream().map(one -> one.get("code").asText()).toList();
  }

  private static Set<String> cautions(JsonNode result) {
    return codes(result).stream().filter(CAUTIONS::contains).collect(Collectors.toSet());
  }

  private static String verdict(JsonNode result) {
    return result.at("/plan/replacement/verdict").asText();
  }

  /** Standard output, with its wrapped lines joined. */
  private static String text(String command) {
    Cli run = Cli.line(command);
    assertThat(run.code()).as(run.err()).isZero();
    return run.out().replaceAll("\\s+", " ");
  }

  /** The bathtub has early failures and then wear-out; its Weibull shape is below 1. */
  @ParameterizedTest
  @ValueSource(strings = {"fit", "bayes", "gof", "analyze"})
  void aRejectedModelGivesNoAdviceFromItsShape(String command) {
    assertThat(codes(Cli.json(command + " " + BATHTUB)))
        .startsWith("model_rejected")
        .doesNotContain("early_failures", "wear_out", "random_failures");
    assertThat(text(command + " " + BATHTUB))
        .contains("early failures, then wear-out", "by the rejected model")
        .doesNotContain("will not help");
  }

  /** No unit is older than 12, so 60 more reach 72. The fans' 11,500 hours reach only 12,000. */
  @Test
  void onlyAForecastFarBeyondTheRecordsIsMarked() {
    JsonNode far = Cli.json("plan " + YOUNG + " --horizon 60");
    JsonNode finding = far.get("findings").get(codes(far).indexOf("extrapolated"));
    assertThat(finding.at("/numbers/oldest_age").asDouble()).isEqualTo(12);
    assertThat(finding.at("/numbers/reach").asDouble()).isEqualTo(72);
    assertThat(text("plan " + YOUNG + " --horizon 60" + COSTS))
        .containsOnlyOnce("No unit was observed beyond 12");
    assertThat(cautions(Cli.json("plan " + FANS + " --horizon 500"))).isEmpty();
  }

  @Test
  void extrapolationStartsPastOneAndAHalfTimesTheOldestAge() {
    JsonNode rows = Cli.json("fit " + YOUNG + " --at 18,18.1").at("/fit/reliability");
    assertThat(rows.valueStream().map(row -> row.path("extrapolated").asBoolean()))
        .containsExactly(false, true);
  }

  /** The five times come from a constant failure rate. */
  @ParameterizedTest
  @ValueSource(strings = {"fit", "bayes", "gof", "analyze"})
  void fiveRandomFailuresAreNotWearOut(String command) {
    assertThat(codes(Cli.json(command + " " + FIVE)))
        .contains("ageing_uncertain", "few_failures")
        .doesNotContain("wear_out");
  }

  @Test
  void failuresKnownOnlyToComeLaterAreNoEvidence() {
    String rows = "time,status,count\n100,F,1\n250,F,1\n400,F,1\n>900,";
    JsonNode open = Cli.run(rows + "F,40\n", "fit", "-", "--format", "json").document();
    JsonNode suspended = Cli.run(rows + "S,40\n", "fit", "-", "--format", "json").document();
    assertThat(codes(open)).contains("few_failures");
    assertThat(open.at("/fit/parameters")).isEqualTo(suspended.at("/fit/parameters"));
  }

  @Test
  void aPlanExplainsTheMarkOnItsMeanLife() {
    assertThat(Cli.line("plan datasets/warranty-chart.csv --horizon 3").out())
        .containsPattern("MTTF.*\\^")
        .contains("^ Extrapolated");
  }

  @Test
  void aPriorThatKnowsOfWearOutIsBelieved() {
    String bayes = "bayes " + FIVE + " --shape-prior 2..4";
    assertThat(codes(Cli.json(bayes))).contains("wear_out");
    assertThat(verdict(Cli.json("plan " + saved(bayes) + COSTS))).isEqualTo("pays");
  }

  /**
   * Weibayes by hand: scale² ≥ (10·100² + 5·200²) / −ln 0.05. In 100 more, the squared ages grow by
   * 30,000 and 50,000, so at most 10(1 − 0.05^(1/10)) + 5(1 − 0.05^(1/6)) = 4.55 fail.
   */
  @Test
  void withNoFailuresTheForecastIsOnlyABound() {
    assertThat(text("plan " + FILES + "findings/weibayes-plan.csv --shape 2 --horizon 100"))
        .contains("only a bound", "at most 4.6 can be expected")
        .doesNotContain("0 are expected", "AIC");
  }

  /** A true Weibull, in whole months. */
  @Test
  void roundingIsNamedAndIsNoMisfit() {
    String gof = "gof " + FILES + "reading/whole-months.csv --replicates 199";
    assertThat(codes(Cli.json(gof))).contains("rounded", "model_not_rejected");
    assertThat(text(gof)).contains("--rounded 1");
    assertThat(codes(Cli.json(gof + " --rounded 1"))).doesNotContain("rounded");
  }

  /** With 49 replicates p is at least 1/50, which is above 1%. */
  @Test
  void aTestThatCouldNotRejectIsInconclusive() {
    String gof = "gof " + BATHTUB + " --replicates 49 --level 0.99";
    assertThat(codes(Cli.json(gof)))
        .contains("test_inconclusive", "model_rejected")
        .doesNotContain("early_failures");
    assertThat(text(gof)).contains("--replicates 999").doesNotContain("not rejected");
  }

  @ParameterizedTest
  @CsvSource({
    BATHTUB + ",cannot_tell,model_rejected",
    YOUNG + ",cannot_tell,extrapolated",
    FIVE + ",cannot_tell,few_failures",
    FILES + "reading/whole-months.csv,pays,rounded"
  })
  void aSavedModelPlansAsItsRecordsDo(String records, String verdict, String caution) {
    JsonNode direct = Cli.json("plan " + records + COSTS);
    assertThat(verdict(direct)).isEqualTo(verdict);
    assertThat(cautions(direct)).containsExactly(caution);
    for (String command : List.of("fit", "bayes", "gof", "analyze")) {
      Path model = saved(command + " " + records);
      JsonNode plan = Cli.json("plan " + model + COSTS);
      assertThat(verdict(plan)).as(command).isEqualTo(verdict);
      assertThat(cautions(plan)).as(command).containsExactly(caution);
      assertThat(cautions(Cli.json("predict " + model))).as(command).contains(caution);
    }
  }

  @Test
  void thePosteriorOfAnAnalysisIsNoSurerThanItsFit() {
    assertThat(verdict(Cli.json("plan " + saved("analyze " + FIVE) + " --use bayes" + COSTS)))
        .isEqualTo("cannot_tell");
  }

  /** The bathtub and the five failures in one file, told apart by the column "kind". */
  private Path twoKinds() throws IOException {
    StringBuilder rows = new StringBuilder("time,status,count,kind\n");
    for (String kind : List.of("tub", "five")) {
      Files.readAllLines(Path.of(kind.equals("tub") ? BATHTUB : FIVE)).stream()
          .skip(1)
          .forEach(row -> rows.append(row).append(',').append(kind).append('\n'));
    }
    return Files.writeString(folder.resolve("kinds.csv"), rows);
  }

  @ParameterizedTest
  @CsvSource({"0,five,few_failures", "1,tub,model_rejected"})
  void eachSavedGroupKeepsItsOwnCautions(int index, String group, String caution)
      throws IOException {
    String records = twoKinds() + " --by kind";
    JsonNode direct = Cli.json("plan " + records + COSTS).get("groups").get(index);
    JsonNode plan = Cli.json("plan " + saved("fit " + records) + " --group " + group + COSTS);
    for (JsonNode result : List.of(direct, plan)) {
      assertThat(cautions(result)).containsExactly(caution);
      assertThat(verdict(result)).isEqualTo("cannot_tell");
    }
  }

  @Test
  void failureModesTogetherInheritTheCautionsOfEach() throws IOException {
    String records = twoKinds() + " --failure-mode kind";
    Path model = saved("fit " + records);
    for (String source : List.of(records, model.toString())) {
      JsonNode plan = Cli.json("plan " + source + COSTS);
      assertThat(cautions(plan)).containsExactlyInAnyOrder("model_rejected", "few_failures");
      assertThat(verdict(plan)).isEqualTo("cannot_tell");
    }
    assertThat(cautions(Cli.json("predict " + model))).contains("model_rejected", "few_failures");
  }

  @Test
  void aSystemInheritsTheCautionsOfItsParts() throws IOException {
    saved("fit " + BATHTUB);
    Path system =
        Files.writeString(
            folder.resolve("system.json"),
            """
            {"parts": {"tub": {"model": "model.json"}, "pump": {"shape": 3, "scale": 500}},
             "system": {"series": ["tub", "pump"]}}
            """);
    assertThat(verdict(Cli.json("plan " + system + COSTS))).isEqualTo("cannot_tell");
    assertThat(text("predict " + system + " --at 100"))
        .contains("In \"tub\": The Weibull is rejected");
  }

  /** Version 0.1 saved no findings and no oldest age, but did save its tests and its times. */
  @Test
  void aModelSavedWithoutFindingsRecoversItsCautions() throws IOException {
    ObjectNode old = (ObjectNode) Cli.json("gof " + BATHTUB + " --replicates 99");
    old.remove("findings");
    ((ObjectNode) old.get("data")).remove("oldest_age");
    Path model = Files.writeString(folder.resolve("old.json"), old.toString());
    assertThat(cautions(Cli.json("predict " + model + " --at 5000")))
        .containsExactlyInAnyOrder("model_rejected", "extrapolated");
  }

  /** The file holds the fans, whose shape may be above or below 1. */
  @Test
  void aModelOfTheFirstReleaseStillPlans() {
    assertThat(
            verdict(
                Cli.json("plan src/test/resources/models/1-confidence-and-credible.json" + COSTS)))
        .isEqualTo("cannot_tell");
  }

  @Test
  void calibratedCutsAreTheCalibratedIntervalsAndAreSaved() {
    String query = " --alpha 0.05";
    JsonNode plain = Cli.json("fit " + FIVE + query).at("/fit/lives/0");
    double lower = plain.at("/calibrated_interval/0").asDouble();
    double upper = plain.at("/calibrated_interval/1").asDouble();
    assertThat(lower).isLessThan(plain.at("/interval/0").asDouble());
    String fit = "fit " + FIVE + " --cuts calibrated";
    Path model = saved(fit);
    assertClose(Cli.cut(Cli.json(fit + query).at("/fit/lives/0"), 0.05), lower, upper, 1e-8);
    assertClose(
        Cli.cut(Cli.json("predict " + model + query).at("/prediction/lives/0"), 0.05),
        lower,
        upper,
        1e-8);
    assertThat(verdict(Cli.json("plan " + model + COSTS))).isEqualTo("cannot_tell");
  }

  @Test
  void theUnitReachesTextJsonTheReportAndTheModel() throws IOException {
    Path report = folder.resolve("report.html");
    assertThat(text("fit " + PUMPS + " --report " + report)).contains("scale (days)", " days (95%");
    assertThat(Files.readString(report)).contains("scale (days)");
    assertThat(Cli.json("fit " + PUMPS).at("/data/unit").asText()).isEqualTo("days");
    Path model = saved("fit " + PUMPS);
    assertThat(text("plan " + model + " --horizon 3000" + COSTS))
        .contains("within 3000 days", "replacement age (days)", "beyond 1780 days");
    assertThat(text("predict " + model + " --age 100")).contains("from the age 100 days");
    assertThat(text("fit " + FANS + " --unit cycles")).contains("MTTF (cycles)");
  }

  /** The values are SciPy's, from maximising the fans' censored gamma likelihood. */
  @Test
  void theGammaServesEveryCommand() throws IOException {
    String fans = FANS + " --distribution gamma";
    Path report = folder.resolve("report.html");
    Path model = saved("fit " + fans + " --report " + report);
    assertThat(Files.readString(report)).contains("Gamma");
    JsonNode gof = Cli.json("gof " + fans + " --replicates 39");
    assertThat(gof.at("/gof/distribution").asText()).isEqualTo("gamma");
    assertThat(gof.at("/fit/parameters/shape/estimate").asDouble())
        .isCloseTo(1.094853, within(1e-4));
    assertThat(
            Cli.json("predict " + model + " --at 5000")
                .at("/prediction/at/0/reliability/estimate")
                .asDouble())
        .isCloseTo(0.841572, within(1e-5));
    for (String source : List.of(fans, model.toString())) {
      assertThat(verdict(Cli.json("plan " + source + COSTS))).isEqualTo("cannot_tell");
    }
  }

  @Test
  void roundingDoesNotContradictTheVerdicts() {
    assertThat(Cli.line("analyze datasets/seals-in-words.csv").out())
        .contains("The shape is above 1", "p = 0.995")
        .containsPattern("shape +2\\.1 +1\\.0\\d+ to 3\\.3");
  }

  @Test
  void aRankingWithNoFitNamesNoBest(@TempDir Path folder) throws IOException {
    Path report = folder.resolve("report.html");
    JsonNode result =
        Cli.run(
                "time,status\n10,S\n20,S\n",
                "analyze",
                "-",
                "--shape",
                "2",
                "--format",
                "json",
                "--report",
                report.toString())
            .document();
    assertThat(result.get("findings").findValuesAsText("code"))
        .isNotEmpty()
        .doesNotContain("lowest_aic");
    assertThat(Files.readString(report))
        .contains("none is ranked")
        .doesNotContain("lowest AIC", "B0 life", "Distributions by AIC");
  }

  @Test
  void recordsWithNoFailureRankNothing() {
    Cli.run("time,status\n10,S\n20,S\n", "compare", "-")
        .assertRefused(3, "No unit is known to have failed");
    String groups = "time,status,site\n10,S,a\n20,S,a\n3,F,b\n5,F,b\n9,F,b\n";
    assertThat(Cli.run(groups, "compare", "-", "--by", "site").out())
        .containsPattern("\na +2 +0 +no estimate");
  }
}
