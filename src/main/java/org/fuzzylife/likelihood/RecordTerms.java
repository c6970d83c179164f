package org.fuzzylife.likelihood;

import org.fuzzylife.data.Row;
import org.fuzzylife.fuzzy.Form;
import org.fuzzylife.model.Law;
import org.fuzzylife.numeric.LogSum;
import org.fuzzylife.numeric.Taylor;

/** The log contribution of any record under one law, with derivatives. It serves one thread. */
final class RecordTerms {
  /** A difference of probabilities smaller than this share of them has lost digits. */
  private static final double CANCELS = 0.02;

  final Law.Expansion expansion;
  private final LogSum sum;
  private final SlopedIntegral sloped;
  private final Pieces pieces = new Pieces();
  private final Taylor near;
  private final Taylor far;
  private final Taylor watched;
  private final Row flat = new Row();

  RecordTerms(Law law, int size) {
    expansion =
        size > 0 ? law.expansion() : (part, logTime, out) -> out.value = law.log(part, logTime);
    sum = new LogSum(size);
    sloped = new SlopedIntegral(law, expansion, sum, size);
    near = new Taylor(size);
    far = new Taylor(size);
    watched = new Taylor(size);
    flat.form = Form.INTERVAL;
  }

  /**
   * Writes the contribution of one unit.
   *
   * @param logTime the log of the record's first point
   * @param shift what the record's covariates add to the log of its scale
   */
  void expand(Row row, double logTime, double shift, Taylor out) {
    if (row.form != Form.EXACT) {
      vague(row, shift, out);
    } else if (row.failed) {
      expansion.expand(Law.Part.DENSITY, logTime - shift, out);
      out.value -= logTime;
    } else {
      survival(logTime - shift, out);
    }
    condition(row, shift, out);
  }

  /** Divides a contribution by the chance that its unit came to be in the sample. */
  void condition(Row row, double shift, Taylor out) {
    if (row.truncation < Double.POSITIVE_INFINITY) {
      addFlat(row.entry, row.truncation, shift);
      sum.moveTo(watched);
      out.add(-1, watched);
    } else if (row.entry > 0) {
      survival(Math.log(row.entry) - shift, watched);
      out.add(-1, watched);
    }
  }

  private void survival(double logTime, Taylor out) {
    if (logTime == Double.NEGATIVE_INFINITY) {
      out.set(0);
    } else {
      expansion.expand(Law.Part.SURVIVAL, logTime, out);
    }
  }

  private void vague(Row row, double shift, Taylor out) {
    pieces.split(row);
    if (row.form == Form.INTERVAL && pieces.density) {
      addFlat(row.lower(0), row.upper(0), shift);
    } else {
      if (pieces.hasFlat()) {
        addFlat(pieces.flatFrom, pieces.flatTo, shift);
      }
      for (int i = 0; i < pieces.count; i++) {
        sloped.add(row, pieces.from[i], pieces.to[i], pieces.density, shift);
      }
    }
    sum.moveTo(out);
    out.value -= pieces.density ? 0 : Math.log(row.areaBelow(Double.POSITIVE_INFINITY));
  }

  /**
   * Adds the probability of failing between two ages, from the tail in which it keeps its digits.
   */
  private void addFlat(double from, double to, double shift) {
    double lower = Math.log(from) - shift;
    double upper = Math.log(to) - shift;
    if (from == 0 && Double.isFinite(to)) {
      expansion.expand(Law.Part.CUMULATIVE, upper, near);
      sum.add(1, 0, near);
      return;
    }
    survival(lower, near);
    if (Double.isInfinite(to)) {
      sum.add(1, 0, near);
      return;
    }
    if (near.value > -0.5) {
      expansion.expand(Law.Part.CUMULATIVE, upper, near);
      expansion.expand(Law.Part.CUMULATIVE, lower, far);
    } else {
      survival(upper, far);
    }
    if (near.value - far.value > CANCELS) {
      sum.add(1, 0, near);
      sum.add(-1, 0, far);
    } else {
      flat.points[0] = from;
      flat.points[1] = to;
      sloped.add(flat, from, to, true, shift);
    }
  }
}
