package org.fuzzylife.distribution;

import org.fuzzylife.Internal;

/** A lifetime that has named parameters. */
@Internal
public interface Parametric extends Lifetime {
  /** The parameter on the scale of its domain: the log of a shape, say. */
  double link(String parameter);
}
