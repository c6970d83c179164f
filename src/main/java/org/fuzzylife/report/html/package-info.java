/** Results as one web page, with charts. */
@NullMarked
package org.fuzzylife.report.html;

import org.jspecify.annotations.NullMarked;
