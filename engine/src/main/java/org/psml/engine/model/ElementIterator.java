package org.psml.engine.model;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Iterator;
import java.util.NoSuchElementException;
import org.jspecify.annotations.Nullable;

/** Goes through the elements below a branch, depth first, on a stack of its own. */
final class ElementIterator implements Iterator<Element> {
  private static final class Level {
    final Branch branch;
    int next;

    Level(Branch branch) {
      this.branch = branch;
    }
  }

  private final Deque<Level> levels = new ArrayDeque<>();
  private final @Nullable String label;
  private @Nullable Element upcoming;

  /** A walk to the elements with a label, or to all if it is null. */
  ElementIterator(Branch start, @Nullable String label) {
    this.label = label;
    levels.push(new Level(start));
    upcoming = advance();
  }

  @Override
  public boolean hasNext() {
    return upcoming != null;
  }

  @Override
  public Element next() {
    Element element = upcoming;
    if (element == null) {
      throw new NoSuchElementException();
    }
    upcoming = advance();
    return element;
  }

  private @Nullable Element advance() {
    while (!levels.isEmpty()) {
      Level level = levels.element();
      Node node = level.branch.node();
      int index = level.next++;
      if (index == node.partCount()) {
        levels.pop();
      } else if (node.part(index) instanceof Node child) {
        if (label == null ? child.terminalCount() > 0 : child.mayHold(label)) {
          levels.push(new Level(level.branch.child(index)));
        }
      } else if (label == null || label.equals(node.name())) {
        return level.branch.element(index);
      }
    }
    return null;
  }
}
