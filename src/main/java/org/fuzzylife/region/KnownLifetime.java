package org.fuzzylife.region;

import org.fuzzylife.Internal;
import org.fuzzylife.distribution.Lifetime;
import org.fuzzylife.fuzzy.Region;

/** A lifetime about which nothing is uncertain, or for which no uncertainty was estimated. */
@Internal
public record KnownLifetime(Lifetime centre) implements Uncertainty {
  @Override
  public Region<Lifetime> region(double alpha) {
    return new Region.Point<>(centre);
  }
}
