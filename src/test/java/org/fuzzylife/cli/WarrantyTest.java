package org.fuzzylife.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.fuzzylife.Fixtures.assertClose;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class WarrantyTest {
  private static final String FILE = "datasets/warranty-chart.csv";
  private static final String RECORDS =
      "lower,upper,count|0,1,13|1,2,17|2,3,12|3,,77|2,,187|1,,294";

  private static Cli run(String rows, String options) {
    return Cli.run(rows.replace('|', '\n'), ("fit - --format json " + options).strip().split(" "));
  }

  /**
   * From SciPy, with each cell's probability as a difference of two integrals of the reliability.
   */
  @Test
  void theFitAndTheForecastAgreeWithSciPy() {
    JsonNode plan =
        Cli.json("plan " + FILE + " --horizon 6 --shipments 1000 --warranty 12 --return-cost 100");
    assertClose(plan.at("/fit/parameters/shape/estimate").asDouble(), 1.50717969, 1e-6);
    assertClose(plan.at("/fit/parameters/scale/estimate").asDouble(), 43.38924917, 1e-6);
    assertClose(
        plan.at("/plan/forecast/0/expected_failures/estimate").asDouble(), 801.9319037, 1e-5);
    assertClose(
        plan.at("/plan/periods")
            .valueStream()
            .mapToDouble(period -> period.at("/expected_failures/estimate").asDouble())
            .sum(),
        801.9319037,
        1e-5);
    assertClose(plan.at("/plan/costs/0/expected_cost/estimate").asDouble(), 80193.19037, 1e-5);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "Shipped,Units,Dec 2024,Jan 2025,Feb 2025|Nov 2024,100,3,8,12|Dec 2024,200,,4,9|Jan"
            + " 2025,300,,,6",
        "Warranty"
            + " returns||Month,Qty,Dec-24,Jan-25,Feb-25,Total|Nov-24,100,3,8,12,23|Dec-24,200,0,4,9,13|Jan-25,300,0,0,6,6|Total,600,3,12,27,42",
        "Monat;Menge;Dez;Jan;Feb|Nov;100;3;8;12|Dez;200;-;4;9|Jan;300;-;-;6",
        "Month,Units,01/12/2024,01/01/2025,01/02/2025|01/11/2024,100,3,8,12|01/12/2024,200,,4,9|01/01/2025,300,,,6",
        "Month,Units,12/31/2024,1/31/2025,2/28/2025|11/30/2024,100,3,8,12|12/31/2024,200,,4,9|1/31/2025,300,,,6",
        "Quarter,Sold,Q4 2024,2025-Q1,2Q25|Q3 2024,100,3,8,12|Q4 2024,200,,4,9|Q1 2025,300,,,6|Q2"
            + " 2025,0",
        "Week,Units,2024-W52,2025-W01,2025-W02|2024-W51,100,3,8,12|2024-W52,200,,4,9|2025-W01,300,,,6",
        "Week,Units,2025-01-13,2025-01-20,2025-01-27|2025-01-06,100,3,8,12|2025-01-13,200,,4,9|2025-01-20,300,,,6",
        "Shipped,Units,1,2,3|2025-01,300,6|2024-12,200,4,9|2024-11,100,3,8,12",
        "Lot,Shipped,Units,Month 1,Month 2,Month"
            + " 3|a,202411,100,3,8,12|b,202412,200,4,9,|c,202501,300,6,,",
        "Month,Dec-24,Jan-25,Feb-25,Units|Nov-24,3,8,12,100|Dec-24,,4,9,200|Jan-25,,,6,300",
        "Month,Units,1,2,3|Jan,300,6|Dec,200,4,9|Nov,100,3,8,12",
        "Month,Units,Dec,Jan,Feb|Jan,300,,,6|Dec,200,,4,9|Nov,100,3,8,12",
        "Year,Month,Units,1,2,3|2024,Nov,100,3,8,12|2024,Dec,200,4,9|2025,Jan,300,6",
        "Plant,Month,Units,1,2,3|P1,2024-11,100,3,8,12|P1,2024-12,200,4,9|P1,2025-01,300,6",
        "Month,Lot number,Installed,Unit"
            + " price,1,2,3|2024-11,701,100,50,3,8,12|2024-12,702,200,50,4,9|2025-01,703,300,50,6",
        "Month,Units,Dec-24,Jan-25,Feb-25,|Nov-24,100,3,8,12,23|Dec-24,200,,4,9,13|Jan-25,300,,,6,6|All,600,3,12,27,42",
        "Week,Units,2025-01-18,2025-01-25,2025-02-01|2025-01-05,100,3,8,12|2025-01-12,200,,4,9|2025-01-19,300,,,6",
        "Month,Units,Dec,Jan,Feb,|Nov,1.0E+02,3,8,1.2E+01,2.3E+01|Dec,2e2,0.00E+00,4,9,13|Jan,3.00E+02,,,6,6",
        "Monat;Menge;Dez;Jan;Feb|Nov;1,00E+02;3;8;1,2E+01|Dez;2,00E+02;;4;9|Jan;300;;;6",
        "Period,Units,2,3,4|1,100,3,8,12|2,200,,4,9|3,300,,,6"
      })
  void everySpellingGivesTheRecordsThatItStandsFor(String chart) {
    String path = "/fit/log_likelihood";
    assertClose(
        run(chart, "").document().at(path).asDouble(),
        run(RECORDS, "").document().at(path).asDouble(),
        1e-10);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '#',
      value = {
        "Feb 2025,10,,4,9 # line 3, column \"Apr 2025\" # only 10",
        "Mar 2025,200,2,4,9 # line 3, column \"Feb 2025\" # before they were shipped",
        "Feb 2025,200,,4.5,9 # line 3, column \"Mar 2025\" # whole number",
        "Nov 2024,200,1,4,9 # line 3 # not charted",
        "Spring,200,1,4,9 # line 3 # not a period"
      })
  void aBadCellIsNamed(String row, String place, String cause) {
    run("Shipped,Units,Feb 2025,Mar 2025,Apr 2025|Jan 2025,100,3,8,12|" + row, "")
        .assertRefused(2, place, cause);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '#',
      value = {
        "Month,Units,Feb-25,Mar-25,Q1 total,Apr-25|Jan-25,100,3,8,11,12 # cuts off",
        "Month,Units,1,2,3,4|2025-01,99,3,4,5,6|2025-02,99,,4,5,6|2025-03,99,,,5,6|2025-04,99,,,,6"
            + " # calendar"
      })
  void aChartThatWouldBeMisreadIsRefused(String chart, String cause) {
    run(chart, "").assertRefused(2, "line 1", cause);
  }

  @Test
  void cellsLeftEmptyAfterTheWarrantyAreNotSurvival() {
    String chart =
        "Month,Units,Feb-25,Mar-25,Apr-25,May-25|Jan-25,500,10,20,,|Feb-25,500,,12,22,|Mar-25,500,,,11,25";
    Cli read = run(chart, "");
    assertThat(read.err()).contains("stop abruptly");
    assertClose(
        read.document().at("/fit/log_likelihood").asDouble(),
        33 * Math.log(33 / 1500.0) + 67 * Math.log(67 / 1500.0) + 1400 * Math.log(1400 / 1500.0),
        1e-8);
    assertThat(run(chart.replace("20,,", "20,0,0"), "").err()).contains("leave those cells empty");
  }

  @Test
  void zerosUnderPeriodsToComeAreWarnedOf() {
    assertThat(
            run(
                    "Month,Units,Feb-25,Mar-25,Apr-25|Jan-25,100,3,8,0|Feb-25,200,0,4,0|Mar-25,0,0,0,0",
                    "")
                .err())
        .contains("--as-of");
  }

  @Test
  void recordsWithThreeDatesAreNoChart() {
    Cli read =
        run(
            "Serial,Built,Installed,Failed|A,2019-12-01,2020-01-01,2021-03-04|B,2019-12-01,2020-02-01,2022-03-04|C,2019-11-01,2020-01-09,2021-08-04",
            "");
    assertThat(read.document().at("/data/failures").asInt()).isEqualTo(3);
  }

  @Test
  void zerosThatMayLieInTheFutureAreAskedAbout() {
    String chart = "Shipped,Units,1,2,3|2024-11,100,3,8,12|2024-12,200,4,9,0|2025-01,300,6,0,0";
    run(chart, "").assertRefused(2, "--as-of");
    assertClose(
        run(chart, "--as-of 2025-02").document().at("/fit/log_likelihood").asDouble(),
        run(RECORDS, "").document().at("/fit/log_likelihood").asDouble(),
        1e-10);
  }

  @Test
  void onlyTheBadShipmentIsNamed() throws IOException {
    assertThat(Cli.line("fit " + FILE).out()).doesNotContain("out of line");
    List<String> named =
        run(Files.readString(Path.of(FILE)).replaceFirst("Apr 2025,(\\d+)0,", "Apr 2025,$1,"), "")
            .document()
            .get("findings")
            .valueStream()
            .filter(finding -> finding.get("code").asText().equals("period_out_of_line"))
            .map(finding -> finding.get("text").asText())
            .toList();
    assertThat(named).singleElement().asString().contains("Apr 2025");
  }

  @Test
  void aSlipInTheFirstPeriodIsNamed() {
    run("Shipped,Units,Feb 2025,Mar 2025|Jna 2025,100,3,8|Feb 2025,200,,4", "")
        .assertRefused(2, "line 2", "not a period");
  }

  @ParameterizedTest
  @ValueSource(strings = {"1.25E+01", "1E-02", "1E+12", "1E+999"})
  void anExponentMustStillGiveAWholeNumberInRange(String units) {
    run("Month,Units,Dec,Jan,Feb|Nov,100,3,8,12|Dec," + units + ",,4,9|Jan,300,,,6", "")
        .assertRefused(2, "line 3", "not a whole number");
  }
}
