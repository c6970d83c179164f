package org.fuzzylife.report;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.math.BigDecimal;
import java.util.List;
import java.util.stream.IntStream;
import org.fuzzylife.Internal;
import org.fuzzylife.data.Sample;
import org.fuzzylife.gof.TestResult;
import org.fuzzylife.gof.Tests;
import org.fuzzylife.ingest.Reading;
import org.fuzzylife.mle.Fit;
import org.fuzzylife.model.LifeModel;
import org.fuzzylife.region.ExtensionRegions;
import org.fuzzylife.region.KnownLifetime;
import org.fuzzylife.reliability.Estimate;
import org.fuzzylife.reliability.Fleet;
import org.fuzzylife.reliability.Measure;

/** Writes the sections that come from a sample and its pipelines. */
@Internal
public final class FitSections {
  /** The value of {@code format} in every document. */
  public static final String FORMAT = "fuzzylife/1";

  private FitSections() {}

  /** Adds {@code input.reading}. */
  public static void reading(ObjectNode document, Reading reading) {
    ObjectNode node =
        document.withObjectProperty("input").putObject("reading").put("summary", reading.summary());
    reading.details().columns().forEach(node.putObject("columns")::put);
    reading.details().ignored().forEach(node.putArray("ignored_columns")::add);
    reading.details().failureCodes().forEach(node.putArray("failure_codes")::add);
    ObjectNode kinds = node.putObject("rows");
    reading.details().kinds().forEach((kind, count) -> kinds.put(kind.replace('-', '_'), count));
    kinds.put("skipped", reading.details().skipped());
    Json.warn(document, reading.warnings());
  }

  /** Adds {@code data}. */
  public static void data(ObjectNode document, Sample sample, Query query) {
    ObjectNode data =
        document
            .putObject("data")
            .put("records", sample.size())
            .put("units", sample.units())
            .put("failures", sample.failures())
            .put("suspensions", sample.suspensions());
    if (query.saved()) {
      Fleet fleet = Fleet.of(sample);
      double[] ages = fleet.ages();
      double[] counts = fleet.counts();
      ArrayNode running = data.putArray("running");
      IntStream.range(0, ages.length).forEach(i -> running.add(Json.numbers(ages[i], counts[i])));
    }
  }

  /** Adds {@code fit}. */
  public static void fit(ObjectNode document, Fit fit, Query query) {
    LifeModel family = fit.lifeModel();
    // This also builds the regions, before the quantities are shared out among threads.
    Json.warn(document, fit.warnings());
    ObjectNode section =
        document
            .putObject("fit")
            .put("distribution", family.key())
            .put("method", fit.method())
            .put("level", fit.level());
    Json.put(section, "log_likelihood", fit.logLikelihood());
    Json.put(section, "aic", fit.aic());
    Json.put(section, "bic", fit.bic());
    List<String> estimated = fit.estimatedParameters();
    estimated.forEach(section.putArray("estimated")::add);
    section.put(
        "cut_kind",
        fit.model().uncertainty() instanceof ExtensionRegions
            ? "extension"
            : fit.model().uncertainty() instanceof KnownLifetime ? "none" : "confidence");
    Quantities.ofFit(section, family, query)
        .fill(
            measure -> {
              Estimate estimate = fit.estimate(measure);
              return Json.nearestShapes(
                  Json.quantity(estimate, query), measure, estimate.fuzzy(), query);
            });
    List<Measure> measures = estimated.stream().map(Measure::parameter).toList();
    if (!measures.isEmpty() && !Double.isNaN(fit.covariance(measures.get(0), measures.get(0)))) {
      ArrayNode rows = section.putArray("covariance");
      measures.forEach(
          one ->
              rows.add(
                  Json.numbers(
                      measures.stream()
                          .mapToDouble(other -> fit.covariance(one, other))
                          .toArray())));
    }
    if (query.saved()) {
      section.set("model", ModelJson.write(fit.model().uncertainty()));
    }
  }

  /** Adds {@code gof}. */
  public static void gof(ObjectNode document, Tests tests) {
    document.set("gof", tests(tests));
    Json.warn(document, tests.warnings());
  }

  static ObjectNode tests(Tests tests) {
    double significance =
        BigDecimal.ONE.subtract(BigDecimal.valueOf(tests.fit().level())).doubleValue();
    ObjectNode section = Json.object().put("distribution", tests.fit().lifeModel().key());
    section.set("ks", test(tests.ks()));
    section.set("ad", test(tests.ad()));
    tests
        .chiSquare()
        .ifPresent(result -> section.set("chi_square", test(result).put("bins", tests.bins())));
    Tests.Bootstrap bootstrap = tests.bootstrap();
    return section
        .put("significance", significance)
        .put("rejected", tests.rejects(significance))
        .put("replicates", bootstrap.replicates())
        .put("failed_replicates", tests.failedReplicates())
        .put("replicate_units", bootstrap.units())
        .put("scheme", bootstrap.scheme());
  }

  private static ObjectNode test(TestResult result) {
    ObjectNode node =
        Json.put(Json.object(), "statistic", result.statistic())
            .put("p_value", result.pValue())
            .put("p_value_error", result.monteCarloError());
    Json.put(node, "p_value_known_parameters", result.pValueKnownParameters());
    return node;
  }
}
