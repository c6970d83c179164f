/** The best replacement age, and the number of failures in a fleet. */
@NullMarked
package org.fuzzylife.reliability.plan;

import org.jspecify.annotations.NullMarked;
