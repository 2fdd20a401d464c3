/** Seeded families of instances, and the paper's reductions. */
@NullMarked
package org.comedian.generators.families;

import org.jspecify.annotations.NullMarked;
