package org.psml.ui.viewport.scene;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import org.psml.engine.geometry.Bounds;
import org.psml.engine.geometry.PlacedSolid;
import org.psml.engine.geometry.math.Pose;
import org.psml.engine.model.Model;
import org.psml.engine.model.Node;
import org.psml.engine.model.Part;
import org.psml.engine.model.Terminal;

/**
 * What a target names in one scene.
 *
 * @param numbers of the elements, in the order of derivation
 * @param scopes the shapes as they arrived at the nodes found: all if they are few, else the first
 */
public record TargetElements(BitSet numbers, List<PlacedSolid> scopes) {
  public static final TargetElements NONE = new TargetElements(new BitSet(), List.of());

  private static final int MOST_SCOPES = 48;

  /** Recurses by the depth of the tree. */
  public static TargetElements find(Model model, Target target) {
    Node root = model.root().node();
    TargetMatcher matcher = new TargetMatcher(target);
    TargetElements found = new TargetElements(new BitSet(), new ArrayList<>());
    found.collect(matcher, matcher.start(root), root, Pose.IDENTITY, 0);
    return found.scopes.size() > MOST_SCOPES
        ? new TargetElements(found.numbers, found.scopes.subList(0, 1))
        : found;
  }

  private void collect(TargetMatcher matcher, int state, Node node, Pose pose, int first) {
    int number = first;
    for (int i = 0; i < node.partCount(); i++) {
      Node child = node.part(i) instanceof Node inner ? inner : null;
      int count = child == null ? 1 : child.terminalCount();
      int next = matcher.step(state, node, i);
      if (next == TargetMatcher.MATCH) {
        numbers.set(number, number + count);
        if (child != null && scopes.size() <= MOST_SCOPES) {
          scopes.add(new PlacedSolid(child.shape(), pose.times(node.pose(i))));
        }
      } else if (next != TargetMatcher.NO_MATCH && child != null && !child.isLeaf()) {
        collect(matcher, next, child, pose.times(node.pose(i)), number);
      }
      number += count;
    }
  }

  /** The box round these elements of the model that they were found in. */
  public Bounds bounds(Model model) {
    return bounds(model.root().node(), Pose.IDENTITY, 0);
  }

  private Bounds bounds(Node node, Pose pose, int first) {
    Bounds box = Bounds.EMPTY;
    int number = first;
    int next = numbers.nextSetBit(first);
    for (int i = 0; i < node.partCount() && next >= 0; i++) {
      Part part = node.part(i);
      int end = number + (part instanceof Node child ? child.terminalCount() : 1);
      if (next < end) {
        Pose inWorld = pose.times(node.pose(i));
        box =
            box.union(
                part instanceof Node child
                    ? bounds(child, inWorld, number)
                    : Bounds.of(new PlacedSolid(((Terminal) part).solid(), inWorld)));
        next = numbers.nextSetBit(end);
      }
      number = end;
    }
    return box;
  }
}
