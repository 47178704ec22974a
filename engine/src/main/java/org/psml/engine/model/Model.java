package org.psml.engine.model;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.SortedMap;
import java.util.SortedSet;
import java.util.TreeMap;
import java.util.TreeSet;
import org.psml.engine.geometry.math.Pose;

/** A finished derivation. */
public final class Model {
  private final Node root;
  private final int segments;
  private final Statistics statistics;

  /** A model whose curved surfaces are to be meshed with {@code segments} sides to a turn. */
  public Model(Node root, int segments) {
    this.root = root;
    this.segments = segments;
    this.statistics = Statistics.of(root);
  }

  public Branch root() {
    return new Branch(root, Pose.IDENTITY, Material.DEFAULT, false);
  }

  public int segments() {
    return segments;
  }

  public Statistics statistics() {
    return statistics;
  }

  /** The keys of all properties that its rules set. It visits each different node once. */
  public SortedSet<String> propertyKeys() {
    SortedSet<String> keys = new TreeSet<>();
    Set<Node> seen = new HashSet<>();
    for (Deque<Node> waiting = new ArrayDeque<>(List.of(root)); !waiting.isEmpty(); ) {
      Node node = waiting.pop();
      for (Appearance setting = node.appearance(); setting != null; setting = setting.earlier()) {
        if (setting.value() instanceof Property property) {
          keys.add(property.key());
        }
      }
      for (int i = 0; !node.isLeaf() && i < node.partCount(); i++) {
        if (node.part(i) instanceof Node child && (child.isLeaf() || seen.add(child))) {
          waiting.push(child);
        }
      }
    }
    return keys;
  }

  /** The part indices from the root to the element with a number in {@link Branch#elements()}. */
  public List<Integer> trailTo(int number) {
    List<Integer> trail = new ArrayList<>();
    int before = number;
    for (Part part = root; part instanceof Node node; ) {
      for (int index = 0; ; index++) {
        part = node.part(index);
        int count = part instanceof Node child ? child.terminalCount() : 1;
        if (before < count) {
          trail.add(index);
          break;
        }
        before -= count;
      }
    }
    return List.copyOf(trail);
  }

  /** What the model has reported, by rising name. */
  public SortedMap<String, Report> reports() {
    return new TreeMap<>(root.allReports());
  }

  /** The model with each element where it is at one frame of a motion. */
  public Model at(Motion motion, int frame) {
    return new Model(
        PoseRewriter.of(
            root(),
            element -> motion.pose(element, frame),
            (number, holder, solid) -> new Terminal(solid)),
        segments);
  }

  /** The model with only the terminals at or below the nodes that a path matches. */
  public Model select(ShapePath path) {
    return new Model(PathPruner.of(root, path), segments);
  }
}
