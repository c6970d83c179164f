package org.fuzzylife.region;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.DoubleFunction;
import java.util.function.DoubleUnaryOperator;
import org.fuzzylife.Internal;
import org.fuzzylife.distribution.Distribution;
import org.fuzzylife.distribution.Kernel;
import org.fuzzylife.distribution.Lifetime;
import org.fuzzylife.fuzzy.FuzzyNumber;
import org.fuzzylife.fuzzy.Interval;
import org.fuzzylife.fuzzy.Region;
import org.fuzzylife.numeric.Normal;

/**
 * A posterior held as a table. A measure's cut is its equal-tailed posterior interval, and its core
 * the median.
 */
@Internal
public final class CredibleRegions implements Uncertainty {
  private final ParameterTable table;
  private final Map<Double, ParameterTable.Slice> slices = new ConcurrentHashMap<>();

  /** The posterior to which the table maps the standard normal plane. */
  public CredibleRegions(ParameterTable table) {
    this.table = table;
  }

  public ParameterTable table() {
    return table;
  }

  /** The posterior of a measure. */
  public Marginal marginal(Linked measure) {
    return new TableMarginal(this, measure);
  }

  /** The posterior mean of R(t) as a function of t, by the trapezoid rule over the scores. */
  public DoubleUnaryOperator meanReliability() {
    Interval shapes = table.logShapes();
    // The wider the posterior, the faster R(t) changes from one score to the next.
    double spacing = shapes.width() < 2 ? 0.5 : shapes.width() < 6 ? 0.25 : 0.125;
    int reach = (int) (table.radius() / spacing);
    List<double[]> points = new ArrayList<>();
    for (int i = -reach; i <= reach; i++) {
      for (int j = -reach; j <= reach; j++) {
        if (i * i + j * j <= reach * reach) {
          Distribution point = at(i * spacing, j * spacing);
          points.add(
              new double[] {
                Math.exp(-0.5 * spacing * spacing * (i * i + j * j)),
                point.shape(),
                point.logScale()
              });
        }
      }
    }
    double[][] grid = points.toArray(new double[0][]);
    Kernel kernel = table.family().kernel();
    return time -> {
      double logTime = Math.log(time);
      double sum = 0;
      double total = 0;
      for (double[] point : grid) {
        sum +=
            point[0]
                * Math.exp(-Math.exp(kernel.logCumulativeHazard(point[1] * (logTime - point[2]))));
        total += point[0];
      }
      return sum / total;
    };
  }

  /** The distribution at a pair of scores; the slices of a grid are kept for the next measure. */
  Distribution at(double u, double v) {
    return slice(u).at(v);
  }

  ParameterTable.Slice slice(double u) {
    return slices.computeIfAbsent(u, score -> table.slice(table.logShapeAt(score)));
  }

  @Override
  public Distribution centre() {
    return at(0, 0);
  }

  /** A highest-density region in the scores, for when this part is combined with others. */
  @Override
  public Region<Lifetime> region(double alpha) {
    return table.disc(Normal.radius(alpha));
  }

  @Override
  public DoubleFunction<Interval> cuts(Linked measure) {
    return marginal(measure)::interval;
  }

  @Override
  public double estimate(Linked measure) {
    return marginal(measure).quantile(0.5);
  }

  @Override
  public double lowestLevel() {
    return FuzzyNumber.LOWEST_LEVEL;
  }
}
