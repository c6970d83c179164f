package org.fuzzylife.distribution;

import java.util.stream.DoubleStream;
import org.fuzzylife.Internal;
import org.fuzzylife.numeric.LogSpace;

/** The remaining life of something that has survived to an age. */
@Internal
public record Aged(Lifetime life, double age) implements Lifetime {
  /** Over less than this share of the age, a difference of cumulative hazards cancels. */
  private static final double SHORT = 1e-6;

  @Override
  public double logCumulativeHazard(double time) {
    double before = life.logCumulativeHazard(age);
    if (time < SHORT * age && before > Double.NEGATIVE_INFINITY) {
      return time == 0 ? Double.NEGATIVE_INFINITY : life.logHazard(age + time / 2) + Math.log(time);
    }
    double after = life.logCumulativeHazard(age + time);
    return Double.isInfinite(after)
        ? after
        : after + LogSpace.complement(Math.min(0, before - after));
  }

  @Override
  public double logHazard(double time) {
    return life.logHazard(age + time);
  }

  @Override
  public double tailPower() {
    return life.tailPower();
  }

  @Override
  public DoubleStream kinks() {
    return life.kinks().map(kink -> kink - age).filter(kink -> kink > 0);
  }

  @Override
  public DoubleStream landmarks() {
    return life.landmarks().map(mark -> Math.log(Math.exp(mark) - age)).filter(Double::isFinite);
  }
}
