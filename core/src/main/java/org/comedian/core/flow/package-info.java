/** Assignments under capacities. */
@NullMarked
package org.comedian.core.flow;

import org.jspecify.annotations.NullMarked;
