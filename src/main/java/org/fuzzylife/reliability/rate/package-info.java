/** A lifetime from its failure rate. */
@NullMarked
package org.fuzzylife.reliability.rate;

import org.jspecify.annotations.NullMarked;
