/** Files to samples. */
@NullMarked
package org.fuzzylife.ingest;

import org.jspecify.annotations.NullMarked;
