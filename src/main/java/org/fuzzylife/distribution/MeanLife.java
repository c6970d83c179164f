package org.fuzzylife.distribution;

import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import org.fuzzylife.numeric.GaussKronrod;

/** The mean of a lifetime that has no closed form: the integral of R, taken over log time. */
final class MeanLife {
  /** What lies this far, in log, below the largest value of t R(t) does not reach the result. */
  private static final double NEGLIGIBLE = 36;

  /** The log of the largest time to which a double reaches safely. */
  private static final double LAST = 700;

  private MeanLife() {}

  static double logOf(Lifetime life) {
    double power = life.tailPower();
    // Some units may be dead on arrival.
    double atZero = life.cumulativeHazard(0);
    double middle = Double.isInfinite(atZero) ? -atZero : life.logTimeAt(atZero + 1);
    if (power <= 1 || Double.isInfinite(middle)) {
      return power <= 1 ? Double.POSITIVE_INFINITY : middle;
    }
    DoubleUnaryOperator logIntegrand = y -> y - life.cumulativeHazard(Math.exp(y));
    double width = Math.max(1e-12, Math.min(1, life.logTimeAt(atZero + 2) - middle));
    DoubleStream.Builder points = DoubleStream.builder().add(middle).add(middle - NEGLIGIBLE);
    for (double step = width; step < NEGLIGIBLE; step *= 3) {
      points.add(middle - step);
    }
    double top = middle - 1 - atZero;
    double end = middle;
    for (double step = width;
        end < LAST && logIntegrand.applyAsDouble(end) > top - NEGLIGIBLE;
        step *= 1.5) {
      end = Math.min(LAST, end + step);
      top = Math.max(top, logIntegrand.applyAsDouble(end));
      points.add(end);
    }
    double last = end;
    DoubleStream.concat(life.kinks().map(Math::log), life.landmarks())
        .filter(y -> y > middle - NEGLIGIBLE && y < last)
        .forEach(points);
    double shift = top;
    DoubleUnaryOperator integrand = y -> Math.exp(logIntegrand.applyAsDouble(y) - shift);
    double tail = integrand.applyAsDouble(end) / (power - 1);
    return shift
        + Math.log(GaussKronrod.integrate(integrand, points.build().sorted().toArray()) + tail);
  }
}
