package org.fuzzylife.likelihood;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import org.fuzzylife.model.Law;
import org.fuzzylife.numeric.Batch;
import org.fuzzylife.numeric.Curvature;
import org.fuzzylife.numeric.Taylor;

/**
 * One law's integrals over shared panels. A panel is halved until the polynomial through the law's
 * values is accurate beside the whole of every record that reaches into it.
 */
final class SharedIntegral {
  private static final int POINTS = SharedPanel.POINTS;

  /**
   * The error allowed a record from one panel, and from all. Both are bounds; the true errors are
   * far smaller.
   */
  private static final double PANEL_TOLERANCE = 5e-11;

  private static final double TOLERANCE = 3e-10;

  /** An integral below this is too near underflow. */
  private static final double LEAST = 1e-250;

  private static final int MOST_PANELS = 150;

  /**
   * A panel whose error is this share of the law's greatest value is halved without being
   * integrated.
   */
  private static final double SURELY_COARSE = 1e-8;

  private final SharedTerms terms;
  private final Law law;
  private final List<Law.Bump> bumps;
  private final Law.Part part;
  private final double[] totals;

  /** The probability of failing before the panels start. */
  private final double before;

  /** The greatest value of the law so far. */
  private double highest;

  private List<Leaf> leaves = new ArrayList<>();

  /** The law on one panel, and its integral for each record there. */
  private final class Leaf {
    final SharedPanel panel;
    final double[] values = new double[POINTS];
    double[] parts = {};
    final double error;

    Leaf(SharedPanel panel) {
      this.panel = panel;
      for (int j = 0; j < POINTS; j++) {
        values[j] = valueAt(panel.logTime(j));
      }
      highest = Math.max(highest, Curvature.longest(values));
      error =
          PanelRule.mayMiss(bumps, panel.from, panel.to)
              ? Double.POSITIVE_INFINITY
              : PanelRule.error(values);
    }

    boolean mayHalve() {
      return panel.to - panel.from > terms.narrowest;
    }

    boolean isCoarse() {
      for (int i = 0; i < parts.length && mayHalve(); i++) {
        if (error * panel.masses[i] > PANEL_TOLERANCE * Math.abs(totals[panel.records[i]])) {
          return true;
        }
      }
      return false;
    }
  }

  SharedIntegral(SharedTerms terms, Law law) {
    this.terms = terms;
    this.law = law;
    bumps = law.bumps();
    part = terms.density ? Law.Part.DENSITY : Law.Part.SURVIVAL;
    totals = new double[terms.indices.length];
    before =
        terms.density
            ? Math.exp(law.log(Law.Part.CUMULATIVE, terms.start))
            : Math.exp(terms.start - terms.middle);
    for (Law.Bump bump : bumps) {
      highest = Math.max(highest, valueAt(bump.centre()));
    }
    open(terms.panels, leaves);
    boolean finer = true;
    while (finer) {
      addUp();
      finer = leaves.size() < MOST_PANELS && refine();
    }
  }

  private double valueAt(double logTime) {
    return Math.exp(law.log(part, logTime) + (terms.density ? 0 : logTime - terms.middle));
  }

  private void open(List<SharedPanel> panels, List<Leaf> target) {
    for (SharedPanel panel : panels) {
      if (panel.records.length > 0) {
        Leaf leaf = new Leaf(panel);
        if (leaf.error > SURELY_COARSE * highest
            && leaf.mayHalve()
            && target.size() < MOST_PANELS) {
          open(panel.halves(), target);
        } else {
          leaf.parts = new double[panel.records.length];
          panel.integrate(leaf.values, leaf.parts);
          target.add(leaf);
        }
      }
    }
  }

  private void addUp() {
    for (int i = 0; i < totals.length; i++) {
      totals[i] = terms.density ? terms.feet[i] * before : 0;
    }
    for (Leaf leaf : leaves) {
      scatter(leaf.parts, leaf.panel.records, totals);
    }
  }

  /** Returns whether any panel was halved. */
  private boolean refine() {
    List<Leaf> finer = new ArrayList<>();
    boolean halved = false;
    for (Leaf leaf : leaves) {
      if (leaf.isCoarse()) {
        open(leaf.panel.halves(), finer);
        halved = true;
      } else {
        finer.add(leaf);
      }
    }
    leaves = finer;
    return halved;
  }

  /**
   * Adds the contributions of the records whose integrals are accurate, as if watched from new, and
   * marks those by their distance from the first of their run.
   */
  void addTo(Taylor total, Law.Expansion expansion, BitSet done, int first) {
    double[] errors = errors();
    double[] factors = new double[totals.length];
    LogProduct logs = new LogProduct();
    for (int i = 0; i < totals.length; i++) {
      if (totals[i] > LEAST && errors[i] <= TOLERANCE * totals[i]) {
        double count = terms.counts[i];
        done.set(terms.indices[i] - first);
        factors[i] = count / totals[i];
        logs.add(totals[i], count);
        total.value -= count * terms.logAreas[i];
      }
    }
    total.value += logs.sum();
    if (total.size() > 0) {
      addDerivatives(total, expansion, factors);
    }
  }

  private double[] errors() {
    double[] errors = new double[totals.length];
    for (int i = 0; i < errors.length; i++) {
      errors[i] =
          before * (terms.footErrors[i] + (terms.density ? 0 : terms.feet[i]))
              + terms.tailErrors[i];
    }
    for (Leaf leaf : leaves) {
      for (int i = 0; i < leaf.parts.length; i++) {
        errors[leaf.panel.records[i]] += leaf.error * leaf.panel.masses[i];
      }
    }
    return errors;
  }

  /**
   * Only the gradient is needed record by record. The rest of the Hessian is linear in the law's,
   * so the records' weights are summed first.
   */
  private void addDerivatives(Taylor total, Law.Expansion expansion, double[] factors) {
    int size = total.size();
    double[][] scores = new double[size][totals.length];
    double[][] slopes = new double[size][POINTS];
    double[] weights = new double[POINTS];
    double[] column = new double[totals.length];
    Taylor node = new Taylor(size);
    for (Leaf leaf : leaves) {
      int[] records = leaf.panel.records;
      gather(factors, records, column);
      leaf.panel.sumWeights(column, weights);
      for (int j = 0; j < POINTS; j++) {
        // A point of no weight may have infinite derivatives.
        if (leaf.values[j] > 0 && weights[j] != 0) {
          expansion.expand(part, leaf.panel.logTime(j), node);
          addNode(total, weights[j] * leaf.values[j], node);
        } else {
          node.set(0);
        }
        for (int k = 0; k < size; k++) {
          slopes[k][j] = leaf.values[j] * node.gradient[k];
        }
      }
      for (int k = 0; k < size; k++) {
        leaf.panel.integrate(slopes[k], column);
        scatter(column, records, scores[k]);
      }
    }
    node.set(0);
    if (terms.density && before > 0) {
      expansion.expand(Law.Part.CUMULATIVE, terms.start, node);
      addNode(total, before * Curvature.dot(factors, terms.feet), node);
    }
    subtractSquares(total, scores, node.gradient, factors);
  }

  /** Takes each record's squared score from the Hessian. */
  private void subtractSquares(
      Taylor total, double[][] scores, double[] footScore, double[] factors) {
    double[] scales = new double[totals.length];
    for (int i = 0; i < scales.length; i++) {
      scales[i] = factors[i] > 0 ? terms.rootCounts[i] / totals[i] : 0;
    }
    for (int k = 0; k < scores.length; k++) {
      scale(scores[k], before * footScore[k], terms.feet, scales);
      for (int j = 0; j <= k; j++) {
        total.hessian[Taylor.at(k, j)] -= Batch.dot(scores[k], scores[j], scales.length);
      }
    }
  }

  private static void scale(double[] score, double foot, double[] feet, double[] scales) {
    for (int i = 0; i < score.length; i++) {
      score[i] = (score[i] + foot * feet[i]) * scales[i];
    }
  }

  private static void gather(double[] all, int[] places, double[] some) {
    for (int i = 0; i < places.length; i++) {
      some[i] = all[places[i]];
    }
  }

  private static void scatter(double[] some, int[] places, double[] all) {
    for (int i = 0; i < places.length; i++) {
      all[places[i]] += some[i];
    }
  }

  private static void addNode(Taylor total, double weight, Taylor log) {
    log.value = 0;
    total.add(weight, log);
    total.addOuter(weight, log.gradient);
  }
}
