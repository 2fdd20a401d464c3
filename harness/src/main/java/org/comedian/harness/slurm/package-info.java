/** Runs a study as Slurm job arrays. */
@NullMarked
package org.comedian.harness.slurm;

import org.jspecify.annotations.NullMarked;
