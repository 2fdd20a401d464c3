/** The problem, and what a solver is. */
@NullMarked
package org.comedian.core;

import org.jspecify.annotations.NullMarked;
