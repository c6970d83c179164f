/** The numbers of a result, each computed once, as typed values that every format shows. */
@NullMarked
package org.fuzzylife.analysis.result;

import org.jspecify.annotations.NullMarked;
