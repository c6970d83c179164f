/** Results as text, JSON, CSV and HTML, and the model file. */
@NullMarked
package org.fuzzylife.report;

import org.jspecify.annotations.NullMarked;
