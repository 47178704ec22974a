package org.psml.ui.inspector.tree;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import javafx.scene.control.TreeItem;
import org.psml.engine.model.Branch;
import org.psml.ui.inspector.NumberText;

/**
 * A line of the derivation tree: one part of a branch, or a stretch of its parts where they are too
 * many to list. Its children are made when it is first opened.
 */
final class LazyTreeItem extends TreeItem<LazyTreeItem.PartRange> {
  private static final int MOST_CHILDREN = 100;

  /** The parts of a branch from one index up to another. */
  record PartRange(Branch holder, int from, int to) {
    static PartRange all(Branch branch) {
      return new PartRange(branch, 0, branch.node().partCount());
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
      return isSingle() ? name() : NumberText.count(from + 1L) + " – " + NumberText.count(to);
    }

    /** The stretches of the next level; none for a terminal. */
    List<PartRange> below() {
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

    List<PartRange> divided() {
      int size = 1;
      while ((long) size * MOST_CHILDREN < to - from) {
        size *= MOST_CHILDREN;
      }
      List<PartRange> pieces = new ArrayList<>();
      for (int start = from; start < to; start += size) {
        pieces.add(new PartRange(holder, start, Math.min(to, start + size)));
      }
      return pieces;
    }
  }

  LazyTreeItem(PartRange range) {
    super(range);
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
  static void fill(TreeItem<PartRange> parent, List<PartRange> stretches) {
    List<TreeItem<PartRange>> old = parent.getChildren();
    List<TreeItem<PartRange>> children = new ArrayList<>();
    for (int i = 0; i < stretches.size(); i++) {
      PartRange range = stretches.get(i);
      if (i < old.size()
          && old.get(i) instanceof LazyTreeItem kept
          && kept.getValue().title().equals(range.title())) {
        kept.become(range);
        children.add(kept);
      } else {
        children.add(new LazyTreeItem(range));
      }
    }
    if (!children.equals(old)) {
      parent.getChildren().setAll(children);
    }
  }

  private void fill(List<PartRange> stretches) {
    fill(this, stretches);
  }

  private void become(PartRange range) {
    setValue(range);
    // A closed entry lets go of its children, which would keep an old model alive.
    fill(isExpanded() ? range.below() : List.of());
  }

  /** The part indices from the root to an item's first part. */
  static List<Integer> trailOf(TreeItem<PartRange> item) {
    Deque<Integer> trail = new ArrayDeque<>(List.of(item.getValue().from()));
    for (TreeItem<PartRange> above = item.getParent();
        above instanceof LazyTreeItem;
        above = above.getParent()) {
      if (above.getValue().isSingle()) {
        trail.push(above.getValue().from());
      }
    }
    return List.copyOf(trail);
  }
}
