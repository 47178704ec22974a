package org.psml.ui.viewport.scene;

import static java.util.Objects.requireNonNullElse;

import java.util.HashMap;
import java.util.Map;
import org.psml.engine.model.Node;
import org.psml.engine.model.Origin;
import org.psml.engine.model.ShapePath;

/** Follows a {@link Target} down a tree. A state is a number; the root's is {@link #start}. */
final class TargetMatcher {
  /** The state of a node that the target names. */
  static final int MATCH = -1;

  /** The state of a node below which there is nothing to find. */
  static final int NO_MATCH = -2;

  private final Target target;
  private final ShapePath path;
  private final Map<Origin, Boolean> answers = new HashMap<>();

  TargetMatcher(Target target) {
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
        return NO_MATCH;
      }
      boolean isNamed = requireNonNullElse(child, node).name().equals(at.name());
      return state + 1 < at.trail().size() ? state + 1 : isNamed ? MATCH : NO_MATCH;
    }
    if (child == null) {
      return NO_MATCH;
    }
    if (target instanceof Target.Named named) {
      return child.name().equals(named.name()) ? MATCH : state;
    }
    if (target instanceof Target.MadeBy made) {
      return answers.computeIfAbsent(child.origin(), made.test()::test) ? MATCH : state;
    }
    return path.matches(child.name(), state) ? MATCH : path.below(child.name(), state);
  }
}
