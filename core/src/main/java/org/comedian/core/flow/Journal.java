package org.comedian.core.flow;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;

/** Undoes the changes made since a mark. Marks nest. */
final class Journal {
  private final List<Runnable> undoings = new ArrayList<>();
  private final Deque<Integer> marks = new ArrayDeque<>();

  boolean recording() {
    return !marks.isEmpty();
  }

  void add(Runnable undoing) {
    undoings.add(undoing);
  }

  void mark() {
    marks.push(undoings.size());
  }

  void rollBack() {
    int mark = marks.pop();
    while (undoings.size() > mark) {
      undoings.remove(undoings.size() - 1).run();
    }
  }

  void commit() {
    marks.pop();
    if (marks.isEmpty()) {
      undoings.clear();
    }
  }
}
