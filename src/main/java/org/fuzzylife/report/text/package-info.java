/** Results as text for one screen. */
@NullMarked
package org.fuzzylife.report.text;

import org.jspecify.annotations.NullMarked;
