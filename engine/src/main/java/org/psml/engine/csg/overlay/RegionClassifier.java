package org.psml.engine.csg.overlay;

import java.util.ArrayList;
import java.util.List;
import org.psml.engine.base.Cancellation;
import org.psml.engine.csg.brep.WindingCounter;
import org.psml.engine.geometry.Bounds;
import org.psml.engine.geometry.math.PointWelder;
import org.psml.engine.geometry.math.Vec3;
import org.psml.engine.geometry.mesh.index.BoxTree;
import org.psml.engine.geometry.mesh.index.IntList;

/**
 * Decides whether a point of a face is on the surface of the result: it is if the result lies just
 * behind it and not just in front, or the other way round. Flush faces need no other rule.
 */
final class RegionClassifier {
  private final List<OverlayOperand> operands;
  private final BoxTree index;
  private final PointWelder points;
  private final SelfOverlap selfOverlap;
  private final boolean intersecting;
  private final WindingCounter winding;
  private final Cancellation cancellation;
  private final IntList around = new IntList();
  private final List<OverlayFace> covering = new ArrayList<>();

  RegionClassifier(
      List<OverlayOperand> operands,
      BoxTree index,
      PointWelder points,
      SelfOverlap selfOverlap,
      Cancellation cancellation) {
    this.operands = operands;
    this.index = index;
    this.points = points;
    this.selfOverlap = selfOverlap;
    this.cancellation = cancellation;
    intersecting = operands.get(operands.size() - 1).operation == Operation.INTERSECTION;
    winding = new WindingCounter(points.radius(), cancellation);
  }

  RegionAction classify(OverlayFace overlayFace, Vec3 point) {
    cancellation.check();
    Bounds spot = Bounds.at(point);
    covering.clear();
    for (OverlayFace other : overlayFace.coplanar()) {
      if (other.bounds.overlaps(spot) && other.covers(point, overlayFace.plane.axis(), points)) {
        if (other.rank < overlayFace.rank) {
          return RegionAction.DROP;
        }
        covering.add(other);
      }
    }
    covering.add(overlayFace);
    index.find(spot, around);
    around.sort();
    // Bit 0 stands for the space just in front, and bit 1 for that just behind.
    int result = 0;
    int shared = 0;
    for (int i = 0; i < around.size(); i++) {
      OverlayOperand operand = operands.get(around.get(i));
      int inside = inside(operand, overlayFace, point);
      switch (operand.operation) {
        case UNION -> result |= inside;
        case DIFFERENCE -> result &= ~inside;
        case INTERSECTION -> shared |= inside;
      }
    }
    result &= intersecting ? shared : result;
    return result == 0b10
        ? RegionAction.KEEP
        : result == 0b01 ? RegionAction.FLIP : RegionAction.DROP;
  }

  private int inside(OverlayOperand operand, OverlayFace overlayFace, Vec3 point) {
    int entered = 0;
    for (OverlayFace other : covering) {
      if (other.operand.equals(operand)) {
        entered += other.plane.normal().dot(overlayFace.plane.normal()) > 0 ? 1 : -1;
      }
    }
    if (entered != 0 && selfOverlap == SelfOverlap.NONE) {
      return entered > 0 ? 0b10 : 0b01;
    }
    int front =
        winding.windingNumber(
            operand.solid,
            operand.inverse.apply(point),
            operand.inverse.rotation().apply(overlayFace.plane.normal()),
            face -> overlayFace.isCoplanarWith(operand.faceAt(face)));
    return (selfOverlap.isInside(front) ? 0b01 : 0)
        | (selfOverlap.isInside(front + entered) ? 0b10 : 0);
  }
}
