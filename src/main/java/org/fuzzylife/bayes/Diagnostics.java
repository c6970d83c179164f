package org.fuzzylife.bayes;

/**
 * How well the chains mixed: the worse of the shape's and the scale's values.
 *
 * @param rHat the rank-normalised split R-hat; below 1.01 is good
 * @param bulkEss the effective number of draws for means and medians
 * @param tailEss the effective number of draws for the 5% and 95% quantiles
 * @param chains the number of chains
 * @param draws the number of draws in all chains together, after warm-up
 */
public record Diagnostics(double rHat, double bulkEss, double tailEss, int chains, int draws) {
  Diagnostics worse(Diagnostics other) {
    return new Diagnostics(
        Math.max(rHat, other.rHat),
        Math.min(bulkEss, other.bulkEss),
        Math.min(tailEss, other.tailEss),
        chains,
        draws);
  }
}
