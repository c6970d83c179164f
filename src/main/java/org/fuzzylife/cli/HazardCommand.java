package org.fuzzylife.cli;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.List;
import org.fuzzylife.InputException;
import org.fuzzylife.fuzzy.FuzzyNumber;
import org.fuzzylife.ingest.layout.Curve;
import org.fuzzylife.numeric.Numbers;
import org.fuzzylife.reliability.FailureRate;
import org.fuzzylife.report.Curves;
import org.fuzzylife.report.Json;
import org.fuzzylife.report.PredictionSection;
import org.fuzzylife.report.Query;
import org.fuzzylife.report.RateSection;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
    description = "Fuzzy reliability from a failure rate, with no records.",
    footer = "  fuzzylife hazard --rate 0.0003 --power 1 --initial 'tri(0.99,1,1)' --at 25")
final class HazardCommand extends BaseCommand {
  @Option(
      names = "--rate",
      order = 10,
      paramLabel = "R",
      description = "The failure rate, as any literal.")
  private @Nullable FuzzyNumber rate;

  @Option(
      names = "--power",
      order = 11,
      paramLabel = "P",
      description = "Make the rate R * t^P. Default: 0.")
  private @Nullable Double power;

  @Option(
      names = "--rate-table",
      order = 12,
      paramLabel = "FILE",
      description = "A table of time and rate, joined by straight lines.")
  private @Nullable String table;

  @Option(
      names = "--decimal",
      order = 13,
      paramLabel = "MARK",
      description = "point or comma, where the table's 1,250 could be either.")
  private @Nullable String decimal;

  @Option(
      names = "--initial",
      order = 14,
      paramLabel = "R0",
      description = "The reliability at age 0, as any literal. Default: 1.")
  private FuzzyNumber initial = FuzzyNumber.exact(1);

  @Option(
      names = "--derivative",
      order = 15,
      paramLabel = "KIND",
      description = "generalized (default), or hukuhara, which diverges.")
  private String derivative = "generalized";

  @Option(
      names = "--discrete",
      order = 16,
      description = "Also give the mean in discrete time: the sum of R at 0, 1, 2 and so on.")
  private boolean discrete;

  @Mixin private PredictionOptions derived = new PredictionOptions();
  @Mixin private QueryOptions asked = new QueryOptions();

  @Override
  void compute(ObjectNode document, Run run) {
    String kind =
        Converters.choice(
            "--derivative", derivative.replace("ised", "ized"), "generalized", "hukuhara");
    if (kind.equals("hukuhara") && (derived.isUsed() || discrete)) {
      throw new InputException(
          "--derivative hukuhara gives no valid reliability, so it cannot be used with --system,"
              + " --age, --between or --discrete.");
    }
    Query query = asked.query();
    FailureRate law = law(document, run).withInitial(initial);
    String source =
        (rate == null
                ? "failure rates from " + document.at("/input/file").asText()
                : "failure rate " + rate + (power == null ? "" : " * t^" + Numbers.plain(power)))
            + (initial.equals(FuzzyNumber.exact(1)) ? "" : ", initial reliability " + initial)
            + ", "
            + kind
            + " derivative";
    ObjectNode section =
        derived
            .predict(
                document,
                law.model(),
                source,
                query,
                discrete ? PredictionSection.Style.DISCRETE_RATE : PredictionSection.Style.RATE,
                0.95)
            .put("derivative", kind);
    if (rate != null) {
      RateSection.rate(section, rate);
    }
    if (kind.equals("hukuhara")) {
      RateSection.hukuhara(document, law, query);
    }
    if (run.reports()) {
      run.plot(
          Curves.ofRate(
              kind.equals("hukuhara") ? law : null, derived.applyTo(law.model()), section));
    }
  }

  private FailureRate law(ObjectNode document, Run run) {
    if (table == null && decimal != null) {
      throw new InputException("--decimal says how to read a table, and none was given.");
    }
    if (table == null && rate != null) {
      return FailureRate.powerLaw(rate, power == null ? 0 : power);
    }
    if (table == null || rate != null || power != null) {
      throw new InputException(
          "give either --rate (with --power if it changes with age), or --rate-table.");
    }
    Curve curve =
        Curve.read(
            run.open(table, document),
            List.of("failure_rate"),
            decimal,
            (quantity, before, value) -> FailureRate.checkBounded(value));
    FailureRate law = FailureRate.table(curve.timeArray(), curve.values());
    double left = law.model().reliability(curve.last()).cut(0).upper();
    if (left > 0.001) {
      Json.warn(
          document,
          List.of(
              "The table ends at "
                  + Numbers.plain(curve.last())
                  + ", where R is still up to "
                  + Numbers.rounded(left, 3)
                  + ". The last rate is assumed from there on, and the MTTF rests on that."));
    }
    return law;
  }
}
