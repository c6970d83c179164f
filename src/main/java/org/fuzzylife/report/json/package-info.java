/** Results as JSON, and the model and system files that are read back. */
@NullMarked
package org.fuzzylife.report.json;

import org.jspecify.annotations.NullMarked;
