package org.fuzzylife.report.fields;

import java.util.List;
import java.util.Optional;
import org.fuzzylife.Internal;
import org.fuzzylife.analysis.Finding;
import org.fuzzylife.analysis.Result;
import org.fuzzylife.analysis.Study;
import org.fuzzylife.analysis.StudyResult;
import org.fuzzylife.analysis.result.Basis;
import org.fuzzylife.analysis.result.Census;
import org.fuzzylife.analysis.result.Effects;
import org.fuzzylife.analysis.result.Provenance;
import org.fuzzylife.analysis.result.Wording;
import org.fuzzylife.ingest.Reading;
import org.fuzzylife.ingest.layout.Records;

/** Names the fields of a whole result, as the schema lists them. */
@Internal
public final class Document {
  /** The value of {@code format} in every document. */
  public static final String FORMAT = "fuzzylife/1";

  private final Fields out;
  private final FitFields fits;
  private final ModelFields models;
  private final EffectFields effects;

  /** A document that goes to these fields. */
  public Document(Fields out) {
    this.out = out;
    fits = new FitFields(out);
    models = new ModelFields(out);
    effects = new EffectFields(out);
  }

  /** Writes a result, and how it came about. */
  public void write(Result result, Provenance run) {
    out.text("format", FORMAT);
    out.text("version", run.version());
    out.text("command", run.command());
    out.object("options", () -> run.options().forEach(out::text));
    out.count("seed", run.seed());
    Provenance.Input input = run.input();
    if (input != null) {
      out.object(
          "input",
          () -> {
            out.text("file", input.file());
            out.text("sha256", input.sha256());
            result.reading().ifPresent(reading -> out.object("reading", () -> reading(reading)));
          });
    }
    result
        .grouping()
        .ifPresent(
            grouping ->
                out.object(
                    "grouping",
                    () -> {
                      out.text("column", grouping.column());
                      out.flag("failure_modes", grouping.failureModes());
                    }));
    result.census().ifPresent(census -> data(census, result.basis()));
    if (result.grouping().isPresent()) {
      out.groups(result.groups(), this::part);
    }
    sections(result);
    // Warnings go last, where a reader of the file ends up.
    out.texts("warnings", result.warnings());
  }

  /** Writes the result of one sample, for a model file. */
  public void write(Result result) {
    out.text("format", FORMAT);
    part(result);
  }

  /**
   * One sample's result. Its warnings come before a fit, and after anything else that can raise
   * some.
   */
  private void part(Result result) {
    result.census().ifPresent(census -> data(census, result.basis()));
    result.error().ifPresent(why -> out.text("error", why));
    boolean fitted = result.fit().isPresent();
    if (fitted) {
      out.texts("warnings", result.warnings());
    }
    sections(result);
    boolean tested = !result.ranked().isEmpty() && result.ranked().get(0).tests() != null;
    if (!fitted && (tested || result.posterior().isPresent() || !result.warnings().isEmpty())) {
      out.texts("warnings", result.warnings());
    }
  }

  private void finding(Finding finding) {
    out.text("code", finding.code());
    out.text("topic", Wording.name(finding.topic()));
    out.text("text", finding.text());
    if (!finding.numbers().isEmpty()) {
      out.object("numbers", () -> finding.numbers().forEach(out::number));
    }
  }

  private void sections(Result result) {
    out.rows(
        "findings",
        result.findings(),
        finding -> new Fields.Row("", List.of(finding.code()), null),
        this::finding);
    result
        .fitResult()
        .ifPresent(
            fit ->
                out.object(
                    "fit",
                    () -> {
                      fits.fit(fit);
                      result.effects(Effects.Of.FIT).ifPresent(effects::effects);
                    }));
    result
        .bayesResult()
        .ifPresent(
            bayes ->
                out.object(
                    "bayes",
                    () -> {
                      fits.bayes(bayes);
                      result.effects(Effects.Of.BAYES).ifPresent(effects::effects);
                    }));
    if (!result.ratioTests().isEmpty()) {
      effects.tests(result.ratioTests());
    }
    result.testsResult().ifPresent(fits::tests);
    if (!result.ranked().isEmpty()) {
      fits.ranking("ranking", result.ranked());
    }
    if (result.models().size() > result.ranked().size()) {
      fits.ranking("models", result.models());
    }
    result
        .partsTest()
        .ifPresent(
            test ->
                out.object(
                    "second_part",
                    () -> {
                      out.number("statistic", test.statistic());
                      out.number("p_value", test.pValue());
                      out.count("replicates", test.replicates());
                      out.flag("needed", test.needed());
                    }));
    result.comparisonTable().ifPresent(fits::comparison);
    if (!result.omitted().isEmpty()) {
      out.object("omitted", () -> result.omitted().forEach(out::text));
    }
    result
        .prediction()
        .ifPresent(
            prediction ->
                out.object(
                    "prediction",
                    () -> {
                      models.prediction(prediction);
                      result.effects(Effects.Of.PREDICTION).ifPresent(effects::effects);
                      result.rate().ifPresent(models::rate);
                    }));
    result.possibility().ifPresent(law -> out.object("possibility", () -> models.possibility(law)));
    result
        .plan()
        .ifPresent(
            plan ->
                out.object(
                    "plan",
                    () -> {
                      models.plan(plan, result);
                      result.effects(Effects.Of.PREDICTION).ifPresent(effects::effects);
                    }));
    result
        .repairs()
        .ifPresent(
            repairs -> out.object("repairs", () -> new FieldRecordFields(out).repairs(repairs)));
    result
        .returns()
        .ifPresent(
            returns -> out.object("warranty", () -> new FieldRecordFields(out).warranty(returns)));
    result.study().ifPresent(this::study);
  }

  private void reading(Reading reading) {
    Records details = reading.details();
    out.text("summary", reading.summary());
    out.object("columns", () -> details.columns().forEach(out::text));
    out.texts("ignored_columns", details.ignored());
    out.texts("failure_codes", details.failureCodes());
    out.object(
        "rows",
        () -> {
          details.kinds().forEach((kind, count) -> out.count(kind.replace('-', '_'), count));
          out.count("skipped", details.skipped());
        });
  }

  private void data(Census census, Basis basis) {
    out.object(
        "data",
        () -> {
          out.count("records", census.sample().size());
          out.count("units", census.units());
          out.count("failures", census.failures());
          out.count("suspensions", census.suspensions());
          if (!basis.unit().isEmpty()) {
            out.text("unit", basis.unit());
          }
          out.number("oldest_age", basis.oldestAge());
          Optional.ofNullable(census.running()).ifPresent(out::running);
        });
  }

  private void study(StudyResult result) {
    Study study = result.study();
    out.object(
        "study_settings",
        () -> {
          out.number("shape", study.truth().shape());
          out.number("scale", result.scale());
          out.number("time", study.time());
          out.number("level", study.bayes().level());
          out.count("replicates", study.replicates());
          out.text("shape_prior", study.bayes().shapePrior().toString());
          out.text("rate_prior", study.bayes().ratePrior().toString());
          out.text("loss", study.bayes().loss().toString());
        });
    out.rows(
        "study",
        result.rows(),
        row ->
            new Fields.Row(
                row.name(),
                List.of(row.result().method(), row.result().quantity()),
                row.design().size()),
        this::studyRow);
  }

  private void studyRow(StudyResult.Row row) {
    Study.Result result = row.result();
    out.text("design", row.name());
    out.index("size", row.design().size());
    out.number("censoring", row.design().censoring());
    out.text("partition", row.partition());
    out.text("method", result.method());
    out.text("quantity", result.quantity());
    out.number("truth", result.truth());
    figure("bias", result.bias());
    figure("mse", result.mse());
    figure("coverage", result.coverage());
    figure("width", result.width());
    out.count("no_estimate", result.noEstimate());
  }

  private void figure(String name, Study.Figure figure) {
    out.number(name, figure.value());
    out.number(name + "_error", figure.error());
  }
}
