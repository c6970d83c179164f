/** What follows from fuzzy parameters: reliability, hazard, lives and systems. */
@NullMarked
package org.fuzzylife.reliability;

import org.jspecify.annotations.NullMarked;
