package org.psml.engine.derive.query;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.psml.engine.base.Cancellation;
import org.psml.engine.csg.BooleanKernel;
import org.psml.engine.csg.Operand;
import org.psml.engine.csg.PrimitiveCutter;
import org.psml.engine.csg.plan.ContainmentTest.Relation;
import org.psml.engine.geometry.Bounds;
import org.psml.engine.geometry.Solid;
import org.psml.engine.geometry.math.Pose;
import org.psml.engine.geometry.mesh.MeshSolid;
import org.psml.engine.geometry.mesh.index.BoxTree;
import org.psml.engine.geometry.mesh.index.IntList;
import org.psml.engine.model.Node;

/** Tells a search which terminals some cutters plainly leave alone, and which they take whole. */
final class CutterFilter {
  /** What is near more than these is nearly always cut, and would be tested twice. */
  private static final int MOST_CUTTERS = 8;

  private final @Nullable PrimitiveCutter[] primitives;
  private final BoxTree boxes;
  private final IntList found = new IntList();

  /** For cutters that were all found at the node where the search begins. */
  CutterFilter(List<ShapeValue> cutters, BooleanKernel kernel, Cancellation cancellation) {
    primitives = new PrimitiveCutter[cutters.size()];
    double[] all = new double[6 * cutters.size()];
    for (int i = 0; i < cutters.size(); i++) {
      Operand cutter = new Operand(cutters.get(i).geometry.body(), cutters.get(i).local());
      primitives[i] = kernel.primitiveCutter(cutter);
      BoxTree.put(all, i, cutter.bounds());
    }
    boxes = new BoxTree(all, cancellation);
  }

  /** Whether a terminal lies apart from all cutters, or within one. */
  Relation relationOf(Solid solid, Pose pose) {
    if (solid instanceof MeshSolid mesh && !mesh.hasInside()) {
      return Relation.UNKNOWN; // that is an error in a Boolean, however far away it is
    }
    Bounds box = Bounds.centred(solid.size());
    boxes.find(box.placed(pose), found);
    if (found.size() > MOST_CUTTERS) {
      return Relation.UNKNOWN;
    }
    Relation all = Relation.APART;
    for (int i = 0; i < found.size() && all != Relation.WITHIN; i++) {
      PrimitiveCutter cutter = primitives[found.get(i)];
      Relation one = cutter == null ? Relation.UNKNOWN : cutter.relationOf(box, pose);
      all = one == Relation.APART ? all : one;
    }
    return all;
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
