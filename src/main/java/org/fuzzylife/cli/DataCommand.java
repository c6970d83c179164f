package org.fuzzylife.cli;

import com.fasterxml.jackson.databind.node.ObjectNode;
import org.fuzzylife.Progress;
import org.fuzzylife.data.Sample;
import org.fuzzylife.ingest.Samples;
import org.fuzzylife.reliability.Estimate;
import org.fuzzylife.report.FitSections;
import org.fuzzylife.report.Query;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** A command that works on a file of records. */
abstract class DataCommand extends BaseCommand {
  /** The work on one sample. */
  interface Job {
    void run(Sample sample, ObjectNode target, Progress progress);
  }

  @Parameters(paramLabel = "FILE", description = "The records; - for standard input.")
  private String file = "";

  @Option(
      names = "--level",
      order = 43,
      paramLabel = "L",
      description = "Level of the intervals, and 1 - L of the tests. Default: 0.95.")
  private double level = 0.95;

  /** Checks the options, and returns the work to do on each sample. */
  abstract Job job(double intervalLevel, Run run);

  @Override
  final void compute(ObjectNode document, Run run) {
    Job job = job(Estimate.checkLevel(level), run);
    Sample sample = Samples.read(run.open(file, document));
    FitSections.data(document, sample, Query.defaults());
    job.run(sample, document, run);
  }
}
