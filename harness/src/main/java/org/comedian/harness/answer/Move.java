package org.comedian.harness.answer;

/**
 * Some of a client's weight, with who serves it before and after the closure; the two are the same
 * if it stays. A facility is -1, at an infinite distance, for a client that reaches none.
 */
record Move(int client, double weight, int from, double oldDistance, int to, double newDistance) {
  boolean moved() {
    return from != to;
  }
}
