/** Cells to records: where the table starts, what each column holds, and what each row says. */
@NullMarked
package org.fuzzylife.ingest.layout;

import org.jspecify.annotations.NullMarked;
