package org.psml.engine.derive.query;

import java.util.List;
import org.psml.engine.base.Cancellation;
import org.psml.engine.csg.Operand;
import org.psml.engine.geometry.Bounds;
import org.psml.engine.geometry.Solid;
import org.psml.engine.geometry.math.Pose;
import org.psml.engine.geometry.mesh.MeshSolid;
import org.psml.engine.geometry.mesh.index.BoxTree;
import org.psml.engine.geometry.mesh.index.IntList;
import org.psml.engine.model.Node;

/** Tells a search which terminals some cutters cannot change, by their boxes. */
final class CutterBoxes {
  private final BoxTree boxes;
  private final IntList found = new IntList();

  /** For cutters that were all found at the node where the search begins. */
  CutterBoxes(List<ShapeValue> cutters, Cancellation cancellation) {
    double[] all = new double[6 * cutters.size()];
    for (int i = 0; i < cutters.size(); i++) {
      ShapeValue cutter = cutters.get(i);
      BoxTree.put(all, i, new Operand(cutter.geometry.body(), cutter.local()).bounds());
    }
    boxes = new BoxTree(all, cancellation);
  }

  /** A mesh that is not closed is an error in a Boolean, however far away it is. */
  boolean miss(Solid solid, Pose pose) {
    if (solid instanceof MeshSolid mesh && !mesh.hasInside()) {
      return false;
    }
    return miss(Bounds.centred(solid.size()).placed(pose));
  }

  /** Whether it is plain at a glance that they miss all terminals at or below a node. */
  boolean miss(Node node, Pose pose) {
    return node.terminalCount() >= Node.LEAST_TERMINALS_FOR_EXTENT
        && !node.hasOpenMesh()
        && miss(node.extent().placed(pose));
  }

  private boolean miss(Bounds box) {
    boxes.find(box, found);
    return found.isEmpty();
  }
}
