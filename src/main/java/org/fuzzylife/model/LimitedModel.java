package org.fuzzylife.model;

import java.util.List;
import java.util.stream.DoubleStream;
import org.fuzzylife.numeric.LogSpace;

/**
 * A limited failure population: a fraction of the units fail like a Weibull, and the rest never.
 */
final class LimitedModel extends LifeModel {
  private static final Blend.Terms TERMS =
      Blend.Terms.each(
          part ->
              part == Law.Part.SURVIVAL
                  ? List.of(
                      new Blend.Product(Blend.Weight.FRACTION, part, null),
                      new Blend.Product(Blend.Weight.REST, null, null))
                  : List.of(new Blend.Product(Blend.Weight.FRACTION, part, null)));

  LimitedModel() {
    super(
        "weibull-limited",
        "weak-batch Weibull",
        Parameter.SHAPE,
        Parameter.SCALE,
        Parameter.FRACTION);
  }

  @Override
  public int parts() {
    return 2;
  }

  @Override
  public List<double[]> collapsed(double logShape, double logScale) {
    return List.of(new double[] {logShape, logScale, Double.POSITIVE_INFINITY});
  }

  @Override
  public List<double[]> starts(Sketch records) {
    double failed = records.failed(1);
    return DoubleStream.of(1.02, 1.5, 5)
        .map(factor -> Math.min(0.5 + 0.48 * failed, factor * failed))
        .distinct()
        .mapToObj(fraction -> Sketch.point(fraction, records.line(0, 1, 0, fraction)))
        .toList();
  }

  @Override
  public Law law(double[] point) {
    return new Blend(this, point, TERMS) {
      @Override
      public double logTimeAt(double cumulativeHazard) {
        double logShare = LogSpace.complement(-cumulativeHazard) - logWeight(Weight.FRACTION);
        return Double.isInfinite(tailPower())
            ? part(0).logTimeAt(cumulativeHazard)
            : logShare < 0
                ? part(0).logTimeAt(-LogSpace.complement(logShare))
                : Double.POSITIVE_INFINITY;
      }

      @Override
      public double tailPower() {
        return Double.isInfinite(logWeight(Weight.REST)) ? Double.POSITIVE_INFINITY : 0;
      }

      @Override
      public double logMean() {
        return tailPower() == 0 ? Double.POSITIVE_INFINITY : part(0).logMean();
      }
    };
  }
}
