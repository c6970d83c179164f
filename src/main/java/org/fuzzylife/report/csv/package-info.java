/** Results and draws as CSV. */
@NullMarked
package org.fuzzylife.report.csv;

import org.jspecify.annotations.NullMarked;
