package org.fuzzylife.likelihood;

import java.util.stream.Stream;
import org.fuzzylife.data.Row;
import org.fuzzylife.distribution.Family;
import org.fuzzylife.distribution.Kernel;
import org.fuzzylife.distribution.Term;
import org.fuzzylife.fuzzy.Form;
import org.fuzzylife.numeric.LogSpace;

/**
 * Cuts a record of any width into panels that a Gauss rule bears. They run outward from the
 * integrand's peak until it has faded, so a record may reach age 0.
 */
final class PanelLayout {
  private static final double DEPTH = 27;
  private static final double NEGLIGIBLE = 200;
  private static final int MOST_PANELS = 40;

  /**
   * Beyond this many deviations, or this size of the log integrand, adaptive quadrature takes over.
   */
  private static final double FARTHEST = 30;

  private static final double SATURATED = 1e6;

  private final PanelQueues queues;
  private final Term term = new Term();
  private final double[] bases = new double[MOST_PANELS];
  private final double[] baseLogs = new double[MOST_PANELS];
  private final double[] tops = new double[MOST_PANELS];
  private final double[] widths = new double[MOST_PANELS];
  private final double[] logs = new double[MOST_PANELS];
  private final int[] rules = new int[MOST_PANELS];
  private final Term[] anchors = Stream.generate(Term::new).limit(MOST_PANELS).toArray(Term[]::new);
  private Kernel kernel = Family.WEIBULL.kernel();
  private Row row = new Row();
  private boolean density;
  private boolean bell;
  private double intercept;
  private double shape;
  private int count;

  // The variable is t = log(time / base).
  private double base;
  private double baseLog;

  PanelLayout(PanelQueues queues) {
    this.queues = queues;
  }

  /** Queues the record's panels and sets its scale, unless it would take too many. */
  boolean add(int record, Row view, Pieces pieces, Axes axes, double atIntercept, double atShape) {
    kernel = axes.family().kernel();
    row = view;
    density = pieces.density;
    bell = row.form == Form.GAUSSIAN;
    intercept = atIntercept;
    shape = atShape;
    count = 0;
    for (int i = 0; i < pieces.count; i++) {
      base = bell ? Math.max(row.points[0], row.points[1]) : pieces.to[i];
      baseLog = Math.log(base) - axes.centre();
      double lowest = LogSpace.ratio(pieces.from[i], base);
      double highest = bell ? Double.POSITIVE_INFINITY : 0;
      double roughness = bell || pieces.from[i] == 0 ? Double.NaN : roughness(lowest, 0);
      if (roughness <= NodeRules.ROUGHEST && count < MOST_PANELS) {
        append(lowest, 0, roughness);
        continue;
      }
      double start = Math.max(lowest, bell ? 0 : Math.min(0, intercept / shape - baseLog));
      if (i > 0
          && count > 0
          && envelope(start, z(start), 0) + (density ? 0 : Math.log(base))
              < logs[count - 1] - NEGLIGIBLE
          && z(start) > 0) {
        // So far into the tail, a later piece adds nothing.
        continue;
      }
      double rise = pieces.from[i] == 0 && !bell && row.membership(0) == 0 ? 1 : 0;
      if (!march(start, lowest, rise) || !march(start, highest, 2)) {
        return false;
      }
    }
    double scale = Double.NEGATIVE_INFINITY;
    for (int i = 0; i < count; i++) {
      scale = logs[i] > scale ? logs[i] : scale;
    }
    if (count > 0 && !(Math.abs(scale) < SATURATED)) {
      return false;
    }
    queues.scales[record] = scale;
    for (int i = 0; i < count; i++) {
      queue(record, i, Math.exp(logs[i] - scale));
    }
    return true;
  }

  /**
   * The power is the fastest growth of the membership, in log time, on the way up, and its slowest
   * decay on the way down.
   */
  private boolean march(double start, double end, double power) {
    double direction = Math.signum(end - start);
    double growth = power + (density ? 0 : 1);
    double best = start == end ? 0 : envelope(start, z(start), growth);
    double ease = 1;
    for (double t = start; t != end; ) {
      double width = 1.8 * ease * NodeRules.ROUGHEST / demand(t, t);
      double next = width < Math.abs(end - t) ? t + direction * width : end;
      double roughness = roughness(t, next) / ease;
      while (roughness > NodeRules.ROUGHEST && next != t) {
        next =
            t
                + (next - t)
                    * Math.min(0.85, Math.max(0.4, Math.sqrt(NodeRules.ROUGHEST / roughness)));
        roughness = Math.abs(next - t) < 1e-9 ? Double.NaN : roughness(t, next) / ease;
      }
      if (count == MOST_PANELS
          || next == t
          || !(roughness <= NodeRules.ROUGHEST)
          || (bell && Math.abs(deviations(next)) > FARTHEST)) {
        return false;
      }
      append(Math.min(t, next), Math.max(t, next), roughness);
      t = next;
      double here = envelope(t, z(t), growth);
      best = Math.max(best, here);
      // A bell may fade where the kernel is still to rise.
      boolean rises = bell && (density ? direction * z(t) < 0 : direction < 0);
      double fall = best - (rises ? envelope(t, density ? 0 : -DEPTH, growth) : here);
      if (fall > DEPTH) {
        break;
      }
      // A faint panel needs fewer digits.
      ease = 1 + Math.max(0, fall) / 14;
    }
    return true;
  }

  private double z(double t) {
    return shape * (baseLog + t) - intercept;
  }

  private double deviations(double t) {
    return (base - row.points[0] + base * LogSpace.expm1(t)) / row.points[1];
  }

  private double envelope(double t, double z, double growth) {
    kernel.at(z, density, term);
    double deviations = bell ? deviations(t) : 0;
    return term.log + growth * t - 0.5 * deviations * deviations;
  }

  private double roughness(double one, double other) {
    return 0.5 * Math.abs(other - one) * demand(Math.min(one, other), Math.max(one, other));
  }

  private double demand(double lower, double upper) {
    double demand = NodeRules.demand(kernel, baseLog + lower, baseLog + upper, intercept, shape);
    if (!bell) {
      return demand;
    }
    double top = deviations(upper);
    return demand + (top + row.points[0] / row.points[1]) * (3.6 + 0.3 * Math.abs(top));
  }

  private void append(double lower, double upper, double roughness) {
    bases[count] = base;
    baseLogs[count] = baseLog;
    tops[count] = upper;
    widths[count] = upper - lower;
    rules[count] =
        NodeRules.choose(
            bell ? Form.QUADRATIC : row.form, bell ? Math.max(2, roughness) : roughness);
    kernel.anchor(z(upper), density, anchors[count]);
    double deviations = bell ? deviations(upper) : 0;
    logs[count] =
        anchors[count].log + (density ? 0 : Math.log(base) + upper) - 0.5 * deviations * deviations;
    count++;
  }

  private void queue(int record, int panel, double factor) {
    PanelQueue queue = queues.queue(rules[panel], density, bell);
    queue.add(record, anchors[panel], shape * (baseLogs[panel] + tops[panel]), widths[panel]);
    base = bases[panel];
    boolean near = tops[panel] > -1;
    double origin = near ? base : base * Math.exp(tops[panel]);
    double offset = near ? base * LogSpace.expm1(tops[panel]) : 0;
    double top = origin + offset;
    if (bell) {
      double pace = top / row.points[1];
      queue.weigh(factor, -pace * deviations(tops[panel]), -0.5 * pace * pace, kernel, shape);
      return;
    }
    // Within a piece the membership is a parabola, which three inner points fix.
    double step = LogSpace.expm1(-widths[panel]) / 4;
    double first = row.form.membership(row.points, origin, offset + top * step);
    double second = row.form.membership(row.points, origin, offset + 2 * top * step);
    double third = row.form.membership(row.points, origin, offset + 3 * top * step);
    double bend = row.form == Form.QUADRATIC ? (first - 2 * second + third) / 2 : 0;
    double slope = second - first - 3 * bend;
    queue.weigh(
        factor * (first - slope - bend),
        factor * slope / step,
        factor * bend / (step * step),
        kernel,
        shape);
  }
}
