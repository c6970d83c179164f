/** The parametric models: each states its parameters, its law, and where to start looking. */
@NullMarked
package org.fuzzylife.model;

import org.jspecify.annotations.NullMarked;
