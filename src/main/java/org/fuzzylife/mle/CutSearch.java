package org.fuzzylife.mle;

import java.util.Arrays;
import java.util.Optional;
import org.fuzzylife.distribution.Kernel;
import org.fuzzylife.distribution.Term;
import org.fuzzylife.numeric.Jet;
import org.fuzzylife.numeric.Ordering;
import org.fuzzylife.numeric.Peak;
import org.fuzzylife.region.ExtensionRegions;

/**
 * Moves the records within their cuts until the estimate has gone as far as it can in one
 * direction.
 *
 * <p>To first order, a record at the standardised log time z moves the estimate by (p z + q) times
 * the slope of its log-likelihood in z, with the same p and q for every record. That has at most
 * one peak, so each record's best place is an end of its cut or that peak.
 */
final class CutSearch {
  private static final int MAX_ROUNDS = 80;
  private static final int MAX_HALVINGS = 14;
  private static final double SETTLED = 2e-9;

  /**
   * In a small sample one record's jump is not a first-order change, so the closest calls are tried
   * outright.
   */
  private static final int SMALL = 400;

  private static final int CLOSE_CALLS = 14;

  /** What is to be made greatest: a linear form of (intercept, shape), or that over the shape. */
  record Goal(double byIntercept, double byShape, boolean overShape) {
    double at(double intercept, double shape) {
      return (byIntercept * intercept + byShape * shape) / (overShape ? shape : 1);
    }

    double at(CutData.Placement placement) {
      return at(placement.intercept(), placement.shape());
    }
  }

  private final CutData data;
  private final Goal goal;
  private final Kernel kernel;
  private final Term term = new Term();
  private final double[] targets;
  private final double[] gains;
  private CutData.Placement best;
  private double p;
  private double q;

  private CutSearch(CutData data, Goal goal, CutData.Placement start) {
    this.data = data;
    this.goal = goal;
    kernel = data.axes.family().kernel();
    targets = new double[data.lower.length];
    gains = new double[data.lower.length];
    best = start;
  }

  static CutData.Placement push(CutData data, Goal goal, CutData.Placement start) {
    CutSearch search = new CutSearch(data, goal, start);
    int rounds = 0;
    while (rounds < MAX_ROUNDS && search.improve()) {
      rounds++;
    }
    return search.best;
  }

  private boolean improve() {
    linearise();
    double promised = chooseTargets();
    double before = goal.at(best);
    double enough = SETTLED * (1 + Math.abs(before));
    CutData.Placement start = best;
    for (int halvings = 0; halvings < MAX_HALVINGS && promised > enough; halvings++) {
      double share = Math.scalb(1.0, -halvings);
      double last = goal.at(best);
      boolean better = attempt(p > 0 ? partWay(start, share) : someJumps(start, share));
      if (goal.at(best) - before > 0.3 * share * promised || (!better && last > before)) {
        break;
      }
    }
    return goal.at(best) > before + enough || (targets.length <= SMALL && tryCloseCalls());
  }

  /**
   * Solves the information matrix, in (intercept, shape) and within the constraint, for the goal's
   * gradient.
   */
  private void linearise() {
    double shape = best.shape();
    double ga = goal.byIntercept() / (goal.overShape() ? shape : 1);
    double gk = goal.overShape() ? -ga * best.intercept() / shape : goal.byShape();
    Jet jet = best.jet();
    double byIntercept;
    double byShape;
    if (data.constraint.fixesShape()) {
      byIntercept = -ga / jet.dxx;
      byShape = 0;
    } else if (data.constraint.fixesScale()) {
      byShape = -(ga * best.intercept() + gk * shape) * shape / jet.dyy;
      byIntercept = byShape * best.intercept() / shape;
    } else {
      double byLogShape = -(gk * shape - ga * jet.dxy / jet.dxx) / jet.ridgeCurvature();
      byIntercept = -(ga + jet.dxy * byLogShape) / jet.dxx;
      byShape = byLogShape * shape;
    }
    p = byShape / shape;
    q = p * best.intercept() - byIntercept;
  }

  private double influence(double z, boolean failure) {
    if (failure) {
      kernel.density(z, term);
    } else {
      kernel.survival(z, term);
    }
    return (p * z + q) * term.slope;
  }

  private double influence(int record, double logTime) {
    return data.counts[record]
        * influence(best.shape() * logTime - best.intercept(), data.failed[record]);
  }

  /** Finds each record's best place, and returns the total gain to first order. */
  private double chooseTargets() {
    double zero = Math.max(-60, Math.min(60, -q / p));
    double failurePeak =
        p > 0 ? Peak.of(z -> influence(z, true), Math.min(0, zero), Math.max(0, zero), 4).at() : 0;
    double suspensionPeak =
        p > 0 ? Peak.of(z -> influence(z, false), Math.min(0, zero) - 10, zero, 4).at() : 0;
    double total = 0;
    for (int i = 0; i < targets.length; i++) {
      double here = best.logTimes()[i];
      double now = influence(i, here);
      double then;
      if (p > 0 && Math.abs(zero) < 60) {
        double peak =
            ((data.failed[i] ? failurePeak : suspensionPeak) + best.intercept()) / best.shape();
        targets[i] = Math.max(data.lower[i], Math.min(data.upper[i], peak));
        then = targets[i] == here ? now : influence(i, targets[i]);
      } else {
        double low = here == data.lower[i] ? now : influence(i, data.lower[i]);
        double high = here == data.upper[i] ? now : influence(i, data.upper[i]);
        targets[i] = low > high ? data.lower[i] : data.upper[i];
        then = Math.max(low, high);
      }
      gains[i] = then > now ? then - now : 0;
      total += gains[i];
    }
    return total;
  }

  private double[] partWay(CutData.Placement start, double share) {
    double[] moved = start.logTimes().clone();
    for (int i = 0; i < moved.length; i++) {
      moved[i] =
          gains[i] == 0
              ? moved[i]
              : share == 1 ? targets[i] : moved[i] + share * (targets[i] - moved[i]);
    }
    return moved;
  }

  /**
   * Between the ends of a cut lies a trough, so records jump all the way, those that gain most
   * first.
   */
  private double[] someJumps(CutData.Placement start, double share) {
    if (share == 1) {
      return partWay(start, 1);
    }
    double[] moved = start.logTimes().clone();
    int[] order = Ordering.of(gains);
    int jumps =
        (int) Math.ceil(share * (double) Arrays.stream(gains).filter(gain -> gain > 0).count());
    for (int i = order.length - jumps; i < order.length; i++) {
      moved[order[i]] = targets[order[i]];
    }
    return moved;
  }

  private boolean tryCloseCalls() {
    double[] losses = new double[targets.length];
    for (int i = 0; i < losses.length; i++) {
      losses[i] =
          otherEnd(i) == best.logTimes()[i]
              ? Double.MAX_VALUE
              : (influence(i, best.logTimes()[i]) - influence(i, otherEnd(i)))
                  / (data.upper[i] - data.lower[i]);
    }
    int[] order = Ordering.of(losses);
    double before = goal.at(best);
    for (int i = 0; i < Math.min(order.length, CLOSE_CALLS); i++) {
      double[] moved = best.logTimes().clone();
      moved[order[i]] = otherEnd(order[i]);
      if (!attempt(moved) && p <= 0 && i < CLOSE_CALLS / 2) {
        trySwaps(moved, order, i);
      }
    }
    return goal.at(best) > before + SETTLED * (1 + Math.abs(before));
  }

  /** Two records near the middle may do better by changing sides together. */
  private void trySwaps(double[] moved, int[] order, int first) {
    for (int j = 0; j < first; j++) {
      double[] both = moved.clone();
      both[order[j]] = otherEnd(order[j]);
      if (attempt(both)) {
        return;
      }
    }
  }

  private double otherEnd(int record) {
    double here = best.logTimes()[record];
    return here - data.lower[record] < data.upper[record] - here
        ? data.upper[record]
        : data.lower[record];
  }

  private boolean attempt(double[] logTimes) {
    Optional<CutData.Placement> better =
        data.fit(logTimes, best.intercept(), best.shape())
            .filter(
                placement ->
                    placement.shape() < ExtensionRegions.STEEPEST / 1e6
                        && goal.at(placement) > goal.at(best));
    best = better.orElse(best);
    return better.isPresent();
  }
}
