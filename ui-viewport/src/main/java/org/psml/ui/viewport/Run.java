package org.psml.ui.viewport;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.psml.engine.model.Branch;
import org.psml.engine.model.Element;
import org.psml.engine.model.Node;
import org.psml.engine.model.Part;

/**
 * Some parts in a row of one branch. Runs are equal if they are sure to have equal elements, even
 * where the rest of the branch, or the way to it, differs.
 */
final class Run {
  /** The way from the root to a branch, last step first. */
  record Way(int index, @Nullable Way before) {}

  private final Branch branch;
  private final @Nullable Way way;
  private final int from;
  private final int to;
  private final int hash;

  Run(Branch branch, @Nullable Way way, int from, int to) {
    this.branch = branch;
    this.way = way;
    this.from = from;
    this.to = to;
    Node node = branch.node();
    this.hash = Objects.hash(branch.pose(), to - from, node.part(from), node.pose(from));
  }

  /** Hands over the elements in the order of derivation. */
  void forEach(Consumer<Element> action) {
    for (int i = from; i < to; i++) {
      if (!(branch.node().part(i) instanceof Node child)) {
        action.accept(branch.element(i));
      } else if (child.isLeaf()) {
        action.accept(branch.child(i).element(0));
      } else {
        branch.child(i).elements().forEach(action);
      }
    }
  }

  /** The part indices from the root to the nth terminal of {@link #forEach}, or to its leaf. */
  List<Integer> trailTo(int n) {
    List<Integer> trail = new ArrayList<>();
    for (Way step = way; step != null; step = step.before()) {
      trail.add(step.index());
    }
    Collections.reverse(trail);
    Node node = branch.node();
    int index = from;
    int left = n;
    while (true) {
      Part part = node.part(index);
      if (left >= terminals(part)) {
        left -= terminals(part);
        index++;
      } else if (part instanceof Node child) {
        trail.add(index);
        node = child;
        index = 0;
      } else {
        if (!node.isLeaf()) {
          trail.add(index);
        }
        return trail;
      }
    }
  }

  static int terminals(Part part) {
    return part instanceof Node node ? node.terminalCount() : 1;
  }

  @Override
  public boolean equals(@Nullable Object object) {
    if (!(object instanceof Run other)
        || to - from != other.to - other.from
        || branch.isVoid() != other.branch.isVoid()
        || !branch.pose().equals(other.branch.pose())
        || !branch.material().equals(other.branch.material())
        || !branch.node().name().equals(other.branch.node().name())) {
      return false;
    }
    Node mine = branch.node();
    Node theirs = other.branch.node();
    return (mine.equals(theirs) && from == other.from)
        || IntStream.range(0, to - from)
            .allMatch(
                i ->
                    mine.part(from + i).equals(theirs.part(other.from + i))
                        && mine.pose(from + i).equals(theirs.pose(other.from + i)));
  }

  @Override
  public int hashCode() {
    return hash;
  }
}
