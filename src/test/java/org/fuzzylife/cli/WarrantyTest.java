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
}
