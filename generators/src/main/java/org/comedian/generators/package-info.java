/** Where instances come from. */
@NullMarked
package org.comedian.generators;

import org.jspecify.annotations.NullMarked;
