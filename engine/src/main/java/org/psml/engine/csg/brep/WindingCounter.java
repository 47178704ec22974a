package org.psml.engine.csg.brep;

import java.util.function.IntPredicate;
import org.psml.engine.base.Cancellation;
import org.psml.engine.geometry.Bounds;
import org.psml.engine.geometry.math.Vec3;
import org.psml.engine.geometry.mesh.index.BoxTree;
import org.psml.engine.geometry.mesh.index.IntList;

/**
 * Counts how often a solid's surface winds round a point, by the faces that a ray leaves and
 * enters. The ray runs along an axis of the solid's own frame, where exact tests on the outlines'
 * shadows let it neither slip between two faces nor meet both.
 */
public final class WindingCounter {
  /** A face's plane that is this share of the tolerance from the point passes through it. */
  private static final double DOUBT = 1e-4;

  /** A face with more edges has an index of them. */
  private static final int MANY_EDGES = 256;

  private final double tolerance;
  private final Cancellation cancellation;
  private final IntList crossed = new IntList();
  private final IntList hits = new IntList();
  private boolean ambiguous;

  public WindingCounter(double tolerance, Cancellation cancellation) {
    this.tolerance = tolerance;
    this.cancellation = cancellation;
  }

  /**
   * The count at a point: 0 outside the solid and 1 inside.
   *
   * @param toward the ray leaves on the side that this points to
   * @param ignored the faces, by number, that the point is known to lie on and the ray to leave
   */
  public int windingNumber(BoundaryRep solid, Vec3 point, Vec3 toward, IntPredicate ignored) {
    int first = FacePlane.through(point, toward).axis();
    int count = 0;
    // A ray that skims a face cannot tell whether it starts before it or behind.
    for (int turn = 0; turn == 0 || (ambiguous && turn < 3); turn++) {
      int axis = (first + turn) % 3;
      int found = cast(solid, point, axis, FacePlane.component(toward, axis) < 0 ? -1 : 1, ignored);
      count = turn == 0 || !ambiguous ? found : count;
    }
    return count;
  }

  private int cast(BoundaryRep solid, Vec3 point, int axis, int way, IntPredicate ignored) {
    double far = way * Double.POSITIVE_INFINITY;
    BoxTree index = solid.index(cancellation);
    Vec3 end =
        new Vec3(
            axis == 0 ? far : point.x(), axis == 1 ? far : point.y(), axis == 2 ? far : point.z());
    index.find(Bounds.at(point).union(Bounds.at(end)), hits);
    ambiguous = false;
    int count = 0;
    for (int i = 0; i < hits.size(); i++) {
      int face = hits.get(i);
      int leaves = ignored.test(face) ? 0 : way * projectedWinding(solid, face, point, axis);
      if (leaves != 0 && index.box(face).overlaps(Bounds.at(point))) {
        double height = solid.faces().plane(face).height(point);
        ambiguous |= Math.abs(height) < DOUBT * tolerance;
        count += height * leaves < 0 ? leaves : 0;
      } else {
        count += leaves;
      }
    }
    return count;
  }

  /** 1 if the face hides the point and looks along the axis, -1 if against it, and else 0. */
  private int projectedWinding(BoundaryRep solid, int face, Vec3 point, int axis) {
    int right = (axis + 1) % 3;
    int up = (axis + 2) % 3;
    double u = FacePlane.component(point, right);
    double v = FacePlane.component(point, up);
    double[] points = solid.points();
    int[] edges = solid.faces().edges();
    int first = solid.faces().edgeStart(face);
    int count = (solid.faces().edgeStart(face + 1) - first) / 2;
    boolean isIndexed = count > MANY_EDGES;
    if (isIndexed) {
      // Only an edge that reaches the point's level, on its right, can wind round it.
      double far = Double.POSITIVE_INFINITY;
      double[] level = {-far, -far, -far, far, far, far};
      level[right] = u;
      level[up] = v;
      level[up + 3] = v;
      solid.edgeIndex(face, cancellation).find(Bounds.around(level), crossed);
    }
    int winding = 0;
    for (int k = 0; k < (isIndexed ? crossed.size() : count); k++) {
      int i = first + 2 * (isIndexed ? crossed.get(k) : k);
      int a = 3 * edges[i];
      int b = 3 * edges[i + 1];
      winding +=
          RobustPredicates.winding(
              points[a + right], points[a + up], points[b + right], points[b + up], u, v);
    }
    return winding;
  }
}
