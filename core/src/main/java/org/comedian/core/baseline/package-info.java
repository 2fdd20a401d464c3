/** Enumeration, greedy and local search. */
@NullMarked
package org.comedian.core.baseline;

import org.jspecify.annotations.NullMarked;
