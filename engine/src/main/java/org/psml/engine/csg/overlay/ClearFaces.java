package org.psml.engine.csg.overlay;

import org.jspecify.annotations.Nullable;
import org.psml.engine.base.Cancellation;
import org.psml.engine.csg.brep.FaceTable;
import org.psml.engine.geometry.math.DisjointSets;
import org.psml.engine.geometry.mesh.index.IntList;

/**
 * The faces of one operand that no other comes near, and that stay. They go into the result as they
 * are, so a large solid with a short seam costs little more than copying.
 *
 * @param kept the number of each face, doubled, plus 1 if it is flipped
 * @param points the operand's points that they have
 */
record ClearFaces(
    OverlayOperand operand, IntList kept, IntList points, int edgeCount, int triangleCount) {
  /** Those that hang together by their points share one fate, and so need one ray. */
  static ClearFaces classify(
      OverlayOperand operand, RegionClassifier classifier, Cancellation cancellation) {
    IntList clear = operand.clearFaces;
    FaceTable table = operand.solid.faces();
    int pointCount = operand.solid.points().length / 3;
    DisjointSets groups = new DisjointSets(pointCount);
    int[] edges = table.edges();
    for (int i = 0; i < clear.size(); i++) {
      cancellation.check();
      joinPoints(table, clear.get(i), groups);
    }
    @Nullable RegionAction[] actions = new RegionAction[pointCount];
    IntList kept = new IntList(clear.size());
    int edgeEnds = 0;
    int corners = 0;
    for (int i = 0; i < clear.size(); i++) {
      cancellation.check();
      int face = clear.get(i);
      int group = groups.find(edges[table.edgeStart(face)]);
      if (actions[group] == null) {
        actions[group] = classifier.classifyClear(operand, group);
      }
      if (actions[group] != RegionAction.DROP) {
        kept.add(2 * face + (actions[group] == RegionAction.FLIP ? 1 : 0));
        edgeEnds += table.edgeStart(face + 1) - table.edgeStart(face);
        corners += table.triangleStart(face + 1) - table.triangleStart(face);
      }
    }
    IntList points = new IntList(Math.min(corners, pointCount));
    for (int point = 0; point < pointCount && corners > 0; point++) {
      RegionAction action = actions[groups.find(point)];
      if (action != null && action != RegionAction.DROP) {
        points.add(point);
      }
    }
    return new ClearFaces(operand, kept, points, edgeEnds / 2, corners / 3);
  }

  private static void joinPoints(FaceTable table, int face, DisjointSets groups) {
    groups.joinEvery(2, table.edges(), table.edgeStart(face), table.edgeStart(face + 1));
    int corners = table.triangleStart(face);
    int cornersEnd = table.triangleStart(face + 1);
    // Three or more triangles may meet in a point within the face.
    if (cornersEnd - corners >= 9) {
      groups.joinEvery(1, table.triangles(), corners, cornersEnd);
    }
  }
}
