package org.psml.ui.inspector;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import javafx.scene.control.TreeItem;
import org.psml.engine.model.Branch;

/**
 * A line of the derivation tree: one part of a branch, or a stretch of its parts where they are too
 * many to list. Its children are made when it is first opened.
 */
final class TreeEntry extends TreeItem<TreeEntry.Stretch> {
  private static final int MOST_CHILDREN = 100;

  /** The parts of a branch from one index up to another. */
  record Stretch(Branch holder, int from, int to) {
    static Stretch all(Branch branch) {
      return new Stretch(branch, 0, branch.node().partCount());
    }

    boolean isSingle() {
      return to - from == 1;
    }

    /** The name of the first part. */
    String name() {
      return holder.node().part(from) instanceof org.psml.engine.model.Node child
          ? child.name()
          : holder.node().name();
    }

    String title() {
      return isSingle() ? name() : Figures.count(from + 1L) + " – " + Figures.count(to);
    }

    /** The stretches of the next level; none for a terminal. */
    List<Stretch> below() {
      if (!isSingle()) {
        return divided();
      }
      return opens() ? all(holder.child(from)).divided() : List.of();
    }

    boolean opens() {
      return !isSingle()
          || (holder.node().part(from) instanceof org.psml.engine.model.Node child
              && !child.isLeaf()
              && child.partCount() > 0);
    }

    List<Stretch> divided() {
      int size = 1;
      while ((long) size * MOST_CHILDREN < to - from) {
        size *= MOST_CHILDREN;
      }
      List<Stretch> pieces = new ArrayList<>();
      for (int start = from; start < to; start += size) {
        pieces.add(new Stretch(holder, start, Math.min(to, start + size)));
      }
      return pieces;
    }
  }

  TreeEntry(Stretch stretch) {
    super(stretch);
    expandedProperty()
        .addListener(
            (unused, was, open) -> {
              if (open) {
                fill(getValue().below());
              }
            });
  }

  @Override
  public boolean isLeaf() {
    return !getValue().opens();
  }

  /** Gives an item these children. Those that keep their title stay, as open as they were. */
  static void fill(TreeItem<Stretch> parent, List<Stretch> stretches) {
    List<TreeItem<Stretch>> old = parent.getChildren();
    List<TreeItem<Stretch>> children = new ArrayList<>();
    for (int i = 0; i < stretches.size(); i++) {
      Stretch stretch = stretches.get(i);
      if (i < old.size()
          && old.get(i) instanceof TreeEntry kept
          && kept.getValue().title().equals(stretch.title())) {
        kept.become(stretch);
        children.add(kept);
      } else {
        children.add(new TreeEntry(stretch));
      }
    }
    if (!children.equals(old)) {
      parent.getChildren().setAll(children);
    }
  }

  private void fill(List<Stretch> stretches) {
    fill(this, stretches);
  }

  private void become(Stretch stretch) {
    setValue(stretch);
    // A closed entry lets go of its children, which would keep an old model alive.
    fill(isExpanded() ? stretch.below() : List.of());
  }

  /** The part indices from the root to an item's first part. */
  static List<Integer> trailOf(TreeItem<Stretch> item) {
    Deque<Integer> trail = new ArrayDeque<>(List.of(item.getValue().from()));
    for (TreeItem<Stretch> above = item.getParent();
        above instanceof TreeEntry;
        above = above.getParent()) {
      if (above.getValue().isSingle()) {
        trail.push(above.getValue().from());
      }
    }
    return List.copyOf(trail);
  }
}
