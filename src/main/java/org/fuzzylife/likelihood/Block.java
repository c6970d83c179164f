package org.fuzzylife.likelihood;

import org.fuzzylife.data.Row;
import org.fuzzylife.data.Sample;
import org.fuzzylife.fuzzy.Form;
import org.fuzzylife.numeric.Jet;

/** A run of records, sorted into the kinds of term that the likelihood is made of. */
final class Block {
  final Evidence evidence = new Evidence();
  private final ExactTerms exact;
  private final FlatTerms flat;

  private final VagueTerms vague;
  private final RepairTerms repairs;
  private final Jet sum = new Jet();

  Block(Sample sample, int from, int to, Axes axes) {
    exact = new ExactTerms(axes, to - from);
    flat = new FlatTerms(axes, to - from);
    vague = new VagueTerms(sample, axes, to - from);

    repairs = new RepairTerms(sample, axes);
    if (sample.isExact() && !sample.hasLateEntry() && !sample.hasRepairs()) {
      exact.addAll(sample, from, to, evidence);
      return;
    }
    Row row = new Row();
    for (int i = from; i < to; i++) {
      evidence.add(sample.read(i, row));
      if (row.recurs) {
        repairs.add(i, row);
        continue;
      }
      if (row.form == Form.EXACT) {
        exact.add(row.points[0], row.count, row.failed);
      } else if (row.isOpen() && row.lower(0) == row.lower(1)) {
        exact.add(row.lower(0), row.count, false);
      } else if (row.form == Form.INTERVAL && row.failed) {
        flat.add(row.lower(0), row.points[1], row.count);

      } else {
        vague.add(i, row);
      }
      // Dividing by R(entry) is a suspension counted negatively.
      exact.add(row.entry, -row.count, false);
    }
  }

  Jet evaluate(double intercept, double shape, double logShape) {
    sum.clear();
    exact.addTo(sum, intercept, shape, logShape);
    flat.addTo(sum, intercept, shape);

    vague.addTo(sum, intercept, shape);
    repairs.addTo(sum, intercept, shape, logShape);
    return sum;
  }
}
