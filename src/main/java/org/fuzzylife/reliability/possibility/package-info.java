/** The forms that a survival possibility can take. */
@NullMarked
package org.fuzzylife.reliability.possibility;

import org.jspecify.annotations.NullMarked;
