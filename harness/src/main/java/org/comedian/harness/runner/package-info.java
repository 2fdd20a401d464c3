/** Runs solvers and checks their answers. */
@NullMarked
package org.comedian.harness.runner;

import org.jspecify.annotations.NullMarked;
