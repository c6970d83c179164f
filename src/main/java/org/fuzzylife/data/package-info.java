/** An observation, and a sample held in primitive columns. */
@NullMarked
package org.fuzzylife.data;

import org.jspecify.annotations.NullMarked;
