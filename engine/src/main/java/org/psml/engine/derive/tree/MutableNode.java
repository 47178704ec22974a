package org.psml.engine.derive.tree;

import static java.util.Objects.requireNonNull;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.psml.engine.base.CodeSite;
import org.psml.engine.code.value.ModelRuntimeError;
import org.psml.engine.geometry.PlacedSolid;
import org.psml.engine.geometry.Solid;
import org.psml.engine.geometry.math.Pose;
import org.psml.engine.model.Appearance;
import org.psml.engine.model.Node;
import org.psml.engine.model.Origin;
import org.psml.engine.model.Part;
import org.psml.engine.model.Report;
import org.psml.engine.model.Terminal;

/**
 * A node that can still change: one being derived, or a finished one that a query has opened.
 *
 * <p>Finished nodes are immutable and may be shared, yet a query hands out references through which
 * one terminal can be cut. So a query opens a mutable copy of each node on the way to what it
 * finds, and the references point into the copies. When no reference can be used any more, the
 * copies are frozen into nodes again. Those in which nothing changed give back the node that they
 * came from.
 */
public sealed class MutableNode implements MutablePart permits ActiveNode {
  private static final Part[] NO_PARTS = {};
  private static final Pose[] NO_POSES = {};

  public final @Nullable MutableNode parent;
  public final Solid shape;

  /** In the parent's frame. */
  public final Pose pose;

  public Origin origin;
  public @Nullable Appearance appearance;
  public boolean makesVoid;
  public boolean removed;

  private Map<String, Report> reports = Map.of();
  private @Nullable Node original;
  private @Nullable Part[] parts = NO_PARTS;
  private Pose[] poses = NO_POSES;
  private @Nullable MutablePart @Nullable [] mutableParts;
  private int count;
  private boolean isLeaf;
  private int emptiedLeaves;

  MutableNode(@Nullable MutableNode parent, Origin origin, Solid shape, Pose pose) {
    this.parent = parent;
    this.origin = origin;
    this.shape = shape;
    this.pose = pose;
  }

  /**
   * A mutable copy of the node at an index. It becomes part of this one through {@link
   * #setMutablePart}.
   */
  public MutableNode open(int index) {
    Node node = (Node) requireNonNull(parts[index]);
    MutableNode mutableNode = new MutableNode(this, node.origin(), node.shape(), poses[index]);
    mutableNode.appearance = node.appearance();
    mutableNode.makesVoid = node.makesVoid();
    mutableNode.reports = node.ownReports();
    mutableNode.original = node;
    mutableNode.count = node.partCount();
    mutableNode.parts = new Part[mutableNode.count];
    mutableNode.poses = new Pose[mutableNode.count];
    for (int i = 0; i < mutableNode.count; i++) {
      mutableNode.parts[i] = node.part(i);
      mutableNode.poses[i] = node.pose(i);
    }
    return mutableNode;
  }

  public String name() {
    return origin.name();
  }

  public String path() {
    Deque<String> names = new ArrayDeque<>();
    for (MutableNode at = this; at != null; at = at.parent) {
      names.push(at.name());
    }
    return String.join("/", names);
  }

  /** Whether the terminals of this node are voids. */
  public boolean holdsVoids() {
    return makesVoid || (parent != null && parent.holdsVoids());
  }

  /** The name of the material that this node's terminals have. */
  public String materialName() {
    for (MutableNode node = this; node != null; node = node.parent) {
      for (Appearance setting = node.appearance; setting != null; setting = setting.earlier()) {
        if (setting.key() == Appearance.Key.MATERIAL) {
          return (String) setting.value();
        }
      }
    }
    return "";
  }

  public void report(String name, double figure, CodeSite site) {
    if (!Double.isFinite(figure)) {
      throw new ModelRuntimeError(
          site, "a report needs a finite number, but '" + name + "' got " + figure);
    }
    reports = reports.isEmpty() ? new HashMap<>() : reports;
    reports.merge(name, Report.of(figure), Report::plus);
  }

  public int count() {
    if (isLeaf) {
      isLeaf = false;
      add(new Terminal(shape), Pose.IDENTITY);
    }
    return count;
  }

  /** The part at an index, unless {@link #mutablePart} has one in its place. */
  public @Nullable Part part(int index) {
    return parts[index];
  }

  public Pose pose(int index) {
    return poses[index];
  }

  public @Nullable MutablePart mutablePart(int index) {
    return mutableParts == null ? null : mutableParts[index];
  }

  public void setMutablePart(int index, MutablePart live) {
    if (mutableParts == null) {
      mutableParts = new MutablePart[parts.length];
    }
    mutableParts[index] = live;
  }

  /** False if it is plain at a glance that no node at or below this one has such a name. */
  public boolean mayName(Predicate<String> test) {
    return original == null || original.mayName(test);
  }

  /** Whether anything below is open, or has been changed. */
  public boolean isOpen() {
    return mutableParts != null || emptiedLeaves > 0;
  }

  @SuppressWarnings("ReferenceEquality") // only saves two arrays
  public void addTerminal(Solid solid, Pose at) {
    if (count() == 0 && solid == shape && at == Pose.IDENTITY) {
      isLeaf = true;
    } else {
      add(new Terminal(solid), at);
    }
  }

  /** Adds a finished child. A row of equal bricks becomes one node in many places. */
  public void addNode(Node node, Pose at) {
    boolean sameAsLast =
        node.isLeaf()
            && count() > 0
            && parts[count - 1] instanceof Node last
            && last.isLeaf()
            && last.origin().equals(node.origin())
            && last.makesVoid() == node.makesVoid()
            && last.shape().equals(node.shape())
            && Objects.equals(last.appearance(), node.appearance());
    add(sameAsLast ? parts[count - 1] : node, at);
  }

  /** Adds a child that references may still reach. */
  public void addOpen(MutableNode child) {
    add(null, child.pose);
    setMutablePart(count - 1, child);
  }

  private void add(@Nullable Part part, Pose at) {
    if (count() == parts.length) {
      int capacity = Math.max(2, 2 * count);
      parts = Arrays.copyOf(parts, capacity);
      poses = Arrays.copyOf(poses, capacity);
      mutableParts = mutableParts == null ? null : Arrays.copyOf(mutableParts, capacity);
    }
    parts[count] = part;
    poses[count++] = at;
  }

  /** Deletes the terminal of the leaf at an index. The leaf itself stays, as after any cut. */
  public void emptyLeaf(int index) {
    parts[index] = ((Node) requireNonNull(parts[index])).emptied();
    emptiedLeaves++;
  }

  /** How many nodes {@link #emptyLeaf} has made. */
  public int emptiedLeaves() {
    return emptiedLeaves;
  }

  /** Closes the gaps that removed children leave. */
  public void dropRemoved() {
    int kept = 0;
    for (int i = 0; i < count && mutableParts != null; i++) {
      if (!(mutableParts[i] instanceof MutableNode child && child.removed)) {
        parts[kept] = parts[i];
        poses[kept] = poses[i];
        mutableParts[kept++] = mutableParts[i];
      }
    }
    if (mutableParts != null && kept < count) {
      Arrays.fill(mutableParts, kept, count, null);
      count = kept;
      original = null;
    }
  }

  /** Passes on every terminal at or below this node to which a reference was handed out. */
  public void forEachGeometry(Consumer<MutableGeometry> action) {
    for (int i = 0; i < count && mutableParts != null; i++) {
      if (mutableParts[i] instanceof MutableNode child) {
        child.forEachGeometry(action);
      } else if (mutableParts[i] instanceof MutableGeometry geometry) {
        action.accept(geometry);
      }
    }
  }

  /** The node as it is now. */
  @SuppressWarnings("ReferenceEquality") // an unchanged part is the very same object
  public Node freeze() {
    if (isLeaf && reports.isEmpty()) {
      return Node.leaf(origin, shape, appearance, makesVoid);
    }
    Part[] frozen = new Part[count()];
    Pose[] frozenPoses = Arrays.copyOf(poses, count);
    int kept = 0;
    boolean changed = emptiedLeaves > 0;
    for (int i = 0; i < count; i++) {
      Part part = parts[i];
      Pose at = poses[i];
      MutablePart live = mutablePart(i);
      if (live instanceof MutableNode child) {
        part = child.removed ? null : child.freeze();
      } else if (live instanceof MutableGeometry geometry && geometry.isChanged()) {
        PlacedSolid placed = geometry.placed();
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
        ? Node.of(origin, shape, appearance, makesVoid, reports, frozen, frozenPoses)
        : Node.of(
            origin,
            shape,
            appearance,
            makesVoid,
            reports,
            Arrays.copyOf(frozen, kept),
            Arrays.copyOf(frozenPoses, kept));
  }

  /** Lets go of all that was derived here and above, to get memory back. */
  public void abandon() {
    for (MutableNode at = this; at != null; at = at.parent) {
      at.parts = NO_PARTS;
      at.poses = NO_POSES;
      at.mutableParts = null;
      at.count = 0;
    }
  }
}
