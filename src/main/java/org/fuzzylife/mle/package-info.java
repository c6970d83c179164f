/** Point estimates, with profile-likelihood intervals and fuzzy parameters. */
@NullMarked
package org.fuzzylife.mle;

import org.jspecify.annotations.NullMarked;
