package org.psml.engine.model;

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
