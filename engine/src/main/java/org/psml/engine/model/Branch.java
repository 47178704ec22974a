package org.psml.engine.model;

import org.psml.engine.geometry.Solid;
import org.psml.engine.geometry.math.Pose;

/**
 * A node in its place in the world. Equal branches have equal elements, so a branch can be the key
 * of anything made from them.
 *
 * @param material that of the node's parts, the node's own appearance included
 * @param isVoid whether the node's parts are voids, by its own rule or by one above
 */
public record Branch(Node node, Pose pose, Material material, boolean isVoid) {

  /** The branch of the part at an index, which must be a node. */
  public Branch child(int index) {
    Node child = (Node) node.part(index);
    return new Branch(
        child,
        pose.times(node.pose(index)),
        material.with(child.appearance()),
        isVoid || child.makesVoid());
  }

  /** The element of the part at an index, which must be a terminal. */
  public Element element(int index) {
    Solid solid = ((Terminal) node.part(index)).solid();
    return new Element(node.name(), solid, pose.times(node.pose(index)), material, isVoid);
  }

  /**
   * The elements at or below this branch, in the order of derivation, made as they are asked for.
   */
  public Iterable<Element> elements() {
    return () -> new ElementIterator(this, null);
  }

  /** Those of {@link #elements()} that have a label. */
  public Iterable<Element> elements(String label) {
    return () -> new ElementIterator(this, label);
  }
}
