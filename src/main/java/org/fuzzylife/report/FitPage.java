package org.fuzzylife.report;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.fuzzylife.fuzzy.FuzzyNumber;
import org.fuzzylife.fuzzy.Interval;
import org.fuzzylife.model.LifeModel;
import org.fuzzylife.numeric.Numbers;

/** Lays out the estimates: the fit and the posterior side by side. */
final class FitPage {
  private FitPage() {}

  static void add(Page page, JsonNode document) {
    List<JsonNode> sections =
        Stream.of("fit", "bayes").filter(document::has).map(document::get).toList();
    if (sections.isEmpty()) {
      return;
    }
    JsonNode first = sections.get(0);
    List<String> heading =
        new ArrayList<>(
            List.of(
                Page.capital(LifeModel.of(first.path("distribution").asText("weibull")).title())));
    for (JsonNode section : sections) {
      heading.add(methodName(section));
      heading.add(
          Page.percent(section.path("level"))
              + (section.path("method").asText().equals("weibayes") ? " bound" : " interval"));
    }
    List<List<String>> rows = page.table(heading);
    first
        .path("parameters")
        .fieldNames()
        .forEachRemaining(name -> rows.add(row(name, "/parameters/" + name, sections)));
    for (int i = 0; i < first.path("lives").size(); i++) {
      rows.add(row(Page.lifeName(first.get("lives").get(i)), "/lives/" + i, sections));
    }
    rows.add(row("MTTF", "/mttf", sections));
    // The comparison table shows the reliabilities of an analysis, unless they were asked for.
    for (int i = 0;
        i < first.path("reliability").size()
            && (!document.has("comparison") || document.path("options").has("at"));
        i++) {
      rows.add(
          row(
              "R(" + Page.exact(first.get("reliability").get(i).get("time")) + ")",
              "/reliability/" + i,
              sections));
    }
    if (document.has("fit") && !document.has("comparison")) {
      page.say(
          "Log-likelihood "
              + Page.exact(first.get("log_likelihood"))
              + ", AIC "
              + Page.exact(first.get("aic"))
              + ", BIC "
              + Page.exact(first.get("bic"))
              + ".");
    }
    if (document.has("bayes")) {
      bayesNotes(page, document.get("bayes"));
    }
    page.say(Findings.shape(document));
    addCuts(
        page,
        document,
        document.at("/bayes/cut_kind").asText().equals("prior") ? document.get("bayes") : first);
  }

  /**
   * The cuts are shown when they were asked about; the nearest triangles, when the fit is all there
   * is.
   */
  private static void addCuts(Page page, JsonNode document, JsonNode section) {
    JsonNode options = document.path("options");
    String kind = section.path("cut_kind").asText();
    if (kind.equals("prior")
        || options.has("alpha")
        || options.has("cuts")
        || options.has("defuzzify")) {
      Map<String, JsonNode> quantities = new LinkedHashMap<>();
      section.path("parameters").forEachEntry(quantities::put);
      section.path("lives").forEach(life -> quantities.put(Page.lifeName(life), life));
      quantities.put("MTTF", section.path("mttf"));
      section
          .path("reliability")
          .forEach(row -> quantities.put("R(" + Page.exact(row.get("time")) + ")", row));
      PredictionPage.table(
          page,
          kind.equals("prior") ? "Bayes over the fuzzy priors" : Page.capital(kind) + " cuts",
          quantities,
          com.fasterxml.jackson.databind.node.MissingNode.getInstance());
    }
    String triangles =
        section
            .path("parameters")
            .propertyStream()
            .filter(
                field ->
                    field.getValue().has("triangle")
                        && !field
                            .getValue()
                            .at("/triangle/0")
                            .equals(field.getValue().at("/triangle/2")))
            .map(
                field ->
                    field.getKey()
                        + field
                            .getValue()
                            .get("triangle")
                            .valueStream()
                            .map(Page::number)
                            .collect(Collectors.joining(",", " tri(", ")")))
            .collect(Collectors.joining(", "));
    if (!triangles.isEmpty() && !document.has("comparison") && !document.has("gof")) {
      page.say("Nearest triangles: " + triangles + ".");
    }
  }

  static String methodName(JsonNode section) {
    if (section.has("estimated") && section.get("estimated").isEmpty()) {
      return "given";
    }
    return switch (section.path("method").asText()) {
      case "mle" -> "MLE";
      case "weibayes" -> "Weibayes";
      case "mle-cores" -> "MLE of cores";
      case "rank-y" -> "rank on Y";
      case "rank-x" -> "rank on X";
      default -> "Bayes";
    };
  }

  private static List<String> row(String name, String pointer, List<JsonNode> sections) {
    List<String> cells = new ArrayList<>(List.of(name));
    for (JsonNode section : sections) {
      JsonNode quantity = section.at(pointer);
      JsonNode interval = quantity.path("interval");
      boolean fixed =
          pointer.startsWith("/parameters")
              && !interval.isMissingNode()
              && interval.path(0).equals(interval.path(1))
              && interval.path(0).isNumber();
      boolean boundOnly = section.path("method").asText().equals("weibayes") && !fixed;
      cells.add(
          boundOnly
              ? "-"
              : Page.estimate(quantity)
                  + (quantity.path("estimator").asText().equals("median") && !fixed ? "*" : ""));
      cells.add(fixed ? "fixed" : Page.interval(interval));
    }
    return cells;
  }

  private static void bayesNotes(Page page, JsonNode bayes) {
    List<String> priors = new ArrayList<>();
    bayes
        .path("priors")
        .forEachEntry(
            (name, prior) ->
                priors.add(
                    name
                        + " Gamma("
                        + hyperparameter(prior.get("first"))
                        + ", "
                        + hyperparameter(prior.get("second"))
                        + ")"
                        + (prior.has("interval")
                            ? ", 95% within " + Page.interval(prior.get("interval"))
                            : "")));
    String loss = bayes.path("loss").asText();
    page.say(
        "Priors: "
            + String.join("; ", priors)
            + ". "
            + (loss.equals("squared") ? "Posterior means" : "Estimates under " + loss + " loss")
            + (bayes.findValuesAsText("estimator").contains("median")
                ? "; * medians, where those do not exist."
                : "."));
    JsonNode chains = bayes.path("diagnostics");
    if (chains.isObject()) {
      page.say(
          "MCMC: "
              + chains.get("chains").asInt()
              + " chains, "
              + chains.get("draws").asInt()
              + " draws, R-hat "
              + Numbers.rounded(chains.get("r_hat").asDouble(), 5)
              + ", bulk ESS "
              + chains.get("ess_bulk").asLong()
              + ", tail ESS "
              + chains.get("ess_tail").asLong()
              + ". Monte Carlo error: shape "
              + Numbers.rounded(
                  bayes.at("/parameters/shape/monte_carlo_errors/estimate").asDouble(), 2)
              + ", scale "
              + Numbers.rounded(
                  bayes.at("/parameters/scale/monte_carlo_errors/estimate").asDouble(), 2)
              + ".");
    }
  }

  private static String hyperparameter(JsonNode literal) {
    Interval support = FuzzyNumber.parse(literal.asText()).cut(0);
    return support.width() == 0 ? Numbers.rounded(support.lower(), 4) : literal.asText();
  }
}
