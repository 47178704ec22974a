package org.psml.engine.derive.cache;

import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.Set;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;
import org.psml.engine.derive.tree.ActiveNode;
import org.psml.engine.derive.tree.MutableNode;
import org.psml.engine.geometry.Solid;
import org.psml.engine.geometry.math.Pose;
import org.psml.engine.geometry.math.Rotation;
import org.psml.engine.model.Node;
import org.psml.engine.model.Part;
import org.psml.engine.model.Terminal;

/**
 * Estimates the heap that new parts of the tree take, for a 64-bit JVM with compressed references.
 * It errs on the high side. {@code CacheHeapTest} holds the result against the real heap.
 */
final class TreeSize {
  /** A node with its two arrays, its shape and its share of a tally. */
  private static final int NODE = 240;

  /** A node without arrays, with its shape. */
  private static final int LEAF = 150;

  /** Two array slots and a pose. */
  private static final int PLACEMENT = 56;

  private static final int ROTATION = 96;
  private static final int TERMINAL = 16;
  private static final int PRIMITIVE = 96;

  /** The copy of a node that a query has changed, with a tally of its own. */
  private static final int REOPENED_NODE = 300;

  private final long mostForOneSolid;
  private final Set<Solid> countedLarge = Collections.newSetFromMap(new IdentityHashMap<>());

  /** One huge mesh must not use up the room for all else, so its charge has a limit. */
  TreeSize(long mostForOneSolid) {
    this.mostForOneSolid = mostForOneSolid;
  }

  /**
   * A new node with its terminals and leaves. Its other children were counted when they were made.
   */
  long ofNode(Node node) {
    return node.isLeaf()
        ? 0
        : NODE + beyondPrimitive(node.shape()) + ofParts(node.partCount(), node::part, node::pose);
  }

  /** A row of equal bricks shares one leaf, one solid and one rotation. */
  @SuppressWarnings("ReferenceEquality") // only a shared object takes no more memory
  private long ofParts(int count, IntFunction<@Nullable Part> parts, IntFunction<Pose> poses) {
    long bytes = 0;
    Object last = null;
    Rotation lastRotation = Rotation.NONE;
    for (int i = 0; i < count; i++) {
      Rotation rotation = poses.apply(i).rotation();
      bytes += PLACEMENT + (rotation == lastRotation || rotation == Rotation.NONE ? 0 : ROTATION);
      lastRotation = rotation;
      Part part = parts.apply(i);
      if (part instanceof Terminal terminal) {
        Solid solid = terminal.solid();
        bytes += TERMINAL + (solid == last ? 0 : PRIMITIVE + beyondPrimitive(solid));
        last = solid;
      } else if (part instanceof Node child && child.isLeaf() && child != last) {
        bytes += LEAF + beyondPrimitive(child.shape());
        last = child;
      }
    }
    return bytes;
  }

  /** The nodes below one that are open for queries, and will be frozen together with it. */
  long ofOpenNodesBelow(MutableNode node) {
    long bytes = (long) LEAF * node.emptiedLeaves();
    for (int i = 0; i < node.count(); i++) {
      if (node.mutablePart(i) instanceof MutableNode child) {
        bytes += REOPENED_NODE;
        if (child.isOpen()) {
          bytes +=
              ofOpenNodesBelow(child)
                  + (child instanceof ActiveNode
                      ? ofParts(child.count(), child::part, child::pose)
                      : (long) TERMINAL * child.count());
        }
      }
    }
    return bytes;
  }

  private long beyondPrimitive(Solid solid) {
    long bytes = solid.bytes();
    return bytes > PRIMITIVE && countedLarge.add(solid) ? Math.min(bytes, mostForOneSolid) : 0;
  }
}
