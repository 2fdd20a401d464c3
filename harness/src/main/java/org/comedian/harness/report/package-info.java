/** From runs.csv to summaries, tables, figures and one page. */
@NullMarked
package org.comedian.harness.report;

import org.jspecify.annotations.NullMarked;
