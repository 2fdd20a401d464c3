/** Safe writing of files, and the forms of values in them. */
@NullMarked
package org.comedian.harness.io;

import org.jspecify.annotations.NullMarked;
