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
import org.fuzzylife.analysis.Result;
import org.fuzzylife.analysis.result.Basis;
import org.fuzzylife.analysis.result.BayesResult;
import org.fuzzylife.analysis.result.Effects;
import org.fuzzylife.analysis.result.Estimates;
import org.fuzzylife.analysis.result.Fitted;
import org.fuzzylife.analysis.result.PosteriorDetails;
import org.fuzzylife.analysis.result.Quantity;
import org.fuzzylife.analysis.result.Wording;
import org.fuzzylife.fuzzy.FuzzyNumber;
import org.fuzzylife.fuzzy.Interval;
import org.fuzzylife.model.Domain;
import org.fuzzylife.model.LifeModel;
import org.fuzzylife.numeric.Numbers;
import org.jspecify.annotations.Nullable;

/** Lays out the estimates: the fit and the posterior side by side. */
final class FitPage {
  static final String TERMS =
      "B10 life: the age by which 10% fail. MTTF: the mean life. R(t): the share that survives to"
          + " t.";

  private FitPage() {}

  static void add(Page page, Result result, Fitted first) {
    boolean compared = result.comparison().isPresent();
    // The comparison table shows the reliabilities of an analysis, unless they were asked for.
    Basis basis = result.basis();
    if (!basis.where().isEmpty()) {
      page.gap();
      page.say(
          "The next table is for "
              + basis.where()
              + (result.effects(Effects.Of.FIT).or(() -> result.effects(Effects.Of.BAYES)).stream()
                      .allMatch(effects -> effects.conditions().isEmpty())
                  ? "; choose others with --given."
                  : "."));
    }
    addTable(
        page,
        basis,
        Stream.<Fitted>concat(result.fitResult().stream(), result.bayesResult().stream()).toList(),
        !compared || result.timesWereChosen());
    page.explain(TERMS);
    result
        .fit()
        .filter(fit -> !compared && !first.isBoundOnly())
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
          named(fuzzy.estimates(), basis),
          Double.NaN,
          fuzzy.isBoundOnly());
    }
    if (!compared && result.tests().isEmpty()) {
      addTriangles(page, fuzzy.estimates());
    }
  }

  static Map<String, Quantity> named(Estimates estimates, Basis basis) {
    Map<String, Quantity> quantities = new LinkedHashMap<>();
    estimates
        .parameters()
        .forEach((name, quantity) -> quantities.put(parameterName(name, basis), quantity));
    estimates
        .lives()
        .forEach(
            life -> quantities.put(basis.heading(Wording.lifeName(life.at())), life.quantity()));
    quantities.put(basis.heading("MTTF"), estimates.mttf());
    estimates
        .reliability()
        .forEach(row -> quantities.put(reliabilityName(row, basis), row.quantity()));
    return quantities;
  }

  static String parameterName(String name, Basis basis) {
    return LifeModel.domainOf(name) == Domain.SCALE ? basis.heading(name) : name;
  }

  static String reliabilityName(Quantity.At row, Basis basis) {
    return "R(" + basis.age(Wording.exact(row.at())) + ")";
  }

  private static void addTable(
      Page page, Basis basis, List<Fitted> methods, boolean withReliability) {
    Estimates first = methods.get(0).estimates();
    List<String> heading =
        new ArrayList<>(List.of(Wording.capital(methods.get(0).lifeModel().title())));
    for (Fitted method : methods) {
      heading.add(method.methodName());
      heading.add(
          method.isBoundOnly()
              ? Wording.percent(method.level()) + " bound"
              : Wording.intervalName(method.estimates().mttf(), method.level()));
    }
    List<List<String>> rows = page.table(heading);
    first
        .parameters()
        .keySet()
        .forEach(
            name ->
                rows.add(
                    row(
                        parameterName(name, basis),
                        true,
                        methods,
                        own -> own.parameters().get(name))));
    IntStream.range(0, first.lives().size())
        .forEach(
            i ->
                rows.add(
                    row(
                        basis.heading(Wording.lifeName(first.lives().get(i).at())),
                        false,
                        methods,
                        own -> own.lives().get(i).quantity())));
    rows.add(row(basis.heading("MTTF"), false, methods, Estimates::mttf));
    IntStream.range(0, withReliability ? first.reliability().size() : 0)
        .forEach(
            i ->
                rows.add(
                    row(
                        reliabilityName(first.reliability().get(i), basis),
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
        cells.add(method.isBoundOnly() ? "-" : Wording.cell(quantity));
        cells.add(Wording.interval(quantity, quantity.surest()));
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
            + Stream.concat(
                    bayes.priors().stream().map(FitPage::prior),
                    bayes.posterior().weakPriors().entrySet().stream()
                        .map(one -> one.getKey() + " " + one.getValue()))
                .collect(Collectors.joining("; "))
            + bayes.posterior().settings().coefficientPriors().entrySet().stream()
                .map(
                    one ->
                        "; "
                            + one.getKey()
                            + " normal, 95% within "
                            + Wording.interval(one.getValue()))
                .collect(Collectors.joining())
            + ". "
            + (loss.equals("squared") ? "Posterior means" : "Estimates under " + loss + " loss")
            + (named(bayes.estimates(), Basis.NONE).values().stream().anyMatch(Quantity::isMedian)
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
