package org.fuzzylife.likelihood;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.fuzzylife.data.Row;
import org.fuzzylife.data.Sample;
import org.fuzzylife.distribution.Kernel;
import org.fuzzylife.distribution.Term;
import org.fuzzylife.fuzzy.Form;
import org.fuzzylife.numeric.GaussRule;
import org.fuzzylife.numeric.Jet;
import org.fuzzylife.numeric.LogSpace;
import org.jspecify.annotations.Nullable;

/**
 * Records that need quadrature, under any family. Their panels are chosen afresh in every pass, for
 * the parameters in hand.
 */
final class VagueTerms {
  private final Sample sample;
  private final Axes axes;
  private final Kernel kernel;
  private final int room;
  private final Row row = new Row();
  private final Pieces pieces = new Pieces();
  private final Term term = new Term();
  private final double[] sums = new double[Contribution.SUMS];
  private final Contribution contribution;
  private final List<PiecewiseBatch> batches = new ArrayList<>();
  private final @Nullable PiecewiseBatch[] filling = new PiecewiseBatch[PiecewiseBatch.KINDS];

  /**
   * The records that no batch takes, and after them those that are too rough for theirs in this
   * pass.
   */
  private int[] singles = {};

  private int unbatched;
  private int size;
  private double constant;

  VagueTerms(Sample sample, Axes axes, int room) {
    this.sample = sample;
    this.axes = axes;
    this.room = room;
    kernel = axes.family().kernel();
    contribution = new Contribution(kernel);
  }

  void add(int index) {
    int kind = PiecewiseBatch.kind(read(index));
    if (kind < 0) {
      addSingle(index);
      unbatched++;
    } else {
      PiecewiseBatch batch = filling[kind];
      if (batch == null || batch.isFull()) {
        batch = new PiecewiseBatch(row, axes, room);
        filling[kind] = batch;
        batches.add(batch);
      }
      batch.add(index, row);
    }
    if (!row.failed && !row.isOpen()) {
      constant -= row.count * Math.log(row.areaBelow(Double.POSITIVE_INFINITY));
    }
  }

  private void addSingle(int index) {
    singles = size < singles.length ? singles : Arrays.copyOf(singles, 2 * size + 16);
    singles[size++] = index;
  }

  private Row read(int index) {
    return Pieces.closed(sample.read(index, row));
  }

  void addTo(Jet jet, double intercept, double shape) {
    jet.value += constant;
    size = unbatched;
    for (PiecewiseBatch batch : batches) {
      batch.addTo(jet, intercept, shape, this::addSingle);
    }
    if (size > 0) {
      addSingles(jet, intercept, shape);
    }
  }

  private void addSingles(Jet jet, double intercept, double shape) {
    PanelQueues queues = PanelQueues.ofThisThread();
    Arrays.fill(queues.totals, 0, Contribution.SUMS * size, 0);
    for (int i = 0; i < size; i++) {
      pieces.split(read(singles[i]));
      if (hermiteRule(intercept, shape) >= 0
          || !queues.layout.add(i, row, pieces, axes, intercept, shape)) {
        queues.scales[i] = Double.NaN;
      }
    }
    queues.flush(kernel, shape);
    for (int i = 0; i < size; i++) {
      System.arraycopy(queues.totals, Contribution.SUMS * i, sums, 0, sums.length);
      addParts(singles[i], queues.scales[i], intercept, shape);
      contribution.moveTo(jet, row.count);
    }
  }

  /** The scale is that of the record's panels; NaN if it has none. */
  private void addParts(int index, double scale, double intercept, double shape) {
    pieces.split(read(index));
    int hermite = Double.isNaN(scale) ? hermiteRule(intercept, shape) : -1;
    if (!Double.isNaN(scale)) {
      contribution.add(scale, sums, pieces.density, shape);
    } else if (hermite >= 0) {
      addHermite(GaussRule.hermite(NodeRules.order(hermite)), intercept, shape);
    } else {
      AdaptiveIntegral.ofThisThread().add(contribution, row, pieces, axes, intercept, shape);
    }
    if (pieces.hasFlat()) {
      contribution.addFlat(
          Math.log(pieces.flatFrom) - axes.centre(),
          Math.log(pieces.flatTo) - axes.centre(),
          LogSpace.ratio(pieces.flatTo, pieces.flatFrom),
          intercept,
          shape);
    }
  }

  /**
   * The rule that bears the row, if it is a narrow Gaussian well clear of age 0 and of the far
   * tails; else -1.
   */
  private int hermiteRule(double intercept, double shape) {
    double middle = row.points[0];
    double deviation = row.points[1];
    if (row.form != Form.GAUSSIAN
        || middle - NodeRules.GAUSSIAN_CLEARANCE * deviation <= row.entry) {
      return -1;
    }
    double lower = Math.log(middle - NodeRules.GAUSSIAN_REACH * deviation) - axes.centre();
    double upper = Math.log(middle + NodeRules.GAUSSIAN_REACH * deviation) - axes.centre();
    double roughness =
        deviation / middle * NodeRules.demand(kernel, lower, upper, intercept, shape);
    kernel.at(shape * upper - intercept, pieces.density, term);
    return roughness <= NodeRules.greatestLimit(Form.GAUSSIAN) && term.log >= NodeRules.floor(row)
        ? NodeRules.choose(Form.GAUSSIAN, roughness)
        : -1;
  }

  private void addHermite(GaussRule rule, double intercept, double shape) {
    double reference = 0;
    for (int j = 0; j < rule.order(); j++) {
      double time = row.points[0] + row.points[1] * rule.node(j);
      double x = shape * (Math.log(time) - axes.centre());
      kernel.at(x - intercept, pieces.density, term);
      reference = j == 0 ? term.log : reference;
      Contribution.accumulate(
          sums,
          row.points[1]
              * rule.weight(j)
              / (pieces.density ? time : 1)
              * Math.exp(term.log - reference),
          x,
          term);
    }
    contribution.add(reference, sums, pieces.density, shape);
  }
}
