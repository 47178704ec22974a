package org.psml.engine.model;

import static java.util.Objects.requireNonNull;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.psml.engine.geometry.math.Pose;

/** Prunes a tree to the matches of a path and their ancestors. Shared subtrees stay shared. */
final class PathPruner {
  /** A node, with the progress of the search below it. */
  private record Visit(Node node, int progress) {}

  private final ShapePath path;
  private final Map<Visit, Node> pruned = new HashMap<>();

  private PathPruner(ShapePath path) {
    this.path = path;
  }

  static Node of(Node root, ShapePath path) {
    return new PathPruner(path).prune(new Visit(root, path.below(root.name(), 0)));
  }

  private Node prune(Visit start) {
    Deque<Visit> waiting = new ArrayDeque<>(List.of(start));
    while (!waiting.isEmpty()) {
      Visit visit = waiting.element();
      int before = waiting.size();
      if (!pruned.containsKey(visit)) {
        Node node = attempt(visit, waiting);
        if (waiting.size() == before) {
          pruned.put(visit, node);
        }
      }
      if (waiting.size() == before) {
        waiting.pop();
      }
    }
    return requireNonNull(pruned.get(start));
  }

  /** Prunes a node. The result holds only if no child had to be put on the waiting stack. */
  private Node attempt(Visit visit, Deque<Visit> waiting) {
    List<Part> parts = new ArrayList<>();
    List<Pose> poses = new ArrayList<>();
    Node node = visit.node();
    for (int i = 0; i < node.partCount(); i++) {
      if (!(node.part(i) instanceof Node child)) {
        continue;
      }
      Node kept = null;
      if (path.matches(child.name(), visit.progress())) {
        kept = child;
      } else if (!child.isLeaf()) {
        Visit below = new Visit(child, path.below(child.name(), visit.progress()));
        kept = pruned.get(below);
        if (kept == null) {
          waiting.push(below);
        }
      }
      if (kept != null && kept.terminalCount() > 0) {
        parts.add(kept);
        poses.add(node.pose(i));
      }
    }
    return node.with(parts.toArray(new Part[0]), poses.toArray(new Pose[0]));
  }
}
