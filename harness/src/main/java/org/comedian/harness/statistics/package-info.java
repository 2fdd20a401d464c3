/** Estimates and tests that treat a time-out as a censored value. */
@NullMarked
package org.comedian.harness.statistics;

import org.jspecify.annotations.NullMarked;
