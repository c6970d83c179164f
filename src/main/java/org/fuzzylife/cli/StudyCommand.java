package org.fuzzylife.cli;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.fuzzylife.InputException;
import org.fuzzylife.analysis.Design;
import org.fuzzylife.analysis.Study;
import org.fuzzylife.data.Partition;
import org.fuzzylife.distribution.Distribution;
import org.fuzzylife.distribution.Family;
import org.fuzzylife.fuzzy.Literals;
import org.fuzzylife.numeric.Numbers;
import org.fuzzylife.report.StudySection;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
    description = "Compare the MLE and Bayes on samples simulated from a known Weibull.",
    footer =
        "  fuzzylife study --shape 2 --scale 1000 --sizes 10,30 --censoring 0.3 --replicates 200")
final class StudyCommand extends BaseCommand {
  private static final int MAX_PEAKS = 10_000;

  /** An even partition ends at the age by which this share has failed. */
  private static final double LAST_PEAK = 0.99;

  @Option(
      names = "--shape",
      order = 10,
      paramLabel = "K",
      description = "The true shape. Default: 2.")
  private double shape = 2;

  @Option(
      names = "--scale",
      order = 11,
      paramLabel = "S",
      description = "The true scale. Default: 1.")
  private double scale = 1;

  @Option(
      names = "--sizes",
      order = 12,
      split = ",",
      paramLabel = "N",
      description = "Sample sizes. Default: 10,30,100.")
  private List<Integer> sizes = new ArrayList<>(List.of(10, 30, 100));

  @Option(
      names = "--replicates",
      order = 13,
      paramLabel = "N",
      description = "Samples of each size. Default: 1000.")
  private int replicates = 1000;

  @Option(
      names = "--censoring",
      order = 14,
      split = ",",
      paramLabel = "P",
      description = "Shares of units suspended at random ages. Default: 0.")
  private List<Double> censoring = new ArrayList<>(List.of(0.0));

  @Option(
      names = "--partition",
      order = 15,
      paramLabel = "N|T1,T2,...",
      description =
          "Report times as one of N evenly spaced triangles, or of those with these peaks; 0"
              + " (default) for exact times. May be repeated.")
  private List<String> partitions = new ArrayList<>(List.of("0"));

  @Mixin private PriorOptions priors = new PriorOptions();

  @Option(
      names = "--at",
      order = 40,
      paramLabel = "T",
      description = "The age at which reliability is estimated. Default: the median life, rounded.")
  private @Nullable Double time;

  @Option(
      names = "--level",
      order = 43,
      paramLabel = "L",
      description = "Level of the intervals. Default: 0.95.")
  private double level = 0.95;

  @Override
  void compute(ObjectNode document, Run run) {
    Distribution truth = Distribution.of(Family.WEIBULL, shape, scale);
    Study study =
        new Study(
            truth,
            time == null ? Double.parseDouble(Numbers.rounded(truth.life(0.5), 3)) : time,
            priors.bayes(level),
            replicates,
            run.seed());
    List<Map.Entry<String, Design>> designs = new ArrayList<>();
    for (String partition : partitions) {
      for (double share : censoring) {
        for (int size : sizes) {
          designs.add(Map.entry(partition, new Design(size, share, partition(partition, truth))));
        }
      }
    }
    StudySection.start(document, study);
    for (int i = 0; i < designs.size(); i++) {
      long before = (long) i * replicates;
      Design design = designs.get(i).getValue();
      StudySection.add(
          document,
          design,
          designs.get(i).getKey(),
          study.run(
              design,
              "study",
              (task, done, total) -> run.report(task, before + done, total * designs.size())));
    }
  }

  private static @Nullable Partition partition(String text, Distribution truth) {
    double[] numbers = Arrays.stream(text.split(",", -1)).mapToDouble(Converters::finite).toArray();
    if (numbers.length > 1) {
      return new Partition(numbers);
    }
    if (numbers[0] != 0
        && !(numbers[0] >= 3 && numbers[0] <= MAX_PEAKS && numbers[0] == Math.rint(numbers[0]))) {
      throw new InputException(
          "--partition is "
              + Literals.quote(text)
              + "; give a number of triangles from 3 to "
              + MAX_PEAKS
              + ", their peaks as in 0,50,100,200, or 0 for exact times.");
    }
    return numbers[0] == 0 ? null : Partition.even((int) numbers[0], truth.life(LAST_PEAK));
  }
}
