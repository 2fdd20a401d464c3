/** The command line. */
@NullMarked
package org.comedian.harness.cli;

import org.jspecify.annotations.NullMarked;
