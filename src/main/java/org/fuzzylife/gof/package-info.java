/** Goodness-of-fit tests with calibrated p-values, and the empirical reliability. */
@NullMarked
package org.fuzzylife.gof;

import org.jspecify.annotations.NullMarked;
