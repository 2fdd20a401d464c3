/** The statements of "To Close Is Easier Than To Open", each put to a check that can fail. */
@NullMarked
package org.comedian.harness.claims;

import org.jspecify.annotations.NullMarked;
