/** Instance files. */
@NullMarked
package org.comedian.generators.files;

import org.jspecify.annotations.NullMarked;
