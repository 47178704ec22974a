package org.psml.engine.derive;

import java.util.Map;
import java.util.Optional;
import java.util.WeakHashMap;
import org.psml.engine.geometry.PlacedSolid;
import org.psml.engine.geometry.math.Pose;
import org.psml.engine.geometry.operation.Reflections;
import org.psml.engine.model.Node;
import org.psml.engine.model.Part;
import org.psml.engine.model.Terminal;

/**
 * Takes the reflections out of a derived tree.
 *
 * <p>While rules run, {@code mirror} is only a pose that reflects, so both wings of a building
 * share one subtree, and shapes that a query finds keep their reflected axes. Whatever reads the
 * finished tree wants meshes that face outward and poses that are rotations. So each node below a
 * reflection is replaced by its mirror image. Results are remembered for as long as their nodes
 * live, so a subtree that an edit leaves alone stays identical.
 */
final class MirrorResolver {
  /** A part, with its pose in the frame of the one that it stands for. */
  private record Image(Part part, Pose pose) {}

  /** Empty for a node with no reflection below it: as its own value, it would never be let go. */
  private final Map<Node, Optional<Node>> resolved = new WeakHashMap<>();

  private final Map<Node, Image> images = new WeakHashMap<>();

  /** The node with no pose below it that reflects; the node itself if it has none. */
  @SuppressWarnings("ReferenceEquality") // an unchanged part is the very same object
  Node resolve(Node node) {
    if (node.isLeaf()) {
      return node;
    }
    Optional<Node> known = resolved.get(node);
    if (known == null) {
      Part[] parts = new Part[node.partCount()];
      Pose[] poses = new Pose[parts.length];
      resolveParts(node, Pose.IDENTITY, parts, poses);
      boolean changed = false;
      for (int i = 0; i < parts.length; i++) {
        changed |= parts[i] != node.part(i) || poses[i] != node.pose(i);
      }
      known = changed ? Optional.of(node.with(parts, poses)) : Optional.empty();
      resolved.put(node, known);
    }
    return known.orElse(node);
  }

  private void resolveParts(Node node, Pose frame, Part[] parts, Pose[] poses) {
    for (int i = 0; i < parts.length; i++) {
      Part part = node.part(i);
      poses[i] = frame.times(node.pose(i));
      if (poses[i].rotation().reflects()) {
        Image image = imageOf(part);
        parts[i] = image.part();
        poses[i] = poses[i].times(Reflections.MIRROR_X).times(image.pose());
      } else {
        parts[i] = part instanceof Node child ? resolve(child) : part;
      }
    }
  }

  /** The image of a part in its own plane x = 0. */
  @SuppressWarnings("ReferenceEquality") // a symmetric solid is its own image
  private Image imageOf(Part part) {
    if (!(part instanceof Node node)) {
      PlacedSolid image = Reflections.mirrored(((Terminal) part).solid());
      return new Image(new Terminal(image.solid()), image.pose());
    }
    Image known = images.get(node);
    if (known != null) {
      return known;
    }
    PlacedSolid shape = Reflections.mirrored(node.shape());
    if (node.isLeaf() && shape.solid() == node.shape()) {
      return new Image(node, shape.pose());
    }
    Node mirrored;
    if (node.isLeaf()) {
      mirrored = Node.leaf(node.origin(), shape.solid(), node.appearance(), node.makesVoid());
    } else {
      Part[] parts = new Part[node.partCount()];
      Pose[] poses = new Pose[parts.length];
      resolveParts(node, shape.pose().inverse().times(Reflections.MIRROR_X), parts, poses);
      mirrored =
          Node.of(
              node.origin(),
              shape.solid(),
              node.appearance(),
              node.makesVoid(),
              node.ownReports(),
              parts,
              poses);
    }
    Image image = new Image(mirrored, shape.pose());
    images.put(node, image);
    return image;
  }
}
