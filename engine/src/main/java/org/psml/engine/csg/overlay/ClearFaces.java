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
 */
record ClearFaces(OverlayOperand operand, IntList kept, int edgeCount, int triangleCount) {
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
      groups.joinEvery(2, edges, table.edgeStart(clear.get(i)), table.edgeStart(clear.get(i) + 1));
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
    return new ClearFaces(operand, kept, edgeEnds / 2, corners / 3);
  }
}
