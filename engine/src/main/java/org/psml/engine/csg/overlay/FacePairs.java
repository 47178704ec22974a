package org.psml.engine.csg.overlay;

import java.util.ArrayList;
import java.util.List;
import org.psml.engine.base.Cancellation;
import org.psml.engine.base.Chunks;
import org.psml.engine.geometry.Bounds;
import org.psml.engine.geometry.math.PointWelder;
import org.psml.engine.geometry.mesh.index.IntList;

/**
 * Finds the faces of different operands that lie near each other, and intersects them on all cores.
 */
final class FacePairs {
  /** So many faces are dealt with at a time, which bounds what waits to be entered. */
  private static final int FACES_IN_ROUND = 1 << 14;

  private static final int EDGES_IN_CHUNK = 1500;

  private final PointWelder points;
  private final EdgeNoder noder;
  private final double tolerance;
  private final Cancellation cancellation;

  /** Each face is to meet the operand at the same index. */
  private final List<OverlayFace> faces = new ArrayList<>();

  private final List<OverlayOperand> others = new ArrayList<>();

  FacePairs(PointWelder points, EdgeNoder noder, double tolerance, Cancellation cancellation) {
    this.points = points;
    this.noder = noder;
    this.tolerance = tolerance;
    this.cancellation = cancellation;
  }

  /** Has two operands meet, or one meet itself. It may be left until {@link #finish}. */
  void add(OverlayOperand a, OverlayOperand b) {
    cancellation.check();
    OverlayOperand few = a.faces.size() <= b.faces.size() ? a : b;
    OverlayOperand many = a.faces.size() <= b.faces.size() ? b : a;
    for (OverlayFace face : few.faces) {
      if (face.bounds.overlaps(many.bounds)) {
        faces.add(face);
        others.add(many);
        if (faces.size() == FACES_IN_ROUND) {
          finish();
        }
      }
    }
  }

  void finish() {
    for (FaceIntersector found :
        Chunks.map(
            faces.size(), i -> faces.get(i).outline.length / 2, EDGES_IN_CHUNK, this::intersect)) {
      cancellation.check();
      found.commit(noder);
    }
    faces.clear();
    others.clear();
  }

  private FaceIntersector intersect(int from, int to) {
    FaceIntersector intersector = new FaceIntersector(points, tolerance);
    IntList found = new IntList();
    for (int k = from; k < to; k++) {
      OverlayFace face = faces.get(k);
      OverlayOperand many = others.get(k);
      Bounds reach = face.bounds.intersection(many.bounds).grown(Overlay.MARGIN * tolerance);
      many.solid.index(cancellation).find(reach.placed(many.inverse), found);
      for (int i = 0; i < found.size(); i++) {
        cancellation.check();
        OverlayFace other = many.faceAt(found.get(i));
        if (other != null
            && (!face.operand.equals(many) || other.rank > face.rank)
            && other.bounds.overlaps(face.bounds)) {
          intersector.intersect(face, other);
        }
      }
    }
    return intersector;
  }
}
