/** The library's front door: a request in, and a result with its findings out. */
@NullMarked
package org.fuzzylife.analysis;

import org.jspecify.annotations.NullMarked;
