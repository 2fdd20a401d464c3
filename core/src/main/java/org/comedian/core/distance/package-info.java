/** Distances, and the search for nearest facilities. */
@NullMarked
package org.comedian.core.distance;

import org.jspecify.annotations.NullMarked;
