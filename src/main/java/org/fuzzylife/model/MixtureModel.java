package org.fuzzylife.model;

import static java.lang.Double.NEGATIVE_INFINITY;
import static java.lang.Double.POSITIVE_INFINITY;

import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.fuzzylife.numeric.LogSpace;

/**
 * Two populations, each a Weibull. The first has the smaller scale, and the fraction of the units.
 */
final class MixtureModel extends LifeModel {
  private static final Blend.Terms TERMS =
      Blend.Terms.each(
          part ->
              List.of(
                  new Blend.Product(Blend.Weight.FRACTION, part, null),
                  new Blend.Product(Blend.Weight.REST, null, part)));

  MixtureModel() {
    super(
        "weibull-mixture",
        "Weibull mixture",
        Parameter.SHAPE.of(1),
        Parameter.SCALE.of(1),
        Parameter.SHAPE.of(2),
        Parameter.SCALE.of(2),
        Parameter.FRACTION);
  }

  @Override
  public int parts() {
    return 2;
  }

  @Override
  public double[] ordered(double[] point) {
    return point[1] <= point[3] ? point : Blend.swapped(point);
  }

  @Override
  public List<double[]> collapsed(double logShape, double logScale) {
    return Blend.bothNamings(
        new double[] {logShape, logScale, POSITIVE_INFINITY, POSITIVE_INFINITY, POSITIVE_INFINITY},
        new double[] {logShape, logScale, NEGATIVE_INFINITY, NEGATIVE_INFINITY, POSITIVE_INFINITY});
  }

  /** The parts may follow one another, or a narrow one may lie within a wide one. */
  @Override
  public List<double[]> starts(Sketch records) {
    double logShape = Math.log(records.shape());
    return Stream.concat(
            DoubleStream.of(0.3, 0.7, 0.1, 0.5, 0.9)
                .mapToObj(
                    split -> {
                      double fraction = records.failed(split);
                      return Sketch.point(
                          fraction,
                          records.line(0, split, 0, fraction),
                          records.line(split, 1, fraction, 1));
                    }),
            DoubleStream.of(0.5, 0.2, 0.8, 0.35, 0.65)
                .mapToObj(
                    place ->
                        Sketch.point(
                            0.3 * records.failed(1),
                            new double[] {logShape + 1.3, records.logAge(place)},
                            new double[] {logShape - 0.2, records.logScale()})))
        .toList();
  }

  @Override
  public Law law(double[] point) {
    return new Blend(this, point, TERMS) {
      @Override
      public double logMean() {
        return LogSpace.add(
            logWeight(Weight.FRACTION) + part(0).logMean(),
            logWeight(Weight.REST) + part(1).logMean());
      }
    };
  }
}
