/** The approximation scheme of Theorem 3.2, and its coin-toss version. */
@NullMarked
package org.comedian.core.scheme;

import org.jspecify.annotations.NullMarked;
