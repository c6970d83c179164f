package org.fuzzylife.model;

import java.util.Arrays;
import java.util.stream.DoubleStream;
import org.fuzzylife.Internal;
import org.fuzzylife.numeric.LogSpace;
import org.hipparchus.stat.regression.SimpleRegression;

/**
 * What a model may know of the records when it chooses where to start: a rough probability plot. A
 * <em>place</em> in it runs from 0 at the first failure to 1 at the last.
 */
@Internal
public final class Sketch {
  private final double shape;
  private final double logScale;
  private final double[] logAges;
  private final double[] failed;

  /**
   * From a Weibull that roughly fits, and some failures in order.
   *
   * @param failed the share of the units that had failed by each of their ages
   */
  public Sketch(double shape, double logScale, double[] logAges, double[] failed) {
    this.shape = shape;
    this.logScale = logScale;
    this.logAges = logAges.clone();
    this.failed = failed.clone();
  }

  double shape() {
    return shape;
  }

  double logScale() {
    return logScale;
  }

  private int index(double place) {
    return (int) Math.round(place * (logAges.length - 1));
  }

  double logAge(double place) {
    return logAges[index(place)];
  }

  double failed(double place) {
    return failed[index(place)];
  }

  /**
   * The log shape and log scale of a Weibull through the failures between two places, taken as the
   * units that lie between two failed shares.
   */
  double[] line(double from, double to, double least, double most) {
    SimpleRegression line = new SimpleRegression();
    for (int i = index(from); i <= index(to); i++) {
      double share = (failed[i] - least) / (most - least);
      if (share > 0 && share < 1) {
        line.addData(Math.log(-LogSpace.log1p(-share)), logAges[i]);
      }
    }
    return line.getSlope() > 0.05 / shape
        ? new double[] {-Math.log(line.getSlope()), line.getIntercept()}
        : new double[] {Math.log(2 * shape), logAge(0.5 * (from + to))};
  }

  /** The point of some parts and a fraction. */
  static double[] point(double fraction, double[]... parts) {
    return DoubleStream.concat(
            Arrays.stream(parts).flatMapToDouble(Arrays::stream),
            DoubleStream.of(Domain.FRACTION.link(fraction)))
        .toArray();
  }
}
