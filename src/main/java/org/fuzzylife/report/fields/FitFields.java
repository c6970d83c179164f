package org.fuzzylife.report.fields;

import java.util.List;
import java.util.Optional;
import org.fuzzylife.analysis.ComparisonTable;
import org.fuzzylife.analysis.result.BayesResult;
import org.fuzzylife.analysis.result.Estimates;
import org.fuzzylife.analysis.result.FitResult;
import org.fuzzylife.analysis.result.Ranked;
import org.fuzzylife.analysis.result.TestsResult;
import org.fuzzylife.analysis.result.Wording;
import org.fuzzylife.bayes.Diagnostics;
import org.fuzzylife.gof.Empirical;
import org.fuzzylife.gof.Tests;
import org.fuzzylife.mle.Fit;

/**
 * Names the fields of what comes from records: the fit, the posterior, the tests and their
 * comparison.
 */
final class FitFields {
  private final Fields out;
  private final QuantityFields quantities;

  FitFields(Fields out) {
    this.out = out;
    quantities = new QuantityFields(out);
  }

  void fit(FitResult result) {
    Fit fit = result.fit();
    out.text("distribution", fit.lifeModel().key());
    out.text("method", fit.method());
    out.number("level", fit.level());
    out.number("log_likelihood", fit.logLikelihood());
    out.number("aic", fit.aic());
    out.number("bic", fit.bic());
    out.texts("estimated", fit.estimatedParameters());
    out.text("cut_kind", Wording.name(result.cutKind()));
    estimates(result.estimates());
    if (!result.covariance().isEmpty()) {
      out.matrix("covariance", result.covariance());
    }
    if (result.saved() != null && !result.hasCalibratedCuts()) {
      Optional.ofNullable(result.calibrated())
          .ifPresent(model -> out.model("calibrated_model", model));
    }
    Optional.ofNullable(result.saved()).ifPresent(model -> out.model("model", model));
  }

  void bayes(BayesResult result) {
    Optional<Diagnostics> diagnostics = result.posterior().diagnostics();
    out.text("distribution", result.lifeModel().key());
    out.text("engine", diagnostics.isPresent() ? "mcmc" : "quadrature");
    out.text("cut_kind", Wording.name(result.cutKind()));
    out.number("level", result.level());
    out.text("loss", result.posterior().settings().loss().toString());
    out.object("priors", () -> result.priors().forEach(this::prior));
    if (result.posterior().hasWeakPriors()) {
      out.object("weak_priors", () -> result.posterior().weakPriors().forEach(out::text));
    }
    estimates(result.estimates());
    diagnostics.ifPresent(this::diagnostics);
    if (result.saved() != null) {
      Optional.ofNullable(result.calibrated())
          .ifPresent(model -> out.model("calibrated_model", model));
    }
    Optional.ofNullable(result.saved()).ifPresent(model -> out.model("model", model));
  }

  private void prior(BayesResult.Prior prior) {
    out.object(
        prior.parameter(),
        () -> {
          out.text("first", prior.gamma().first().toString());
          out.text("second", prior.gamma().second().toString());
          out.interval("interval", prior.range().orElse(null));
        });
  }

  private void diagnostics(Diagnostics found) {
    out.object(
        "diagnostics",
        () -> {
          out.count("chains", found.chains());
          out.count("draws", found.draws());
          out.number("r_hat", found.rHat());
          out.number("ess_bulk", found.bulkEss());
          out.number("ess_tail", found.tailEss());
        });
  }

  private void estimates(Estimates estimates) {
    out.object("parameters", () -> estimates.parameters().forEach(quantities::named));
    quantities.named("mttf", estimates.mttf());
    quantities.list("lives", "fraction", estimates.lives());
    quantities.list("reliability", "time", estimates.reliability());
  }

  void tests(TestsResult result) {
    Tests tests = result.tests();
    TestsResult.Test chiSquare = result.chiSquare();
    out.object(
        "gof",
        () -> {
          out.text("distribution", tests.fit().lifeModel().key());
          out.object("ks", () -> test(result.ks()));
          out.object("ad", () -> test(result.ad()));
          if (chiSquare != null) {
            out.object(
                "chi_square",
                () -> {
                  test(chiSquare);
                  out.count("bins", tests.bins());
                });
          }
          out.number("significance", result.significance());
          out.flag("rejected", result.rejected());
          out.count("replicates", tests.bootstrap().replicates());
          out.count("failed_replicates", tests.failedReplicates());
          out.count("replicate_units", tests.bootstrap().units());
          out.text("scheme", tests.bootstrap().scheme());
        });
  }

  private void test(TestsResult.Test test) {
    out.number("statistic", test.statistic());
    out.number("p_value", test.pValue());
    out.number("p_value_error", test.pValueError());
    out.number("p_value_known_parameters", test.textbook());
  }

  void ranking(String key, List<Ranked> ranking) {
    out.rows(
        key,
        ranking,
        entry -> new Fields.Row("", List.of(entry.model().key()), null),
        this::ranked);
  }

  private void ranked(Ranked entry) {
    out.text("distribution", entry.model().key());
    Ranked.Score score = entry.score();
    if (score != null) {
      out.number("log_likelihood", score.logLikelihood());
      out.number("aic", score.aic());
      out.number("bic", score.bic());
      out.number("delta_aic", score.aboveBest());
      estimates(score.estimates());
    }
    Optional.ofNullable(entry.tests()).ifPresent(this::tests);
    if (!entry.reason().isEmpty()) {
      out.text(score == null ? "error" : "gof_error", entry.reason());
    }
  }

  void comparison(ComparisonTable table) {
    out.rowsAt("comparison", "time", table.rows(), row -> row.line().time(), this::compared);
    Empirical empirical = table.comparison().empirical();
    out.object(
        "comparison_summary",
        () -> {
          out.text("empirical_method", empirical.method());
          out.number("conditional_on", empirical.conditionalOn());
          out.number("rms_mle", table.rmsMle());
          out.number("rms_bayes", table.rmsBayes());
        });
    ComparisonTable.OnRamp onRamp = table.onRamp();
    if (onRamp != null) {
      out.object(
          "fuzzy_reliability",
          () -> {
            out.numbers("ramp", List.of(onRamp.ramp().from(), onRamp.ramp().to()));
            out.object("mle", () -> ramp(onRamp.mle()));
            Optional.ofNullable(onRamp.bayes())
                .ifPresent(bayes -> out.object("bayes", () -> ramp(bayes)));
          });
    }
  }

  private void compared(ComparisonTable.Row row) {
    out.number("empirical", row.line().empirical());
    out.interval("empirical_interval", row.limits().orElse(null));
    if (!row.cuts().isEmpty()) {
      out.cuts("empirical_cuts", row.cuts());
    }
    out.number("mle", row.line().mle());
    out.number("bayes", row.line().bayes());
    out.number("membership", row.membership());
  }

  private void ramp(ComparisonTable.RampValues values) {
    out.number("reliability", values.reliability());
    out.levels(
        "by_alpha",
        values.levels(),
        ComparisonTable.RampLevel::alpha,
        level -> {
          out.number("time", level.time());
          out.number("probability", level.probability());
          out.number("weighted_probability", level.weighted());
        });
  }
}
