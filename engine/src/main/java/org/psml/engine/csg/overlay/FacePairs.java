package org.psml.engine.csg.overlay;

import java.util.ArrayList;
import java.util.List;
import org.psml.engine.base.Cancellation;
import org.psml.engine.base.Chunks;
import org.psml.engine.csg.brep.PlaneSeparation;
import org.psml.engine.geometry.Bounds;
import org.psml.engine.geometry.math.PointWelder;
import org.psml.engine.geometry.math.Pose;
import org.psml.engine.geometry.mesh.index.BoxTreeJoin;
import org.psml.engine.geometry.mesh.index.IntList;

/** Finds the faces of different operands that lie near each other, and intersects them. */
final class FacePairs {
  /** So many pairs are dealt with at a time, which bounds what waits to be entered. */
  private static final int PAIRS_IN_ROUND = 1 << 16;

  private static final int PAIRS_IN_CHUNK = 1500;
  private static final int FACES_IN_CHUNK = 500;

  /** Two operands, or one twice, and pairs of the numbers of their faces. */
  private record Meeting(OverlayOperand few, OverlayOperand many, IntList pairs) {}

  private final double tolerance;
  private final Cancellation cancellation;
  private final List<Meeting> meetings = new ArrayList<>();

  FacePairs(double tolerance, Cancellation cancellation) {
    this.tolerance = tolerance;
    this.cancellation = cancellation;
  }

  /** Has two operands meet, or one meet itself. */
  void add(OverlayOperand a, OverlayOperand b) {
    boolean inOrder = a.solid.faces().size() <= b.solid.faces().size();
    meetings.add(new Meeting(inOrder ? a : b, inOrder ? b : a, new IntList()));
  }

  /** Marks the faces that may meet within the scene as near, and returns how many. */
  int find(Bounds scene) {
    Chunks.map(
        meetings.size(),
        i -> meetings.get(i).few().solid.faces().size(),
        FACES_IN_CHUNK,
        (from, to) -> {
          meetings.subList(from, to).forEach(meeting -> find(meeting, scene));
          return to;
        });
    int count = 0;
    for (Meeting meeting : meetings) {
      IntList pairs = meeting.pairs();
      for (int i = 0; i < pairs.size(); i += 2) {
        count += meeting.few().markNear(pairs.get(i)) + meeting.many().markNear(pairs.get(i + 1));
      }
    }
    return count;
  }

  private void find(Meeting meeting, Bounds scene) {
    OverlayOperand few = meeting.few();
    OverlayOperand many = meeting.many();
    boolean isSelf = few.equals(many);
    Pose pose = many.inverse.times(few.pose);
    double margin = 2 * Overlay.MARGIN * tolerance;
    PlaneSeparation planes = new PlaneSeparation(few.solid, many.solid, pose, margin);
    new BoxTreeJoin(
            few.solid.index(cancellation),
            many.solid.index(cancellation),
            pose,
            scene.intersection(many.bounds).placed(few.inverse),
            margin,
            cancellation)
        .forEachPair(
            (own, other) -> {
              if ((!isSelf || own < other) && !planes.areApart(own, other)) {
                meeting.pairs().add(own, other);
              }
              return true;
            });
  }

  /** Intersects the pairs on all cores, and enters what they share in a fixed order. */
  void intersect(PointWelder points, EdgeNoder noder) {
    List<OverlayFace> round = new ArrayList<>();
    for (Meeting meeting : meetings) {
      for (int i = 0; i < meeting.pairs().size(); i += 2) {
        OverlayFace a = meeting.few().faceAt(meeting.pairs().get(i));
        OverlayFace b = meeting.many().faceAt(meeting.pairs().get(i + 1));
        if (a != null && b != null && a.bounds.overlaps(b.bounds)) {
          round.add(a);
          round.add(b);
        }
        if (round.size() == 2 * PAIRS_IN_ROUND) {
          intersectAll(round, points, noder);
        }
      }
    }
    meetings.clear();
    intersectAll(round, points, noder);
  }

  private void intersectAll(List<OverlayFace> pairs, PointWelder points, EdgeNoder noder) {
    List<FaceIntersector> chunks =
        Chunks.map(
            pairs.size() / 2,
            i -> 1 + (pairs.get(2 * i).outline.length + pairs.get(2 * i + 1).outline.length) / 32,
            PAIRS_IN_CHUNK,
            (from, to) -> {
              FaceIntersector intersector = new FaceIntersector(points, tolerance);
              for (int i = from; i < to; i++) {
                cancellation.check();
                intersector.intersect(pairs.get(2 * i), pairs.get(2 * i + 1));
              }
              return intersector;
            });
    for (FaceIntersector found : chunks) {
      cancellation.check();
      found.commit(noder);
    }
    pairs.clear();
  }
}
