package org.psml.ui.viewport.scene;

import java.util.HashMap;
import java.util.Map;
import org.psml.engine.geometry.math.Pose;
import org.psml.engine.model.Node;
import org.psml.engine.model.Part;

/**
 * Takes parts out of a tree. An empty node stands in for each, so a trail leads to the same node
 * before and after; and a subtree that loses nothing stays identical, so it keeps its index.
 * Recurses by the depth of the tree.
 */
final class TreePruner {
  private record Visit(Node node, int state) {}

  private interface Rule {
    Part apply(TreePruner pruner, int state, Node node, int index);
  }

  private final Rule rule;
  private final Node empty;
  private final Map<Visit, Node> done = new HashMap<>();

  private TreePruner(Node root, Rule rule) {
    this.rule = rule;
    this.empty = root.with(new Part[0], new Pose[0]);
  }

  static Node filtered(Node root, Filter filter) {
    Node rest = filter.isolated() == null ? root : only(root, filter.isolated());
    for (Target hidden : filter.hidden()) {
      rest = select(rest, hidden, false);
    }
    return rest;
  }

  static Node only(Node root, Target target) {
    return select(root, target, true);
  }

  private static Node select(Node root, Target target, boolean keepFound) {
    TargetMatcher matcher = new TargetMatcher(target);
    Rule rule =
        (pruner, state, node, index) -> {
          Part part = node.part(index);
          int next = matcher.step(state, node, index);
          if (next >= 0 && part instanceof Node child && !child.isLeaf()) {
            return pruner.prune(child, next);
          }
          return (next == TargetMatcher.MATCH) == keepFound ? part : pruner.empty;
        };
    return new TreePruner(root, rule).prune(root, matcher.start(root));
  }

  /** The tree as it was after some levels: deeper nodes give way to the shapes they came from. */
  static Node toDepth(Node root, int depth) {
    Rule rule =
        (pruner, level, node, index) -> {
          Part part = node.part(index);
          if (!(part instanceof Node child) || child.isLeaf() || child.terminalCount() == 0) {
            return part;
          }
          if (level == 1 && isUnshaped(root, node, index)) {
            return pruner.prune(child, level);
          }
          return level < depth
              ? pruner.prune(child, level + 1)
              : Node.leaf(child.origin(), child.shape(), child.appearance(), child.makesVoid());
        };
    return new TreePruner(root, rule).prune(root, 1);
  }

  /** Whether a part still has the cube that every model starts on, which is no mass of its own. */
  private static boolean isUnshaped(Node root, Node node, int index) {
    return node.part(index) instanceof Node child
        && !child.isLeaf()
        && child.shape().equals(root.shape())
        && node.pose(index).equals(Pose.IDENTITY);
  }

  /** The least depth at which {@link #toDepth} changes nothing; large nodes' answers are kept. */
  static int fullDepth(Node root, Node node, Map<Node, Integer> known) {
    int depth = 1;
    for (int i = 0; i < node.partCount(); i++) {
      if (node.part(i) instanceof Node child) {
        depth =
            Math.max(
                depth,
                isUnshaped(root, node, i) ? fullDepth(root, child, known) : levels(child, known));
      }
    }
    return depth;
  }

  private static int levels(Node node, Map<Node, Integer> known) {
    if (node.isLeaf()) {
      return 1;
    }
    boolean large = node.terminalCount() > 32;
    Integer answer = large ? known.get(node) : null;
    if (answer == null) {
      int below = 0;
      for (int i = 0; i < node.partCount(); i++) {
        below = Math.max(below, node.part(i) instanceof Node child ? levels(child, known) : 1);
      }
      answer = below + 1;
      if (large) {
        known.put(node, answer);
      }
    }
    return answer;
  }

  private Node prune(Node node, int state) {
    Visit visit = new Visit(node, state);
    Node result = done.get(visit);
    if (result == null) {
      Part[] parts = new Part[node.partCount()];
      Pose[] poses = new Pose[parts.length];
      boolean same = true;
      for (int i = 0; i < parts.length; i++) {
        parts[i] = rule.apply(this, state, node, i);
        poses[i] = node.pose(i);
        same &= parts[i].equals(node.part(i));
      }
      result = same ? node : node.with(parts, poses);
      done.put(visit, result);
    }
    return result;
  }
}
