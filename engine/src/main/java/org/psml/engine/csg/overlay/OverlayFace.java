package org.psml.engine.csg.overlay;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.psml.engine.csg.brep.FacePlane;
import org.psml.engine.csg.brep.LoopMeasures;
import org.psml.engine.csg.brep.RobustPredicates;
import org.psml.engine.geometry.Bounds;
import org.psml.engine.geometry.math.PointWelder;
import org.psml.engine.geometry.math.Vec3;
import org.psml.engine.geometry.mesh.index.IntList;

/** One face's part in an overlay: where it lies there, and what other faces do to it. */
final class OverlayFace {
  private static final int[] NONE = {};

  final OverlayOperand operand;

  /** Its number in the operand. */
  final int face;

  /** Its place among all patches. Of patches that lie on each other, the first stands for all. */
  final int rank;

  final FacePlane plane;

  /** With room for the tolerance. */
  final Bounds bounds;

  /** Pairs of the overlay's points, with the face on their left. {@link EdgeNoder} splits them. */
  int[] outline;

  /** Triples of the overlay's points; set only if nothing touches it. */
  int[] triangles = NONE;

  /** Pairs of points: the lines along which other faces meet this one. */
  final IntList cuts = new IntList();

  /** Whether the face must be triangulated anew, as when anything has touched it. */
  boolean touched;

  /**
   * Whether its edges may meet elsewhere than at their ends. They cannot if one operand has made
   * all its cuts, and has passed clear of its corners and of the crossings of edges.
   */
  boolean mayNeedNoding;

  private @Nullable OverlayOperand cutter;
  private @Nullable List<OverlayFace> coplanar;

  OverlayFace(OverlayOperand operand, int face, int rank, int[] outline, PointWelder points) {
    this.operand = operand;
    this.face = face;
    this.rank = rank;
    this.outline = outline;
    plane = operand.solid.faces().plane(face).moved(operand.pose);
    Bounds box = LoopMeasures.bounds(points.coordinates(), outline, 0, outline.length);
    bounds = box.grown(points.radius());
    // A sliver has no inside to be judged by. Noding closes it up between its neighbours.
    touched =
        LoopMeasures.twiceArea(points.coordinates(), outline)
            <= 2 * points.radius() * box.size().length();
    mayNeedNoding = touched;
  }

  /** Of its outline and its cuts together. */
  int edgeCount() {
    return (outline.length + cuts.size()) / 2;
  }

  void addCut(int from, int to, OverlayOperand by) {
    mayNeedNoding |= cutter != null && !cutter.equals(by);
    cutter = by;
    cuts.add(from, to);
    touched = true;
  }

  /** The nearby patches in the same plane. */
  List<OverlayFace> coplanar() {
    return coplanar == null ? List.of() : coplanar;
  }

  boolean isCoplanarWith(@Nullable OverlayFace other) {
    return other != null && (equals(other) || coplanar().contains(other));
  }

  void addCoplanar(OverlayFace other) {
    if (coplanar == null) {
      coplanar = new ArrayList<>();
    }
    coplanar.add(other);
    mayNeedNoding = true;
  }

  /** Whether a point of the plane lies within the outline, as seen along an axis. */
  boolean covers(Vec3 point, int axis, PointWelder points) {
    int right = (axis + 1) % 3;
    int up = (axis + 2) % 3;
    double u = FacePlane.component(point, right);
    double v = FacePlane.component(point, up);
    int winding = 0;
    for (int i = 0; i < outline.length; i += 2) {
      winding +=
          RobustPredicates.winding(
              points.coordinate(outline[i], right),
              points.coordinate(outline[i], up),
              points.coordinate(outline[i + 1], right),
              points.coordinate(outline[i + 1], up),
              u,
              v);
    }
    return winding != 0;
  }
}
