package org.fuzzylife.likelihood;

import org.fuzzylife.data.Sample;
import org.fuzzylife.distribution.Distribution;
import org.fuzzylife.fuzzy.Form;

/** Counts the Gauss nodes that the likelihood takes for triangles under a Weibull. */
public final class NodeCount {
  private NodeCount() {}

  public static double perRecord(Sample triangles, Distribution law) {
    double[] nodes = {0};
    triangles.forEach(
        row -> {
          double demand =
              NodeRules.demand(
                  law.family().kernel(),
                  Math.log(row.points[0]),
                  Math.log(row.points[3]),
                  law.shape() * law.logScale(),
                  law.shape());
          for (int side = 0; side <= 2; side += 2) {
            nodes[0] +=
                NodeRules.order(
                    NodeRules.choose(
                        Form.TRAPEZOID,
                        0.5 * Math.log(row.points[side + 1] / row.points[side]) * demand));
          }
        });
    return nodes[0] / triangles.size();
  }
}
