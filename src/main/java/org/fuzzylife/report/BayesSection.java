package org.fuzzylife.report;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.List;
import java.util.Map;
import org.fuzzylife.Internal;
import org.fuzzylife.NoEstimateException;
import org.fuzzylife.bayes.Bayes;
import org.fuzzylife.bayes.Draws;
import org.fuzzylife.bayes.GammaPrior;
import org.fuzzylife.bayes.Loss;
import org.fuzzylife.bayes.Posterior;
import org.fuzzylife.bayes.Summary;
import org.fuzzylife.distribution.Distribution;
import org.fuzzylife.numeric.Numbers;
import org.fuzzylife.reliability.Estimate;
import org.fuzzylife.reliability.Measure;

/** Writes {@code bayes}, and the file of draws. */
@Internal
public final class BayesSection {
  /**
   * With fuzzy priors every cut costs a posterior, so the nearest shapes are fitted to this many
   * steps of level.
   */
  private static final int COARSE_LEVELS = 10;

  private BayesSection() {}

  /** Adds the section. */
  public static void add(ObjectNode document, Posterior posterior, Query query) {
    Bayes settings = posterior.settings();
    ObjectNode section =
        document
            .putObject("bayes")
            .put("engine", posterior.diagnostics().isPresent() ? "mcmc" : "quadrature")
            .put("cut_kind", posterior.hasFuzzyPriors() ? "prior" : "credible")
            .put("level", settings.level())
            .put("loss", settings.loss().toString());
    ObjectNode priors = section.putObject("priors");
    if (Double.isNaN(settings.shape())) {
      prior(priors.putObject("shape"), settings.shapePrior());
    }
    prior(priors.putObject("rate"), settings.ratePrior());
    Quantities.ofFit(section, posterior.lifeModel(), query)
        .fill(measure -> summary(posterior, measure, query));
    posterior
        .diagnostics()
        .ifPresent(
            found -> {
              ObjectNode node =
                  section
                      .putObject("diagnostics")
                      .put("chains", found.chains())
                      .put("draws", found.draws());
              Json.put(
                  Json.put(Json.put(node, "r_hat", found.rHat()), "ess_bulk", found.bulkEss()),
                  "ess_tail",
                  found.tailEss());
            });
    Json.warn(document, posterior.warnings());
    if (query.saved()) {
      try {
        section.set("model", ModelJson.write(posterior.model().uncertainty()));
      } catch (NoEstimateException e) {
        Json.warn(document, List.of("No model is saved for predict. " + e.getMessage()));
      }
    }
  }

  private static void prior(ObjectNode node, GammaPrior prior) {
    node.put("first", prior.first().toString()).put("second", prior.second().toString());
    prior.range().ifPresent(range -> node.set("interval", Json.interval(range)));
  }

  private static ObjectNode summary(Posterior posterior, Measure measure, Query query) {
    Summary summary = posterior.summary(measure);
    Estimate estimate = summary.estimate();
    ObjectNode node = Json.quantity(estimate, query);
    Json.nearestShapes(
        node,
        measure,
        posterior.hasFuzzyPriors()
            ? estimate.fuzzy().straightened(COARSE_LEVELS)
            : estimate.fuzzy(),
        query);
    if (posterior.hasFuzzyPriors()) {
      node.set("credible_cuts", Json.cuts(summary.credibleCuts(), query.alphas()));
    }
    Loss loss = posterior.settings().loss();
    node.put("estimator", summary.whyMissing(loss).isPresent() ? "median" : loss.toString());
    Json.put(node, "median", summary.median());
    for (Map.Entry<String, Loss> named :
        List.of(
            Map.entry("mean", Loss.squaredError()),
            Map.entry("precautionary", Loss.precautionary()),
            Map.entry("loss", loss))) {
      summary
          .whyMissing(named.getValue())
          .ifPresent(why -> node.withObjectProperty("missing").put(named.getKey(), why));
    }
    Json.put(node, "mean", summary.under(Loss.squaredError()));
    Json.put(node, "precautionary", summary.under(Loss.precautionary()));
    if (posterior.diagnostics().isPresent()) {
      double tail = (1 - posterior.settings().level()) / 2;
      ObjectNode errors =
          Json.put(node.putObject("monte_carlo_errors"), "estimate", summary.monteCarloError());
      Json.put(errors, "median", summary.monteCarloErrorAt(0.5))
          .set(
              "interval",
              Json.numbers(summary.monteCarloErrorAt(tail), summary.monteCarloErrorAt(1 - tail)));
    }
    return node;
  }

  /** The draws as a table that R's posterior package reads. */
  public static String csv(Draws draws) {
    StringBuilder text = new StringBuilder(".chain,.iteration,.draw,shape,scale,rate\n");
    for (int i = 0; i < draws.size(); i++) {
      Distribution draw = (Distribution) draws.get(i);
      text.append(i / draws.length() + 1)
          .append(',')
          .append(i % draws.length() + 1)
          .append(',')
          .append(i + 1);
      for (double value :
          new double[] {draw.shape(), draw.scale(), Math.exp(-draw.shape() * draw.logScale())}) {
        text.append(',').append(Double.isInfinite(value) ? "Inf" : Numbers.plain(value));
      }
      text.append('\n');
    }
    return text.toString();
  }
}
