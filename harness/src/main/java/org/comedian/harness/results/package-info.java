/** The files of a results folder. */
@NullMarked
package org.comedian.harness.results;

import org.jspecify.annotations.NullMarked;
