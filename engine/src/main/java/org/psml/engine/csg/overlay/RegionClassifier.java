package org.psml.engine.csg.overlay;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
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
  /** Bits that stand for the space just in front of a face, and for that just behind. */
  private static final int IN_FRONT = 1;

  private static final int BEHIND = 2;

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
    for (int i = 0; i < overlayFace.coplanar().size(); i++) {
      OverlayFace other = overlayFace.coplanar().get(i);
      if (other.bounds.overlaps(spot) && other.covers(point, overlayFace.plane.axis(), points)) {
        if (other.rank < overlayFace.rank) {
          return RegionAction.DROP;
        }
        covering.add(other);
      }
    }
    covering.add(overlayFace);
    return verdict(point, overlayFace.operand, overlayFace);
  }

  /** The fate of an operand's faces at one of its points that no other operand comes near. */
  RegionAction classifyClear(OverlayOperand owner, int point) {
    cancellation.check();
    return verdict(owner.pose.apply(owner.solid.point(point)), owner, null);
  }

  private RegionAction verdict(Vec3 point, OverlayOperand owner, @Nullable OverlayFace face) {
    index.find(Bounds.at(point), around);
    around.sort();
    int result = 0;
    int shared = 0;
    for (int i = 0; i < around.size(); i++) {
      OverlayOperand operand = operands.get(around.get(i));
      if (result == 0 && operand.operation != Operation.UNION) {
        continue;
      }
      int inside = face != null ? inside(operand, face, point) : insideClear(operand, owner, point);
      switch (operand.operation) {
        case UNION -> result |= inside;
        case DIFFERENCE -> result &= ~inside;
        case INTERSECTION -> shared |= inside;
      }
    }
    result &= intersecting ? shared : result;
    return result == BEHIND
        ? RegionAction.KEEP
        : result == IN_FRONT ? RegionAction.FLIP : RegionAction.DROP;
  }

  private int insideClear(OverlayOperand operand, OverlayOperand owner, Vec3 point) {
    if (operand.equals(owner)) {
      return BEHIND;
    }
    Vec3 own = operand.inverse.apply(point);
    int count = winding.windingNumber(operand.solid, own, new Vec3(0, 1, 0), face -> false);
    return selfOverlap.isInside(count) ? IN_FRONT | BEHIND : 0;
  }

  private int inside(OverlayOperand operand, OverlayFace overlayFace, Vec3 point) {
    int entered = 0;
    for (int i = 0; i < covering.size(); i++) {
      OverlayFace other = covering.get(i);
      if (other.operand.equals(operand)) {
        entered += other.plane.normal().dot(overlayFace.plane.normal()) > 0 ? 1 : -1;
      }
    }
    if (entered != 0 && selfOverlap == SelfOverlap.NONE) {
      return entered > 0 ? BEHIND : IN_FRONT;
    }
    int front =
        winding.windingNumber(
            operand.solid,
            operand.inverse.apply(point),
            operand.inverse.rotation().apply(overlayFace.plane.normal()),
            face -> overlayFace.isCoplanarWith(operand.faceAt(face)));
    return (selfOverlap.isInside(front) ? IN_FRONT : 0)
        | (selfOverlap.isInside(front + entered) ? BEHIND : 0);
  }
}
