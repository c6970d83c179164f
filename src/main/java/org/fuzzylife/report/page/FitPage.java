package org.fuzzylife.report.page;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.fuzzylife.analysis.Finding;
import org.fuzzylife.analysis.Result;
import org.fuzzylife.analysis.result.BayesResult;
import org.fuzzylife.analysis.result.Estimates;
import org.fuzzylife.analysis.result.Fitted;
import org.fuzzylife.analysis.result.PosteriorDetails;
import org.fuzzylife.analysis.result.Quantity;
import org.fuzzylife.analysis.result.Wording;
import org.fuzzylife.fuzzy.FuzzyNumber;
import org.fuzzylife.fuzzy.Interval;
import org.fuzzylife.numeric.Numbers;
import org.jspecify.annotations.Nullable;

/** Lays out the estimates: the fit and the posterior side by side. */
final class FitPage {
  private FitPage() {}

  static void add(Page page, Result result, Fitted first) {
    boolean compared = result.comparison().isPresent();
    // The comparison table shows the reliabilities of an analysis, unless they were asked for.
    addTable(
        page,
        Stream.<Fitted>concat(result.fitResult().stream(), result.bayesResult().stream()).toList(),
        !compared || result.timesWereChosen());
    result
        .fit()
        .filter(fit -> !compared)
        .ifPresent(
            fit ->
                page.say(
                    "Log-likelihood "
                        + Wording.exact(fit.logLikelihood())
                        + ", AIC "
                        + Wording.exact(fit.aic())
                        + ", BIC "
                        + Wording.exact(fit.bic())
                        + "."));
    result.bayesResult().ifPresent(bayes -> bayesNotes(page, bayes));
    page.say(result, Finding.Topic.AGEING);
    Optional<Fitted> overPriors =
        result
            .bayesResult()
            .filter(bayes -> bayes.cutKind() == Fitted.CutKind.PRIOR)
            .map(Fitted.class::cast);
    Fitted fuzzy = overPriors.orElse(first);
    if (overPriors.isPresent() || result.cutsWereChosen()) {
      QuantityTable.add(
          page,
          overPriors.isPresent()
              ? "Bayes over the fuzzy priors"
              : Wording.capital(Wording.name(first.cutKind())) + " cuts",
          named(fuzzy.estimates()),
          Double.NaN);
    }
    if (!compared && result.tests().isEmpty()) {
      addTriangles(page, fuzzy.estimates());
    }
  }

  private static Map<String, Quantity> named(Estimates estimates) {
    Map<String, Quantity> quantities = new LinkedHashMap<>(estimates.parameters());
    estimates.lives().forEach(life -> quantities.put(Wording.lifeName(life.at()), life.quantity()));
    quantities.put("MTTF", estimates.mttf());
    estimates.reliability().forEach(row -> quantities.put(reliabilityName(row), row.quantity()));
    return quantities;
  }

  static String reliabilityName(Quantity.At row) {
    return "R(" + Wording.exact(row.at()) + ")";
  }

  private static void addTable(Page page, List<Fitted> methods, boolean withReliability) {
    Estimates first = methods.get(0).estimates();
    List<String> heading =
        new ArrayList<>(List.of(Wording.capital(methods.get(0).lifeModel().title())));
    for (Fitted method : methods) {
      heading.add(method.methodName());
      heading.add(
          Wording.percent(method.level()) + (method.isBoundOnly() ? " bound" : " interval"));
    }
    List<List<String>> rows = page.table(heading);
    first
        .parameters()
        .keySet()
        .forEach(name -> rows.add(row(name, true, methods, own -> own.parameters().get(name))));
    IntStream.range(0, first.lives().size())
        .forEach(
            i ->
                rows.add(
                    row(
                        Wording.lifeName(first.lives().get(i).at()),
                        false,
                        methods,
                        own -> own.lives().get(i).quantity())));
    rows.add(row("MTTF", false, methods, Estimates::mttf));
    IntStream.range(0, withReliability ? first.reliability().size() : 0)
        .forEach(
            i ->
                rows.add(
                    row(
                        reliabilityName(first.reliability().get(i)),
                        false,
                        methods,
                        own -> own.reliability().get(i).quantity())));
  }

  private static List<String> row(
      String name,
      boolean parameter,
      List<Fitted> methods,
      Function<Estimates, @Nullable Quantity> pick) {
    List<String> cells = new ArrayList<>(List.of(name));
    for (Fitted method : methods) {
      Quantity quantity = pick.apply(method.estimates());
      if (quantity == null) {
        cells.addAll(List.of("-", "-"));
      } else if (parameter && quantity.isFixed()) {
        cells.addAll(List.of(Wording.estimate(quantity), "fixed"));
      } else {
        cells.add(
            method.isBoundOnly()
                ? "-"
                : Wording.estimate(quantity) + (quantity.isMedian() ? "*" : ""));
        cells.add(Wording.interval(quantity.interval()));
      }
    }
    return cells;
  }

  private static void addTriangles(Page page, Estimates estimates) {
    List<String> triangles = new ArrayList<>();
    estimates
        .parameters()
        .forEach(
            (name, quantity) -> {
              Quantity.Shapes shapes = quantity.shapes();
              if (shapes != null && shapes.triangle().get(0) < shapes.triangle().get(2)) {
                triangles.add(
                    name
                        + shapes.triangle().stream()
                            .map(Wording::number)
                            .collect(Collectors.joining(",", " tri(", ")")));
              }
            });
    if (!triangles.isEmpty()) {
      page.say("Nearest triangles: " + String.join(", ", triangles) + ".");
    }
  }

  private static void bayesNotes(Page page, BayesResult bayes) {
    String loss = bayes.posterior().settings().loss().toString();
    page.say(
        "Priors: "
            + bayes.priors().stream().map(FitPage::prior).collect(Collectors.joining("; "))
            + ". "
            + (loss.equals("squared") ? "Posterior means" : "Estimates under " + loss + " loss")
            + (named(bayes.estimates()).values().stream().anyMatch(Quantity::isMedian)
                ? "; * medians, where those do not exist."
                : "."));
    bayes
        .posterior()
        .diagnostics()
        .ifPresent(
            chains ->
                page.say(
                    "MCMC: "
                        + chains.chains()
                        + " chains, "
                        + chains.draws()
                        + " draws, R-hat "
                        + Numbers.rounded(chains.rHat(), 5)
                        + ", bulk ESS "
                        + (long) chains.bulkEss()
                        + ", tail ESS "
                        + (long) chains.tailEss()
                        + ". Monte Carlo error: "
                        + monteCarloErrors(bayes.estimates())
                        + "."));
  }

  private static String monteCarloErrors(Estimates estimates) {
    List<String> errors = new ArrayList<>();
    estimates
        .parameters()
        .forEach(
            (name, quantity) ->
                errors.add(
                    name
                        + " "
                        + Numbers.rounded(
                            Optional.ofNullable(quantity.posterior())
                                .map(PosteriorDetails::errors)
                                .map(PosteriorDetails.MonteCarloErrors::estimate)
                                .filter(Double::isFinite)
                                .orElse(0.0),
                            2)));
    return String.join(", ", errors);
  }

  private static String prior(BayesResult.Prior prior) {
    return prior.parameter()
        + " Gamma("
        + hyperparameter(prior.gamma().first())
        + ", "
        + hyperparameter(prior.gamma().second())
        + ")"
        + prior.range().map(range -> ", 95% within " + Wording.interval(range)).orElse("");
  }

  private static String hyperparameter(FuzzyNumber number) {
    Interval support = number.cut(0);
    return support.width() == 0 ? Numbers.rounded(support.lower(), 4) : number.toString();
  }
}
