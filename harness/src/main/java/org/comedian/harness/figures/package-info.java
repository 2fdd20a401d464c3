/** Figures as plain data, and their drawing in every format. */
@NullMarked
package org.comedian.harness.figures;

import org.jspecify.annotations.NullMarked;
