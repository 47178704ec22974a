package org.psml.engine.model;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import org.psml.engine.geometry.math.Pose;

/** Goes through every node and terminal below a branch, depth first, on a stack of its own. */
public final class TreeWalk {
  /** Is told of each node and terminal; may throw {@code X}. */
  public interface Visitor<X extends Exception> {
    /** A node begins; its pose in its parent's frame is {@code local}. */
    void enter(Branch branch, Pose local) throws X;

    /** A terminal of the node last entered and not yet left. */
    void terminal(Element element, Pose local) throws X;

    void leave(Branch branch) throws X;
  }

  /** Is told of each terminal, with its path from the root. */
  @FunctionalInterface
  public interface PathVisitor<X extends Exception> {
    void terminal(Element element, String path) throws X;
  }

  private static final class Level {
    final Branch branch;
    int next;

    Level(Branch branch) {
      this.branch = branch;
    }
  }

  private TreeWalk() {}

  /** Visits a branch and all below it. */
  public static <X extends Exception> void visit(Branch start, Visitor<X> visitor) throws X {
    Deque<Level> levels = new ArrayDeque<>(List.of(new Level(start)));
    visitor.enter(start, start.pose());
    while (!levels.isEmpty()) {
      Level level = levels.element();
      Node node = level.branch.node();
      int index = level.next++;
      if (index == node.partCount()) {
        visitor.leave(levels.pop().branch);
      } else if (node.part(index) instanceof Node) {
        levels.push(new Level(level.branch.child(index)));
        visitor.enter(levels.element().branch, node.pose(index));
      } else {
        visitor.terminal(level.branch.element(index), node.pose(index));
      }
    }
  }

  /** Visits the elements of a model, in the order of {@link Branch#elements()}. */
  public static <X extends Exception> void withPaths(Model model, PathVisitor<X> visitor) throws X {
    StringBuilder path = new StringBuilder();
    visit(
        model.root(),
        new Visitor<X>() {
          @Override
          public void enter(Branch branch, Pose local) {
            path.append('/').append(branch.node().name());
          }

          @Override
          public void terminal(Element element, Pose local) throws X {
            visitor.terminal(element, path.substring(1));
          }

          @Override
          public void leave(Branch branch) {
            path.setLength(path.lastIndexOf("/"));
          }
        });
  }
}
