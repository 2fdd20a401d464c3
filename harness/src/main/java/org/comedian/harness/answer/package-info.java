/** What solve tells of an answer: who moves where, in words, as a table and on a map. */
@NullMarked
package org.comedian.harness.answer;

import org.jspecify.annotations.NullMarked;
