package org.psml.engine.model;

import java.util.HashMap;
import java.util.Map;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.psml.engine.geometry.Bounds;
import org.psml.engine.geometry.Solid;
import org.psml.engine.geometry.math.Pose;
import org.psml.engine.geometry.mesh.MeshSolid;

/**
 * A symbol or a method call with all that was derived from it, in the frame of the shape as it
 * arrived. Nodes are equal only if identical; a subtree that an edit leaves alone stays identical.
 *
 * <p>Most nodes only turn their shape into a terminal, so that case has no arrays. A node keeps a
 * tally of its subtree only where adding it up again would visit more than a few nodes.
 */
public final class Node implements Part {
  private static final int MAX_NODES_TO_SUM = 48;

  /** The same, for one of many parts: an edit of any of them adds up all the others again. */
  private static final int MAX_NODES_TO_SUM_IN_CROWD = 12;

  /** From this many terminals on, a node keeps its extent once that has been asked for. */
  public static final int LEAST_TERMINALS_FOR_EXTENT = 8;

  private static final Contents NOTHING = new Contents(new Part[0], new Pose[0]);

  private final Origin origin;
  private final Solid shape;
  private final @Nullable Appearance appearance;
  private final boolean makesVoid;
  private final @Nullable Contents contents;

  /** The parts of a node that is more than its own terminal. */
  private static final class Contents {
    final Part[] parts;
    final Pose[] poses;
    int terminals;
    boolean hasOpenMesh;
    int nodesToSum = 1;
    volatile @Nullable SubtreeTotals totals;
    volatile @Nullable Bounds extent;
    Map<String, Report> ownReports = Map.of();
    Map<String, Report> allReports = Map.of();

    Contents(Part[] parts, Pose[] poses) {
      this.parts = parts;
      this.poses = poses;
    }
  }

  private Node(
      Origin origin,
      Solid shape,
      @Nullable Appearance appearance,
      boolean makesVoid,
      @Nullable Contents contents) {
    this.origin = origin;
    this.shape = shape;
    this.appearance = appearance;
    this.makesVoid = makesVoid;
    this.contents = contents;
  }

  /** A node whose one part is its shape, as a terminal. */
  public static Node leaf(
      Origin origin, Solid shape, @Nullable Appearance appearance, boolean makesVoid) {
    return new Node(origin, shape, appearance, makesVoid, null);
  }

  /** A node with these parts at these poses. It keeps both arrays. */
  public static Node of(
      Origin origin,
      Solid shape,
      @Nullable Appearance appearance,
      boolean makesVoid,
      Map<String, Report> reports,
      Part[] parts,
      Pose[] poses) {
    Contents contents = new Contents(parts, poses);
    contents.ownReports = Map.copyOf(reports);
    contents.allReports = reportsOf(contents);
    for (Part part : parts) {
      Contents inner = part instanceof Node node ? node.contents : null;
      if (inner != null
          && parts.length > MAX_NODES_TO_SUM
          && inner.nodesToSum > MAX_NODES_TO_SUM_IN_CROWD) {
        inner.totals = SubtreeTotals.of((Node) part);
      }
      contents.terminals += inner == null ? 1 : inner.terminals;
      contents.hasOpenMesh |=
          part instanceof Node node ? node.hasOpenMesh() : isOpen(((Terminal) part).solid());
      contents.nodesToSum += inner == null || inner.totals != null ? 1 : inner.nodesToSum;
    }
    if (contents.nodesToSum > MAX_NODES_TO_SUM) {
      contents.totals = SubtreeTotals.of(new Node(origin, shape, appearance, makesVoid, contents));
    }
    return new Node(origin, shape, appearance, makesVoid, contents);
  }

  /** This node with other parts. */
  public Node with(Part[] parts, Pose[] poses) {
    return of(origin, shape, appearance, makesVoid, ownReports(), parts, poses);
  }

  /** This node with no parts and no reports. */
  public Node emptied() {
    return new Node(origin, shape, appearance, makesVoid, NOTHING);
  }

  private static Map<String, Report> reportsOf(Contents contents) {
    Map<String, Report> all = null;
    for (Part part : contents.parts) {
      if (part instanceof Node node && !node.allReports().isEmpty()) {
        all = all == null ? new HashMap<>(contents.ownReports) : all;
        for (Map.Entry<String, Report> report : node.allReports().entrySet()) {
          all.merge(report.getKey(), report.getValue(), Report::plus);
        }
      }
    }
    return all == null ? contents.ownReports : Map.copyOf(all);
  }

  /** What this node's own rule or method has reported, by name. */
  public Map<String, Report> ownReports() {
    return contents == null ? Map.of() : contents.ownReports;
  }

  /** The same, with all that the nodes below have reported. */
  public Map<String, Report> allReports() {
    return contents == null ? Map.of() : contents.allReports;
  }

  public String name() {
    return origin.name();
  }

  public Origin origin() {
    return origin;
  }

  /** The shape as it arrived at its rule or method. */
  public Solid shape() {
    return shape;
  }

  /** What this node's rule sets for all of its parts. */
  public @Nullable Appearance appearance() {
    return appearance;
  }

  /** Whether this node's rule makes voids of all terminals below it. */
  public boolean makesVoid() {
    return makesVoid;
  }

  public int partCount() {
    return contents == null ? 1 : contents.parts.length;
  }

  /** A part, in the order of derivation. */
  public Part part(int index) {
    return contents == null ? new Terminal(shape) : contents.parts[index];
  }

  /** Where a part lies in this node's frame. */
  public Pose pose(int index) {
    return contents == null ? Pose.IDENTITY : contents.poses[index];
  }

  /** The terminals at or below this node, voids included. */
  public int terminalCount() {
    return contents == null ? 1 : contents.terminals;
  }

  /**
   * A box that holds the terminals at or below this node, not always tightly. They may reach beyond
   * the node's own shape.
   */
  public Bounds extent() {
    if (contents == null) {
      return Bounds.centred(shape.size());
    }
    Bounds extent = contents.extent;
    if (extent != null) {
      return extent;
    }
    extent = Bounds.EMPTY;
    for (int i = 0; i < contents.parts.length && contents.terminals > 0; i++) {
      Bounds own =
          contents.parts[i] instanceof Node child
              ? child.extent()
              : Bounds.centred(((Terminal) contents.parts[i]).solid().size());
      extent = own.isEmpty() ? extent : extent.union(own.placed(contents.poses[i]));
    }
    if (contents.terminals >= LEAST_TERMINALS_FOR_EXTENT) {
      contents.extent = extent;
    }
    return extent;
  }

  /** Whether a terminal at or below this node is a mesh that is not closed. */
  public boolean hasOpenMesh() {
    return contents == null ? isOpen(shape) : contents.hasOpenMesh;
  }

  private static boolean isOpen(Solid solid) {
    return solid instanceof MeshSolid mesh && !mesh.isClosed();
  }

  /** Whether the node's one part is its own shape as a terminal. */
  public boolean isLeaf() {
    return contents == null;
  }

  /** False if it is plain at a glance that no terminal at or below this node has a label. */
  boolean mayHold(String label) {
    if (contents == null) {
      return name().equals(label);
    }
    return contents.totals == null ? contents.terminals > 0 : contents.totals.has(label);
  }

  /** False if it is plain at a glance that no node at or below this one has such a name. */
  public boolean mayName(Predicate<String> test) {
    if (contents == null) {
      return test.test(name());
    }
    return contents.totals == null || contents.totals.hasAny(test);
  }

  @Nullable SubtreeTotals totals() {
    return contents == null ? null : contents.totals;
  }
}
