package org.psml.engine.csg;

import java.util.ArrayList;
import java.util.List;
import org.psml.engine.base.Cancellation;
import org.psml.engine.geometry.Bounds;
import org.psml.engine.geometry.Vec3;
import org.psml.engine.geometry.Welder;

/**
 * Decides whether a point of a face is on the surface of the result: it is if the result lies just
 * behind it and not just in front, or the other way round. Flush faces need no other rule.
 */
final class Judge {
  private final List<Member> members;
  private final BoxTree index;
  private final Welder points;
  private final boolean tangled;
  private final boolean intersecting;
  private final Winding winding;
  private final Cancellation cancellation;
  private final IntList around = new IntList();
  private final List<Patch> covering = new ArrayList<>();

  Judge(
      List<Member> members,
      BoxTree index,
      Welder points,
      boolean tangled,
      Cancellation cancellation) {
    this.members = members;
    this.index = index;
    this.points = points;
    this.tangled = tangled;
    this.cancellation = cancellation;
    intersecting = members.get(1).operation == Operation.INTERSECTION;
    winding = new Winding(points.radius(), cancellation);
  }

  Verdict judge(Patch patch, Vec3 point) {
    cancellation.check();
    Bounds spot = Bounds.at(point);
    covering.clear();
    for (Patch other : patch.flush()) {
      if (other.bounds.overlaps(spot) && other.covers(point, patch.plane.axis(), points)) {
        if (other.rank < patch.rank) {
          return Verdict.DROP;
        }
        covering.add(other);
      }
    }
    covering.add(patch);
    index.find(spot, around);
    around.sort();
    // Bit 0 stands for the space just in front, and bit 1 for that just behind.
    int result = 0;
    int shared = 0;
    for (int i = 0; i < around.size(); i++) {
      Member member = members.get(around.get(i));
      int inside = inside(member, patch, point);
      switch (member.operation) {
        case UNION -> result |= inside;
        case DIFFERENCE -> result &= ~inside;
        case INTERSECTION -> shared |= inside;
      }
    }
    result &= intersecting ? shared : result;
    return result == 0b10 ? Verdict.KEEP : result == 0b01 ? Verdict.FLIP : Verdict.DROP;
  }

  private int inside(Member member, Patch patch, Vec3 point) {
    int entered = 0;
    for (Patch other : covering) {
      if (other.member.equals(member)) {
        entered += other.plane.normal().dot(patch.plane.normal()) > 0 ? 1 : -1;
      }
    }
    if (entered != 0 && !tangled) {
      return entered > 0 ? 0b10 : 0b01;
    }
    int front =
        winding.around(
            member.solid,
            member.inverse.apply(point),
            member.inverse.rotation().apply(patch.plane.normal()),
            face -> patch.isFlushWith(member.patchOf(face)));
    return (front > 0 ? 0b01 : 0) | (front + entered > 0 ? 0b10 : 0);
  }
}
