package org.fuzzylife.reliability.rate;

import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import org.fuzzylife.Internal;
import org.fuzzylife.distribution.Lifetime;

/**
 * The lifetime whose failure rate is a weighted sum of two curves, and whose reliability at age 0
 * may be below 1.
 */
@Internal
public record RateLifetime(
    RateCurve low, double lowWeight, RateCurve high, double highWeight, double initial)
    implements Lifetime {
  private double weighted(ToDoubleFunction<RateCurve> value) {
    return term(low, lowWeight, value) + term(high, highWeight, value);
  }

  private static double term(RateCurve curve, double weight, ToDoubleFunction<RateCurve> value) {
    double own = weight == 0 ? 0 : value.applyAsDouble(curve);
    return own == 0 ? 0 : weight * own;
  }

  @Override
  public double logCumulativeHazard(double time) {
    return Math.log(weighted(curve -> curve.cumulative(time)) - Math.log(initial));
  }

  @Override
  public double logHazard(double time) {
    return Math.log(weighted(curve -> curve.rate(time)));
  }

  @Override
  public double tailPower() {
    return initial == 0 ? Double.POSITIVE_INFINITY : weighted(RateCurve::tailPower);
  }

  @Override
  public DoubleStream kinks() {
    return low.kinks();
  }
}
