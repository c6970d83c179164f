/** The Weibull posterior under gamma priors. */
@NullMarked
package org.fuzzylife.bayes;

import org.jspecify.annotations.NullMarked;
