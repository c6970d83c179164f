package org.fuzzylife.model;

import org.fuzzylife.Internal;

/**
 * What a model may know of the records when it chooses where to start.
 *
 * @param shape that of a Weibull that roughly fits them
 * @param logScale the log of its scale
 */
@Internal
public record Sketch(double shape, double logScale) {}
