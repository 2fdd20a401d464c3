/** Runs the claims and the six studies, and writes the page that sums them up. */
@NullMarked
package org.comedian.harness.reproduce;

import org.jspecify.annotations.NullMarked;
