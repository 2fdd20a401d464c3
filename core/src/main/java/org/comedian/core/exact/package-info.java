/** Branch and bound. */
@NullMarked
package org.comedian.core.exact;

import org.jspecify.annotations.NullMarked;
