package org.fuzzylife.model;

import static java.lang.Double.NEGATIVE_INFINITY;
import static java.lang.Double.POSITIVE_INFINITY;

import java.util.List;
import java.util.stream.DoubleStream;
import org.jspecify.annotations.Nullable;

/**
 * Two causes, each a Weibull, of which the earlier ends a unit's life. The first has the smaller
 * shape.
 */
final class CompetingModel extends LifeModel {
  private static final Blend.Terms TERMS =
      new Blend.Terms(
          List.of(
              both(Law.Part.DENSITY, Law.Part.SURVIVAL), both(Law.Part.SURVIVAL, Law.Part.DENSITY)),
          List.of(both(Law.Part.SURVIVAL, Law.Part.SURVIVAL)),
          List.of(both(Law.Part.CUMULATIVE, null), both(Law.Part.SURVIVAL, Law.Part.CUMULATIVE)));

  CompetingModel() {
    super(
        "weibull-competing",
        "two-cause Weibull",
        Parameter.SHAPE.of(1),
        Parameter.SCALE.of(1),
        Parameter.SHAPE.of(2),
        Parameter.SCALE.of(2));
  }

  private static Blend.Product both(Law.Part first, Law.@Nullable Part second) {
    return new Blend.Product(Blend.Weight.ONE, first, second);
  }

  @Override
  public int parts() {
    return 2;
  }

  @Override
  public double[] ordered(double[] point) {
    return point[0] <= point[2] ? point : Blend.swapped(point);
  }

  @Override
  public List<double[]> collapsed(double logShape, double logScale) {
    return Blend.bothNamings(
        new double[] {logShape, logScale, POSITIVE_INFINITY, POSITIVE_INFINITY},
        new double[] {logShape, logScale, NEGATIVE_INFINITY, POSITIVE_INFINITY});
  }

  /**
   * On probability paper the early failures lie along one line, and the late ones along a steeper.
   */
  @Override
  public List<double[]> starts(Sketch records) {
    return DoubleStream.of(0.5, 0.2, 0.8, 0.08)
        .mapToObj(
            split -> {
              double[] early = records.line(0, split, 0, 1);
              double[] late = records.line(split, 1, 0.9 * records.failed(split), 1);
              return new double[] {
                early[0] - 0.1, early[1], Math.max(late[0], early[0] + 0.5), late[1]
              };
            })
        .toList();
  }

  @Override
  public Law law(double[] point) {
    return new Blend(this, point, TERMS);
  }
}
