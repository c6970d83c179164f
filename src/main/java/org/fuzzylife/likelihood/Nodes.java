package org.fuzzylife.likelihood;

import java.util.Arrays;
import org.fuzzylife.data.Row;
import org.fuzzylife.fuzzy.Form;
import org.fuzzylife.numeric.GaussRule;
import org.fuzzylife.numeric.LogSpace;

/**
 * The stored quadrature nodes of a block: centred log times, and weights that include the
 * membership.
 */
final class Nodes {
  double[] logTimes = {};
  double[] weights = {};
  int size;

  /** The greatest demand that the last record's nodes bear, and that any stored rule could. */
  double capacity;

  double ceiling;

  private final double centre;

  Nodes(double centre) {
    this.centre = centre;
  }

  /**
   * Appends a record's nodes, chosen for the demand. A record that no stored rule suits gets none.
   */
  void append(Row row, Pieces pieces, double lowerLog, double demand) {
    capacity = ceiling = Double.POSITIVE_INFINITY;
    if (row.form == Form.GAUSSIAN) {
      appendGaussian(row, pieces.density, demand);
    } else if (pieces.count > 0 && pieces.from[0] == 0) {
      capacity = ceiling = 0;
    } else {
      double start = lowerLog;
      for (int i = 0; i < pieces.count; i++) {
        if (i > 0 && pieces.from[i] != pieces.to[i - 1]) {
          start = Math.log(pieces.from[i]) - centre;
        }
        double width = LogSpace.ratio(pieces.to[i], pieces.from[i]);
        appendPiece(row, pieces.density, pieces.from[i], start, width, demand);
        start += width;
      }
    }
  }

  private void appendPiece(
      Row row, boolean density, double from, double start, double width, double demand) {
    GaussRule rule = GaussRule.legendre(reserve(row.form, width / 2, demand));
    for (int j = 0; j < rule.order(); j++) {
      double step = width * rule.node(j);
      double offset = from * LogSpace.expm1(step);
      logTimes[size] = start + step;
      weights[size++] =
          width
              * rule.weight(j)
              * row.form.membership(row.points, from, offset)
              * (density ? 1 : from + offset);
    }
  }

  private void appendGaussian(Row row, boolean density, double demand) {
    double middle = row.points[0];
    double deviation = row.points[1];
    if (middle - NodeRules.GAUSSIAN_CLEARANCE * deviation <= row.entry) {
      capacity = ceiling = 0;
      return;
    }
    GaussRule rule = GaussRule.hermite(reserve(Form.GAUSSIAN, deviation / middle, demand));
    for (int j = 0; j < rule.order(); j++) {
      double time = middle + deviation * rule.node(j);
      logTimes[size] = Math.log(time) - centre;
      weights[size++] = deviation * rule.weight(j) / (density ? time : 1);
    }
  }

  private int reserve(Form form, double halfWidth, double demand) {
    int rule = NodeRules.choose(form, halfWidth * demand);
    capacity = Math.min(capacity, NodeRules.limit(form, rule) / halfWidth);
    ceiling = Math.min(ceiling, NodeRules.greatestLimit(form) / halfWidth);
    int order = NodeRules.order(rule);
    if (size + order > weights.length) {
      resize(size + size / 4 + order);
    }
    return order;
  }

  void resize(int length) {
    logTimes = Arrays.copyOf(logTimes, length);
    weights = Arrays.copyOf(weights, length);
  }
}
