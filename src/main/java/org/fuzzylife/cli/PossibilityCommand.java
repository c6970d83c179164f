package org.fuzzylife.cli;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import org.fuzzylife.InputException;
import org.fuzzylife.fuzzy.FuzzyNumber;
import org.fuzzylife.ingest.layout.Curve;
import org.fuzzylife.ingest.table.Source;
import org.fuzzylife.numeric.Numbers;
import org.fuzzylife.reliability.Possibility;
import org.fuzzylife.report.Curves;
import org.fuzzylife.report.PossibilitySection;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    description = "Survival possibility, from a fuzzy failure time or an expert's table.",
    footer = "  fuzzylife possibility --failure-time 'pq(1,2,3,5,6)' --at 1.5,2,2.5")
final class PossibilityCommand extends BaseCommand {
  private static final int USUAL_STEPS = 10;

  @Parameters(
      paramLabel = "FILE",
      arity = "0..1",
      description =
          "A table of time with possibility, failure_rate or survival; - for standard input.")
  private @Nullable String file;

  @Option(
      names = "--failure-time",
      order = 10,
      paramLabel = "T",
      description = "The failure time, as any literal.")
  private @Nullable FuzzyNumber failureTime;

  @Option(names = "--discrete", order = 11, description = "Discrete time; the default for a table.")
  private boolean discrete;

  @Option(
      names = "--continuous",
      order = 12,
      description = "Continuous time; the default for --failure-time.")
  private boolean continuous;

  @Option(
      names = "--decimal",
      order = 13,
      paramLabel = "MARK",
      description = "point or comma, where the table's 1,250 could be either.")
  private @Nullable String decimal;

  @Option(
      names = "--age",
      order = 31,
      paramLabel = "AGE",
      description = "Condition on survival to this age; times then count from it.")
  private @Nullable Double age;

  @Option(
      names = "--at",
      order = 40,
      split = ",",
      paramLabel = "T",
      description =
          "Times to report at. Default: the table's, or ten steps up to the failure time.")
  private List<Double> times = new ArrayList<>();

  @Override
  void compute(ObjectNode document, Run run) {
    if (discrete && continuous) {
      throw new InputException("give either --discrete or --continuous.");
    }
    if (file == null && decimal != null) {
      throw new InputException("--decimal says how to read a table, and none was given.");
    }
    Possibility.Time kind =
        discrete || (file != null && !continuous)
            ? Possibility.Time.DISCRETE
            : Possibility.Time.CONTINUOUS;
    if (file != null && failureTime == null) {
      Source source = run.open(file, document);
      Curve curve =
          Curve.read(
              source,
              List.of("possibility", "failure_rate", "survival"),
              decimal,
              (quantity, before, value) ->
                  Possibility.check(
                      column(quantity),
                      kind,
                      before.isEmpty() ? 1 : exact(before.get(before.size() - 1)),
                      exact(value)));
      Possibility law;
      try {
        law =
            Possibility.of(
                column(curve.quantity()),
                curve.timeArray(),
                curve.values().stream().mapToDouble(PossibilityCommand::exact).toArray(),
                kind);
      } catch (InputException e) {
        throw new InputException(
            source.name() + ", column \"" + curve.quantity() + "\": " + e.getMessage());
      }
      add(document, law, kind, curve.times(), source.name(), run);
    } else if (file == null && failureTime != null) {
      double core = failureTime.cut(1).lower();
      double step = discrete ? Math.max(1, Math.ceil(core / USUAL_STEPS)) : core / USUAL_STEPS;
      add(
          document,
          Possibility.of(failureTime, kind),
          kind,
          IntStream.rangeClosed(0, USUAL_STEPS)
              .mapToObj(i -> rounded(i * step))
              .distinct()
              .toList(),
          "the failure time " + failureTime,
          run);
    } else {
      throw new InputException("give either a table or --failure-time.");
    }
  }

  private void add(
      ObjectNode document,
      Possibility whole,
      Possibility.Time kind,
      List<Double> usual,
      String source,
      Run run) {
    double from = age == null ? 0 : age;
    Possibility law = whole.aged(from);
    List<Double> own =
        usual.stream()
            .filter(time -> time >= from)
            .map(time -> from == 0 ? time : rounded(time - from))
            .toList();
    ObjectNode section =
        PossibilitySection.add(document, law, kind, times.isEmpty() ? own : times, source);
    if (age != null) {
      section.put("age", age);
    }
    if (run.reports()) {
      run.plot(Curves.ofPossibility(law, kind, own));
    }
  }

  private static double rounded(double time) {
    return Double.parseDouble(Numbers.rounded(time, 12));
  }

  private static Possibility.Column column(String quantity) {
    return Possibility.Column.valueOf(quantity.toUpperCase(Locale.ROOT));
  }

  private static double exact(FuzzyNumber value) {
    if (value.cut(0).width() > 0) {
      throw new InputException(
          value
              + " is fuzzy, and this table takes exact numbers; for fuzzy rates use hazard"
              + " --rate-table.");
    }
    return value.cut(1).lower();
  }
}
