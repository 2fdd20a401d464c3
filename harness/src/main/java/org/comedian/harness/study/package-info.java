/** Study files: checked, planned, and run into a results folder. */
@NullMarked
package org.comedian.harness.study;

import org.jspecify.annotations.NullMarked;
