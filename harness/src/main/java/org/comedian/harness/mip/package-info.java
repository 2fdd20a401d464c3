/** The MIP peer. */
@NullMarked
package org.comedian.harness.mip;

import org.jspecify.annotations.NullMarked;
