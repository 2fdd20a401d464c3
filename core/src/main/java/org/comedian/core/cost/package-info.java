/** What a closure costs. */
@NullMarked
package org.comedian.core.cost;

import org.jspecify.annotations.NullMarked;
