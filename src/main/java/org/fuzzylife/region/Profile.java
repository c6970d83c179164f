package org.fuzzylife.region;

import java.util.ArrayList;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.fuzzylife.numeric.Ascent;
import org.fuzzylife.numeric.Curvature;
import org.fuzzylife.numeric.Field;
import org.fuzzylife.numeric.Stencil;
import org.fuzzylife.numeric.Taylor;

/**
 * Follows the profile likelihood of a measure upward from a point: at each value of the measure,
 * the highest likelihood that has it.
 *
 * <p>A maximum of the likelihood less a quadratic penalty on the measure lies exactly on the
 * profile, whatever the penalty, and gives the profile's slope there. So each step is an ordinary
 * climb, which flat directions and bounds do not upset.
 */
final class Profile {
  /**
   * A point of the profile.
   *
   * @param root the root of twice the fall in log-likelihood
   * @param slope the measure's growth with the root
   */
  @SuppressWarnings("ArrayRecordComponent") // Never compared, and never changed.
  record Rung(double[] point, double value, double root, double slope) {}

  /** What all profiles of one likelihood share. */
  @SuppressWarnings("ArrayRecordComponent")
  record Ground(Landscape landscape, double top, Curvature curvature, double[][] steps) {
    static Ground of(Landscape landscape) {
      Taylor peak = landscape.at(landscape.peaks().get(0));
      double[][] steps = new double[peak.size()][peak.size()];
      for (int i = 0; i < peak.size(); i++) {
        steps[i][i] = 1e-3 / Math.sqrt(Math.max(1, Math.abs(peak.hessian[Taylor.at(i, i)])));
      }
      return new Ground(
          landscape, peak.value, new Curvature(peak, landscape.bounds().free()), steps);
    }

    double rootAt(double logLikelihood) {
      return Math.sqrt(Math.max(0, 2 * (top - logLikelihood)));
    }
  }

  /** The rise in root that each rung aims at. */
  private static final double RISE = 0.7;

  private static final int MAX_RUNGS = 40;
  private static final int MAX_REFINEMENTS = 30;

  /** The penalty's curvature over the profile's own. */
  private static final double STIFFNESS = 25;

  private static final double LAST_GAIN = 1e-8;

  /** From this near the wanted root, the tangent leaves an error of about 1e-8. */
  private static final double NEAR = 2e-4;

  /** A link that has moved this far at little cost in likelihood has no limit. */
  private static final double ENDLESS = 80;

  /** From a point with this root, a climb takes hundreds of steps and seldom arrives. */
  private static final double HOPELESS = 100;

  private final Ground ground;
  private final ToDoubleFunction<double[]> measure;
  private final double[] start;

  /** The rungs are the same whatever was asked before, and so are the answers. */
  private final List<Rung> ladder = new ArrayList<>();

  private double stride;
  private double[] heading = {};
  private boolean ended;
  private boolean endless;

  Profile(Ground ground, ToDoubleFunction<double[]> measure, double[] start) {
    this.ground = ground;
    this.measure = measure;
    this.start = start;
  }

  /** The greatest value of the measure whose root is within the radius. */
  Rung at(double radius) {
    Rung[] bracket = bracket(radius);
    Rung inner = bracket[0];
    Rung outer = bracket[1];
    for (int i = 0;
        i < MAX_REFINEMENTS && outer.value > inner.value && outer.root > inner.root;
        i++) {
      double rise = outer.root - inner.root;
      double span = outer.value - inner.value;
      double u = i % 3 == 2 && i > 2 ? 0.5 : (radius - inner.root) / rise;
      // Hermite's cubic, with slopes held to what keeps it rising.
      double first = Math.min(3, inner.slope * rise / span);
      double last = Math.min(3, outer.slope * rise / span);
      double share = u * u * (3 - 2 * u) + u * (1 - u) * (first * (1 - u) - last * u);
      double slope =
          span
              / rise
              * Math.max(
                  0.1, 6 * u * (1 - u) + first * (1 - u) * (1 - 3 * u) + last * u * (3 * u - 2));
      double[] between =
          Curvature.moved(inner.point, share, Curvature.moved(outer.point, -1, inner.point));
      Rung found =
          solve(
              between,
              inner.value + share * span,
              (inner.root + u * rise) / slope,
              Math.min(slope, 2 * span));
      if (Math.abs(found.root - radius) < NEAR && found.slope < 1e3 * slope) {
        return new Rung(
            found.point, found.value + found.slope * (radius - found.root), radius, found.slope);
      }
      if (found.root < radius ? !(found.value > inner.value) : !(found.value < outer.value)) {
        break;
      }
      inner = found.root < radius ? found : inner;
      outer = found.root < radius ? outer : found;
    }
    return inner;
  }

  /** The rungs either side of the radius; the same twice if the profile never gets there. */
  private synchronized Rung[] bracket(double radius) {
    if (ladder.isEmpty()) {
      begin();
    }
    for (int i = 1; ; i++) {
      if (i == ladder.size() && !ended) {
        extend();
      }
      Rung inner = ladder.get(i - 1);
      if (i == ladder.size() || inner.root >= radius) {
        Rung end =
            endless && inner.root < radius
                ? new Rung(inner.point, Double.POSITIVE_INFINITY, inner.root, 0)
                : inner;
        return new Rung[] {end, end};
      }
      if (ladder.get(i).root >= radius) {
        return new Rung[] {inner, ladder.get(i)};
      }
    }
  }

  private void begin() {
    Taylor local = expand(start);
    heading = new double[start.length];
    double variance = 0;
    for (int k = 0; k < ground.curvature.size(); k++) {
      double[] axis = ground.curvature.axis(k, 2);
      double along = Curvature.dot(axis, local.gradient);
      heading = Curvature.moved(heading, along, axis);
      variance += along * along;
    }
    double slope = Math.sqrt(variance);
    heading = Curvature.moved(new double[start.length], 1 / variance, heading);
    stride = RISE * slope;
    ended = !(slope > 1e-13 * Math.abs(local.value) && Double.isFinite(slope));
    Rung first = new Rung(start, local.value, ground.rootAt(ground.landscape.value(start)), slope);
    if (first.root > NEAR && !ended) {
      // Another start than the estimate is not yet on a profile.
      Rung settled = solve(start, first.value, 0, slope);
      first = Double.isFinite(settled.value) ? settled : first;
      heading = new double[start.length];
    }
    ladder.add(first);
  }

  private void extend() {
    Rung last = ladder.get(ladder.size() - 1);
    double pull = (last.root + stride / last.slope) / last.slope;
    double unit = stride / RISE;
    double[] ahead = Curvature.moved(last.point, stride, heading);
    boolean promising =
        ground.rootAt(ground.landscape.value(ground.landscape.bounds().clamp(ahead))) < HOPELESS;
    Rung next = solve(promising ? ahead : last.point, last.value + stride, pull, unit);
    if (promising && (!(next.value > last.value) || next.root > last.root + 2 * RISE)) {
      Rung cautious = solve(last.point, last.value + stride, pull, unit);
      next = cautious.value > last.value ? cautious : next;
    }
    double gained = next.value - last.value;
    ended = !(gained > 1e-6 * stride) || ladder.size() == MAX_RUNGS;
    if (gained > 0) {
      ladder.add(next);
      heading =
          Curvature.moved(
              new double[start.length], 1 / gained, Curvature.moved(next.point, -1, last.point));
      stride = Math.min(RISE * next.slope, 3 * stride);
    }
    endless =
        next.value - ladder.get(0).value > Math.max(ENDLESS, 10 * ladder.get(0).slope)
            || (ended && ground.landscape.bounds().reached(next.point) >= 0);
    ended |= endless;
  }

  /**
   * A point of the profile near a target value.
   *
   * @param pull the fall in log-likelihood for each unit of the measure that is expected there
   * @param unit the change in the measure that is expected to raise the root by 1
   */
  private Rung solve(double[] from, double target, double pull, double unit) {
    double stiffness = STIFFNESS / (unit * unit);
    double anchor = target + pull / stiffness;
    Field penalised =
        point -> {
          Taylor own = expand(point);
          if (!own.isFinite()) {
            own.value = Double.NaN;
            return own;
          }
          Taylor sum = ground.landscape.at(point);
          double gap = anchor - own.value;
          double value = sum.value - ground.top - 0.5 * stiffness * gap * gap;
          sum.add(stiffness * gap, own);
          sum.addOuter(-stiffness, own.gradient);
          sum.value = value;
          return sum;
        };
    Ascent.Top top =
        Ascent.climb(
            penalised, ground.landscape.bounds(), ground.landscape.foothold(from), LAST_GAIN);
    double value = Double.isFinite(top.value()) ? measure.applyAsDouble(top.point()) : Double.NaN;
    double gap = anchor - value;
    double root = Math.sqrt(Math.max(0, -2 * top.value() - stiffness * gap * gap));
    return new Rung(
        top.point(), value, root, gap > 0 && root > 0 ? root / (stiffness * gap) : 1e6 * unit);
  }

  private Taylor expand(double[] point) {
    Stencil stencil = new Stencil(point, ground.steps);
    Taylor local = new Taylor(point.length);
    stencil.differentiate(stencil.points().stream().mapToDouble(measure).toArray(), local);
    return local;
  }
}
