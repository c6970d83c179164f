package org.fuzzylife.numeric;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.fuzzylife.Internal;

/** A range for each coordinate. One whose ends are equal is held fixed. Immutable. */
@Internal
public final class Bounds {
  private final double[] lowest;
  private final double[] highest;

  /** From these least values to those greatest. */
  public Bounds(double[] lowest, double[] highest) {
    this.lowest = lowest.clone();
    this.highest = highest.clone();
  }

  public int size() {
    return lowest.length;
  }

  public double lowest(int index) {
    return lowest[index];
  }

  public double highest(int index) {
    return highest[index];
  }

  /** The coordinates that may move. */
  public int[] free() {
    return IntStream.range(0, size()).filter(i -> lowest[i] < highest[i]).toArray();
  }

  /** The nearest point within the bounds. */
  public double[] clamp(double[] point) {
    double[] inside = new double[size()];
    Arrays.setAll(inside, i -> Math.max(lowest[i], Math.min(highest[i], point[i])));
    return inside;
  }

  /** A free coordinate that has reached one of its ends; -1 if there is none. */
  public int reached(double[] point) {
    return Arrays.stream(free())
        .filter(i -> point[i] <= lowest[i] || point[i] >= highest[i])
        .findFirst()
        .orElse(-1);
  }

  /** These bounds, with one coordinate held at a value. */
  public Bounds holding(int index, double value) {
    Bounds held = new Bounds(lowest, highest);
    held.lowest[index] = held.highest[index] = value;
    return held;
  }

  /** Whether a coordinate of the point can move the way of this sign. */
  public boolean allows(double[] point, int index, double direction) {
    return direction > 0 ? point[index] < highest[index] : point[index] > lowest[index];
  }

  /** These bounds, with each coordinate that is infinite in the point held at that end. */
  public Bounds faceOf(double[] limit) {
    double[] point = clamp(limit);
    Bounds face = this;
    for (int i = 0; i < limit.length; i++) {
      face = Double.isInfinite(limit[i]) ? face.holding(i, point[i]) : face;
    }
    return face;
  }
}
