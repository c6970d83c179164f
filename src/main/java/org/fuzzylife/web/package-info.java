/** The page on the user's own machine: requests in, results out. */
@NullMarked
package org.fuzzylife.web;

import org.jspecify.annotations.NullMarked;
