package org.fuzzylife.likelihood;

import org.fuzzylife.data.Sample;
import org.fuzzylife.distribution.Distribution;
import org.fuzzylife.fuzzy.Form;

/**
 * Counts the Gauss nodes that triangles would take under a Weibull, if each side had the least rule
 * that bears it.
 */
public final class NodeCount {
  private NodeCount() {}

  public static double perRecord(Sample triangles, Distribution law) {
    double[] nodes = {0};
    triangles.forEach(
        row -> {
          double lower = law.shape() * (Math.log(row.points[0]) - law.logScale());
          double upper = law.shape() * (Math.log(row.points[3]) - law.logScale());
          double demand =
              NodeRules.demand(law.shape(), law.family().kernel().steepness(lower, upper));
          for (int side = 0; side <= 2; side += 2) {
            nodes[0] +=
                NodeRules.rule(
                        Form.TRAPEZOID,
                        0.5 * Math.log(row.points[side + 1] / row.points[side]) * demand)
                    .order();
          }
        });
    return nodes[0] / triangles.size();
  }
}
