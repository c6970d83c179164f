package org.fuzzylife.report;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.List;
import java.util.Map;
import org.fuzzylife.numeric.Numbers;

/** Lays out the tests and the comparison with the empirical reliability. */
final class TestsPage {
  private static final Map<String, String> NAMES =
      Map.of("ks", "Kolmogorov-Smirnov", "ad", "Anderson-Darling", "chi_square", "chi-square");

  private TestsPage() {}

  static void addTests(Page page, JsonNode document) {
    JsonNode gof = document.path("gof");
    if (gof.isMissingNode()) {
      return;
    }
    boolean textbook = gof.get("ad").has("p_value_known_parameters");
    List<List<String>> rows =
        page.table(
            List.of(
                "Test ("
                    + gof.get("replicates").asInt()
                    + " replicates"
                    + (gof.get("failed_replicates").asInt() > 0
                        ? ", " + gof.get("failed_replicates").asInt() + " not fitted)"
                        : ")"),
                "statistic",
                "p-value",
                "Monte Carlo error",
                textbook ? "p if parameters were known" : ""));
    for (String name : List.of("ks", "ad", "chi_square")) {
      JsonNode test = gof.path(name);
      if (test.isObject()) {
        rows.add(
            List.of(
                NAMES.get(name)
                    + (test.has("bins") ? ", " + test.get("bins").asInt() + " bins" : ""),
                Page.number(test.get("statistic")),
                Numbers.rounded(test.get("p_value").asDouble(), 3),
                Numbers.rounded(test.get("p_value_error").asDouble(), 1),
                textbook
                    ? Numbers.rounded(test.get("p_value_known_parameters").asDouble(), 3)
                    : ""));
      }
    }
    page.say(Findings.verdict(document));
  }

  static void addComparison(Page page, JsonNode document, int mostRows) {
    JsonNode lines = document.path("comparison");
    if (lines.isArray()) {
      JsonNode summary = document.get("comparison_summary");
      int most = document.path("options").has("at") ? lines.size() : mostRows;
      String title =
          lines.size() > most ? "R(t), " + most + " of " + lines.size() + " times" : "R(t)";
      List<List<String>> rows =
          page.table(List.of(title, "empirical", FitPage.methodName(document.get("fit")), "Bayes"));
      Page.spread(lines.size(), most)
          .mapToObj(lines::get)
          .forEach(
              line ->
                  rows.add(
                      List.of(
                          Page.exact(line.get("time")),
                          Page.number(line.get("empirical")),
                          Page.number(line.get("mle")),
                          Page.number(line.get("bayes")))));
      rows.add(
          List.of(
              "RMS distance",
              "",
              Page.number(summary.get("rms_mle")),
              Page.number(summary.get("rms_bayes"))));
      if (summary.get("conditional_on").asDouble() > 0) {
        page.say(
            "These are conditional on surviving to "
                + Page.exact(summary.get("conditional_on"))
                + ", the earliest entry age.");
      }
    }
    JsonNode fuzzy = document.path("fuzzy_reliability");
    if (fuzzy.isObject()) {
      page.say(
          "Fuzzy reliability on the ramp "
              + Page.interval(fuzzy.get("ramp"))
              + " (Al-Saadoon): "
              + FitPage.methodName(document.get("fit"))
              + " "
              + Page.number(fuzzy.at("/mle/reliability"))
              + (fuzzy.has("bayes") ? ", Bayes " + Page.number(fuzzy.at("/bayes/reliability")) : "")
              + ".");
    }
  }
}
