package org.fuzzylife.likelihood;

import org.fuzzylife.numeric.Jet;

/** Where each record's law lies, and where its contribution goes. */
interface Tally {
  double intercept(int index);

  Jet jet(int index);

  /** One law for all the records, and one sum. */
  record Common(double intercept, Jet jet) implements Tally {
    @Override
    public double intercept(int index) {
      return intercept;
    }

    @Override
    public Jet jet(int index) {
      return jet;
    }
  }
}
