/** Bytes to cells: text files and workbooks as rows of strings. */
@NullMarked
package org.fuzzylife.ingest.table;

import org.jspecify.annotations.NullMarked;
