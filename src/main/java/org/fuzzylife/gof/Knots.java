package org.fuzzylife.gof;

import java.util.Arrays;
import org.fuzzylife.numeric.Ordering;

/** The points, by cumulative hazard, at which a distribution jumps or changes its slope. */
final class Knots {
  /**
   * Many knots are kept in slabs of about so many, each sorted alone, which saves memory and time.
   */
  private static final int SLAB_KNOTS = 16_384;

  /** Is shown the knots in order. */
  interface Visitor {
    void visit(double hazard, double jump, double bend);
  }

  private static final class Slab {
    /** Pairs of a hazard, which is negative for a jump, and an amount. */
    double[] pairs;

    int end;

    Slab(int room) {
      pairs = new double[2 * room];
    }
  }

  private final Slab[] slabs;

  /** Room for about so many knots. */
  Knots(long expected) {
    slabs = new Slab[1 + (int) (expected / SLAB_KNOTS)];
    int share = (int) (expected / slabs.length);
    Arrays.setAll(slabs, i -> new Slab(2 + share + share / 16));
  }

  /** Adds a jump, at a hazard above 0. */
  void addJump(double hazard, double height) {
    add(hazard, -hazard, height);
  }

  void addBend(double hazard, double slope) {
    add(hazard, hazard, slope);
  }

  private void add(double hazard, double key, double amount) {
    // Under a good fit the probabilities are uniform, so the slabs fill evenly.
    Slab slab =
        slabs[
            slabs.length == 1
                ? 0
                : Math.min(slabs.length - 1, (int) (slabs.length * (1 - Math.exp(-hazard))))];
    if (slab.end == slab.pairs.length) {
      slab.pairs = Arrays.copyOf(slab.pairs, slab.end + 2 * (1 + slab.end / 4));
    }
    slab.pairs[slab.end++] = key;
    slab.pairs[slab.end++] = amount;
  }

  void inOrder(Visitor visitor) {
    for (Slab slab : slabs) {
      double[] hazards = new double[slab.end / 2];
      for (int i = 0; i < hazards.length; i++) {
        hazards[i] = Math.abs(slab.pairs[2 * i]);
      }
      for (int i : Ordering.of(hazards)) {
        double amount = slab.pairs[2 * i + 1];
        boolean jumps = slab.pairs[2 * i] < 0;
        visitor.visit(hazards[i], jumps ? amount : 0, jumps ? 0 : amount);
      }
    }
  }
}
