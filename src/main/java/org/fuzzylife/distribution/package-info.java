/** Lifetime distributions, computed in log space. */
@NullMarked
package org.fuzzylife.distribution;

import org.jspecify.annotations.NullMarked;
