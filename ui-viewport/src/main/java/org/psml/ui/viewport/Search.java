package org.psml.ui.viewport;

import static java.util.Objects.requireNonNullElse;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.psml.engine.geometry.PlacedSolid;
import org.psml.engine.geometry.math.Pose;
import org.psml.engine.model.Node;
import org.psml.engine.model.Origin;
import org.psml.engine.model.ShapePath;

/** Follows a {@link Target} down a tree. A state is a number; the root's is {@link #start}. */
final class Search {
  /** The state of a node that the target names. */
  static final int FOUND = -1;

  /** The state of a node below which there is nothing to find. */
  static final int LOST = -2;

  private final Target target;
  private final ShapePath path;
  private final Map<Origin, Boolean> answers = new HashMap<>();

  Search(Target target) {
    this.target = target;
    this.path = new ShapePath(target instanceof Target.Query query ? query.path() : "");
  }

  int start(Node root) {
    return path.below(root.name(), 0);
  }

  /** The state of the part at an index of a node in a state. */
  int step(int state, Node node, int index) {
    Node child = node.part(index) instanceof Node inner ? inner : null;
    if (target instanceof Target.At at) {
      if (state >= at.trail().size() || at.trail().get(state) != index) {
        return LOST;
      }
      boolean isNamed = requireNonNullElse(child, node).name().equals(at.name());
      return state + 1 < at.trail().size() ? state + 1 : isNamed ? FOUND : LOST;
    }
    if (child == null) {
      return LOST;
    }
    if (target instanceof Target.Named named) {
      return child.name().equals(named.name()) ? FOUND : state;
    }
    if (target instanceof Target.MadeBy made) {
      return answers.computeIfAbsent(child.origin(), made.test()::test) ? FOUND : state;
    }
    return path.matches(child.name(), state) ? FOUND : path.below(child.name(), state);
  }

  /** The first few shapes found, as they arrived at their rules, in the world. */
  static List<PlacedSolid> scopes(Node root, Target target, int most) {
    Search search = new Search(target);
    List<PlacedSolid> found = new ArrayList<>();
    search.collect(root, Pose.IDENTITY, search.start(root), found, most);
    return found;
  }

  private void collect(Node node, Pose pose, int state, List<PlacedSolid> found, int most) {
    for (int i = 0; i < node.partCount() && found.size() < most; i++) {
      if (node.part(i) instanceof Node child) {
        int next = step(state, node, i);
        if (next == FOUND) {
          found.add(new PlacedSolid(child.shape(), pose.times(node.pose(i))));
        } else if (next != LOST && !child.isLeaf()) {
          collect(child, pose.times(node.pose(i)), next, found, most);
        }
      }
    }
  }
}
