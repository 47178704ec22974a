package org.psml.engine.derive;

import static java.util.Objects.requireNonNull;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.Objects;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.psml.engine.geometry.Placed;
import org.psml.engine.geometry.Pose;
import org.psml.engine.geometry.Solid;
import org.psml.engine.model.Appearance;
import org.psml.engine.model.Node;
import org.psml.engine.model.Origin;
import org.psml.engine.model.Part;
import org.psml.engine.model.Terminal;

/**
 * A node that can still change: one being derived, or a finished one that a query has opened.
 *
 * <p>Finished nodes are immutable and may be shared, yet a query hands out references through which
 * one terminal can be cut. So a query opens a draft of each node on the way to what it finds, and
 * the references point into the drafts. When no reference can be used any more, the drafts are
 * frozen into nodes again. Those in which nothing changed give back the node that they came from.
 */
sealed class Draft implements Live permits Place {
  private static final Part[] NO_PARTS = {};
  private static final Pose[] NO_POSES = {};

  final @Nullable Draft parent;
  final Solid shape;

  /** In the parent's frame. */
  final Pose pose;

  Origin origin;
  @Nullable Appearance appearance;
  boolean makesVoid;
  boolean removed;

  private @Nullable Node original;
  private @Nullable Part[] parts = NO_PARTS;
  private Pose[] poses = NO_POSES;
  private @Nullable Live @Nullable [] lives;
  private int count;
  private boolean isLeaf;

  Draft(@Nullable Draft parent, Origin origin, Solid shape, Pose pose) {
    this.parent = parent;
    this.origin = origin;
    this.shape = shape;
    this.pose = pose;
  }

  /** A draft of the node at an index. It becomes part of this one through {@link #setLive}. */
  Draft open(int index) {
    Node node = (Node) requireNonNull(parts[index]);
    Draft draft = new Draft(this, node.origin(), node.shape(), poses[index]);
    draft.appearance = node.appearance();
    draft.makesVoid = node.makesVoid();
    draft.original = node;
    draft.count = node.partCount();
    draft.parts = new Part[draft.count];
    draft.poses = new Pose[draft.count];
    for (int i = 0; i < draft.count; i++) {
      draft.parts[i] = node.part(i);
      draft.poses[i] = node.pose(i);
    }
    return draft;
  }

  String name() {
    return origin.name();
  }

  String path() {
    Deque<String> names = new ArrayDeque<>();
    for (Draft at = this; at != null; at = at.parent) {
      names.push(at.name());
    }
    return String.join("/", names);
  }

  /** Whether the terminals of this node are voids. */
  boolean holdsVoids() {
    return makesVoid || (parent != null && parent.holdsVoids());
  }

  int count() {
    if (isLeaf) {
      isLeaf = false;
      add(new Terminal(shape), Pose.IDENTITY);
    }
    return count;
  }

  /** The part at an index, unless {@link #live} has one in its place. */
  @Nullable Part part(int index) {
    return parts[index];
  }

  Pose pose(int index) {
    return poses[index];
  }

  @Nullable Live live(int index) {
    return lives == null ? null : lives[index];
  }

  void setLive(int index, Live live) {
    if (lives == null) {
      lives = new Live[parts.length];
    }
    lives[index] = live;
  }

  /** Whether anything below is open. */
  boolean isOpen() {
    return lives != null;
  }

  @SuppressWarnings("ReferenceEquality") // only spares two arrays
  void addTerminal(Solid solid, Pose at) {
    if (count() == 0 && solid == shape && at == Pose.IDENTITY) {
      isLeaf = true;
    } else {
      add(new Terminal(solid), at);
    }
  }

  /** Adds a finished child. A row of equal bricks becomes one node in many places. */
  void addNode(Node node, Pose at) {
    boolean twin =
        node.isLeaf()
            && count() > 0
            && parts[count - 1] instanceof Node last
            && last.isLeaf()
            && last.origin().equals(node.origin())
            && last.makesVoid() == node.makesVoid()
            && last.shape().equals(node.shape())
            && Objects.equals(last.appearance(), node.appearance());
    add(twin ? parts[count - 1] : node, at);
  }

  /** Adds a child that references may still reach. */
  void addOpen(Draft child) {
    add(null, child.pose);
    setLive(count - 1, child);
  }

  private void add(@Nullable Part part, Pose at) {
    if (count() == parts.length) {
      int capacity = Math.max(2, 2 * count);
      parts = Arrays.copyOf(parts, capacity);
      poses = Arrays.copyOf(poses, capacity);
      lives = lives == null ? null : Arrays.copyOf(lives, capacity);
    }
    parts[count] = part;
    poses[count++] = at;
  }

  /** Closes the gaps that removed children leave. */
  void dropRemoved() {
    int kept = 0;
    for (int i = 0; i < count && lives != null; i++) {
      if (!(lives[i] instanceof Draft child && child.removed)) {
        parts[kept] = parts[i];
        poses[kept] = poses[i];
        lives[kept++] = lives[i];
      }
    }
    if (lives != null && kept < count) {
      Arrays.fill(lives, kept, count, null);
      count = kept;
      original = null;
    }
  }

  /** Passes on every terminal at or below this node to which a reference was handed out. */
  void forEachMatter(Consumer<Matter> action) {
    for (int i = 0; i < count && lives != null; i++) {
      if (lives[i] instanceof Draft child) {
        child.forEachMatter(action);
      } else if (lives[i] instanceof Matter matter) {
        action.accept(matter);
      }
    }
  }

  /** The node as it is now. */
  @SuppressWarnings("ReferenceEquality") // an unchanged part is the very same object
  Node freeze() {
    if (isLeaf) {
      return Node.leaf(origin, shape, appearance, makesVoid);
    }
    Part[] frozen = new Part[count];
    Pose[] frozenPoses = Arrays.copyOf(poses, count);
    int kept = 0;
    boolean changed = false;
    for (int i = 0; i < count; i++) {
      Part part = parts[i];
      Pose at = poses[i];
      Live live = live(i);
      if (live instanceof Draft child) {
        part = child.removed ? null : child.freeze();
      } else if (live instanceof Matter matter && matter.isChanged()) {
        Placed placed = matter.placed();
        part = placed == null ? null : new Terminal(placed.solid());
        at = placed == null ? at : at.times(placed.pose());
      }
      changed |= part != parts[i];
      if (part != null) {
        frozen[kept] = part;
        frozenPoses[kept++] = at;
      }
    }
    if (original != null && !changed) {
      return original;
    }
    return kept == count
        ? Node.of(origin, shape, appearance, makesVoid, frozen, frozenPoses)
        : Node.of(
            origin,
            shape,
            appearance,
            makesVoid,
            Arrays.copyOf(frozen, kept),
            Arrays.copyOf(frozenPoses, kept));
  }

  /** Lets go of all that was derived here and above, to get memory back. */
  void abandon() {
    for (Draft at = this; at != null; at = at.parent) {
      at.parts = NO_PARTS;
      at.poses = NO_POSES;
      at.lives = null;
      at.count = 0;
    }
  }
}
