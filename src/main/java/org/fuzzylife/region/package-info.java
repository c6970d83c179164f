/** Nests of parameter regions, one for each level: what is known of a lifetime. */
@NullMarked
package org.fuzzylife.region;

import org.jspecify.annotations.NullMarked;
