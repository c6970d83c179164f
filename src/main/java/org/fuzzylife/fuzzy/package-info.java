/** Fuzzy numbers, their cuts and literals, and the extension principle. */
@NullMarked
package org.fuzzylife.fuzzy;

import org.jspecify.annotations.NullMarked;
