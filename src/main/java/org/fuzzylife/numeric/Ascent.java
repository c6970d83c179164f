package org.fuzzylife.numeric;

import java.util.Arrays;
import org.fuzzylife.Internal;

/**
 * Damped Newton ascent in any number of variables, within bounds. The variables are logarithms or
 * the like, so that a step of 1 is large.
 */
@Internal
public final class Ascent {
  /** How a climb ended. */
  public enum End {
    /** At a maximum. */
    PEAK,
    /** At a bound, or where the function has levelled off on its way to one. */
    EDGE,
    /** With more to gain, but no step that gains it. */
    STALLED
  }

  /**
   * The last point of a climb.
   *
   * @param step the step that Newton's method would take next
   */
  @SuppressWarnings("ArrayRecordComponent") // Never compared, and never changed.
  public record Top(double[] point, Taylor taylor, double[] step, End end) {
    public double value() {
      return taylor.value;
    }
  }

  private static final int MAX_ITERATIONS = 150;
  private static final int MAX_HALVINGS = 24;

  /** A step this short ends the climb, whatever rounding makes of the gain. */
  private static final double LAST_STEP = 1e-9;

  /** A step that is still this long when nothing is left to gain lies on a plateau. */
  private static final double LONG_STEP = 0.05;

  /** A change in value within this share of it is rounding or quadrature error. */
  private static final double NOISE = 1e-11;

  private static final int MAX_IDLE = 4;

  private final Field field;
  private final Bounds bounds;
  private double[] point;
  private Taylor here;
  private double reach = 1;

  private Ascent(Field field, Bounds bounds, double[] start) {
    this.field = field;
    this.bounds = bounds;
    point = bounds.clamp(start);
    here = field.at(point);
  }

  /** Climbs until less than {@code lastGain} is left. The caller must look at how it ended. */
  public static Top climb(Field field, Bounds bounds, double[] start, double lastGain) {
    return climb(field, bounds, start, lastGain, MAX_ITERATIONS);
  }

  /** The same, in at most so many steps. */
  public static Top climb(Field field, Bounds bounds, double[] start, double lastGain, int steps) {
    return new Ascent(field, bounds, start).run(lastGain, steps);
  }

  private Top run(double lastGain, int steps) {
    double[] step = new double[point.length];
    int[] free = bounds.free();
    int idle = 0;
    for (int i = 0; i < steps && here.isFinite(); i++) {
      int[] moving =
          Arrays.stream(free).filter(k -> bounds.allows(point, k, here.gradient[k])).toArray();
      Curvature curvature = new Curvature(here, moving);
      step = curvature.step(here.gradient, reach);
      double gain = 0.5 * Curvature.dot(here.gradient, step);
      double noise = NOISE * (1 + Math.abs(here.value));
      double before = here.value;
      boolean done = gain < lastGain || Curvature.longest(step) < LAST_STEP;
      boolean stuck = !done && (idle >= MAX_IDLE || !advance(step, gain, noise));
      if (done || (stuck && gain < 100 * noise)) {
        boolean peak =
            moving.length == free.length
                && curvature.isConcave()
                && Curvature.longest(step) < LONG_STEP;
        return new Top(point, here, step, peak ? End.PEAK : End.EDGE);
      }
      if (stuck) {
        break;
      }
      idle = here.value - before > noise ? 0 : idle + 1;
    }
    return new Top(point, here, step, End.STALLED);
  }

  private boolean advance(double[] step, double gain, double noise) {
    double before = here.value;
    double share = 1;
    for (int i = 0; i < MAX_HALVINGS; i++, share /= 2) {
      // After two refusals more are likely, and a value alone costs less.
      if ((i < 2 || field.value(moved(step, share)) > before - noise)
          && tryStep(step, share, before - noise)) {
        double length = share * Curvature.longest(step);
        reach = i > 0 ? Math.max(length, reach / 4) : Math.max(reach, Math.min(2 * length, 16));
        // On an exponential wall or plateau Newton moves one unit a step, so go on while that pays.
        boolean onward = i == 0 && here.value - before > 1.2 * gain + noise && length > 0.3;
        while (onward && share * length < 4 && tryStep(step, share, here.value)) {
          share *= 2;
        }
        return true;
      }
    }
    return false;
  }

  private double[] moved(double[] step, double share) {
    return bounds.clamp(Curvature.moved(point, share, step));
  }

  private boolean tryStep(double[] step, double share, double toBeat) {
    double[] next = moved(step, share);
    Taylor there = field.at(next);
    if (!there.isFinite() || there.value <= toBeat) {
      return false;
    }
    point = next;
    here = there;
    return true;
  }
}
