package org.fuzzylife.model;

import org.fuzzylife.Internal;

/** One of the numbers that a model takes. */
@Internal
public record Parameter(String name, Domain domain) {
  static final Parameter SHAPE = new Parameter("shape", Domain.POSITIVE);
  static final Parameter SCALE = new Parameter("scale", Domain.SCALE);
  static final Parameter FRACTION = new Parameter("fraction", Domain.FRACTION);

  /** The same parameter of one of several parts. */
  Parameter of(int part) {
    return new Parameter(name + part, domain);
  }
}
