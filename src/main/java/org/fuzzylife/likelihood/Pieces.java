package org.fuzzylife.likelihood;

import org.fuzzylife.data.Row;
import org.fuzzylife.fuzzy.Form;

/**
 * Cuts a record's membership into the smooth pieces that need quadrature, and a flat core that does
 * not.
 */
final class Pieces {
  final double[] from = new double[4];
  final double[] to = new double[4];
  int count;

  /** Whether the membership weighs the density; otherwise it averages the survival function. */
  boolean density;

  double flatFrom;
  double flatTo;

  void split(Row row) {
    double[] p = row.points;
    density = row.failed || row.isOpen();
    count = 0;
    flatFrom = flatTo = 0;
    if (row.form == Form.GAUSSIAN) {
      from[0] = row.entry;
      to[count++] = row.truncation;
      return;
    }
    for (int i = 1; i < row.form.points(); i++) {
      double start = Math.max(row.entry, p[i - 1]);
      double end = Math.min(row.truncation, p[i]);
      if (start >= end) {
        continue;
      }
      if (density && row.form == Form.TRAPEZOID && i == 2) {
        flatFrom = start;
        flatTo = end;
      } else {
        from[count] = start;
        to[count++] = end;
      }
    }
  }

  boolean hasFlat() {
    return flatTo > flatFrom;
  }

  /** Rewrites an open ramp as what it is by parts: a suspension somewhere along its rise. */
  static Row closed(Row row) {
    if (row.form == Form.TRAPEZOID
        && row.isOpen()
        && row.points[0] > 0
        && row.points[0] >= row.entry
        && row.points[1] > row.points[0]) {
      row.form = Form.INTERVAL;
      row.failed = false;
    }
    return row;
  }
}
