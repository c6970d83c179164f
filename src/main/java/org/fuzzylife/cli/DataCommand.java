package org.fuzzylife.cli;

import com.fasterxml.jackson.databind.node.ObjectNode;
import org.fuzzylife.ingest.Reading;
import org.fuzzylife.reliability.Estimate;
import org.fuzzylife.report.Curves;
import org.fuzzylife.report.Query;
import org.fuzzylife.report.SavedModel;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** A command that works on a file of records. */
abstract class DataCommand extends BaseCommand {
  @Parameters(
      paramLabel = "FILE",
      description = "The records, as text or .xlsx; - for standard input.")
  private String file = "";

  @Option(
      names = "--level",
      order = 43,
      paramLabel = "L",
      description = "Level of the intervals, and 1 - L of the tests. Default: 0.95.")
  private double level = 0.95;

  @Mixin private QueryOptions asked = new QueryOptions();
  @Mixin private InputOptions input = new InputOptions();

  /** Checks the options, and returns the work to do on each sample. */
  abstract Job job(double intervalLevel, Query query, Run run);

  @Override
  final void compute(ObjectNode document, Run run) {
    Query query = asked.query();
    Job job = job(Estimate.checkLevel(level), query, run);
    Reading reading = input.read(run.open(file, document), document, run);
    job.runOn(reading, document, query.orTimesOf(reading.sample()), run);
    if (run.reports() && document.has("prediction")) {
      run.plot(
          Curves.ofModel(SavedModel.combined(document).model(), document.get("prediction"), false));
    }
  }
}
