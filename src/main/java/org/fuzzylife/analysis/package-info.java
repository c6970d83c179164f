/** The library's front door: runs the pipelines together, by group, or in a study. */
@NullMarked
package org.fuzzylife.analysis;

import org.jspecify.annotations.NullMarked;
