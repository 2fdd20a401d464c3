/** Branch and bound under capacities. */
@NullMarked
package org.comedian.core.exact.capacitated;

import org.jspecify.annotations.NullMarked;
