/** A result as paragraphs and tables, which the text and the report both draw. */
@NullMarked
package org.fuzzylife.report.page;

import org.jspecify.annotations.NullMarked;
