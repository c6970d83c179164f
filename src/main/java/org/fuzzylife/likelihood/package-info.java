/** The fuzzy likelihood that every pipeline uses. Not part of the API. */
@NullMarked
package org.fuzzylife.likelihood;

import org.jspecify.annotations.NullMarked;
