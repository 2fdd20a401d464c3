package org.comedian.core.baseline;

import java.util.Arrays;

/** A stack of ints that can also be read by place. */
final class IntStack {
  private int[] values = new int[4];
  private int size;

  int size() {
    return size;
  }

  int get(int place) {
    return values[place];
  }

  void push(int value) {
    if (size == values.length) {
      values = Arrays.copyOf(values, 2 * size);
    }
    values[size++] = value;
  }

  int pop() {
    return values[--size];
  }
}
