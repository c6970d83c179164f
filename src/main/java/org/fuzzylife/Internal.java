package org.fuzzylife;

import java.lang.annotation.Documented;

/**
 * Marks what is public only so that our own packages can reach it. It may change in any release.
 */
@Documented
public @interface Internal {}
