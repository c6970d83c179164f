/** The exceptions and small types that every other package shares. */
@NullMarked
package org.fuzzylife;

import org.jspecify.annotations.NullMarked;
