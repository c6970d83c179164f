/** Options in, exit code out. Not part of the library's API. */
@NullMarked
package org.fuzzylife.cli;

import org.jspecify.annotations.NullMarked;
