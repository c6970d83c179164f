/** Quadrature, interpolation and optimisation. Knows nothing of lifetimes; not part of the API. */
@NullMarked
package org.fuzzylife.numeric;

import org.jspecify.annotations.NullMarked;
