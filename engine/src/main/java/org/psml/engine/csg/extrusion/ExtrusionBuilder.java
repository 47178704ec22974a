package org.psml.engine.csg.extrusion;

import java.util.List;
import org.psml.engine.base.Cancellation;
import org.psml.engine.csg.brep.BoundaryRep;
import org.psml.engine.csg.brep.FaceCopier;
import org.psml.engine.csg.brep.FaceTable;
import org.psml.engine.csg.overlay.Overlay;
import org.psml.engine.csg.planar.FlatPiece;
import org.psml.engine.csg.planar.Loops;
import org.psml.engine.geometry.mesh.index.IntList;

/**
 * Makes the solid of a result's profile. It has the first operand's ends, and each wall looks like
 * the one that it lies on. Corner k is point 2k at the low end, and 2k + 1 at the high one.
 */
final class ExtrusionBuilder {
  private ExtrusionBuilder() {}

  static BoundaryRep build(
      List<Profile> profiles,
      ProfileEdges edges,
      Loops loops,
      List<FlatPiece> ends,
      int axis,
      Cancellation cancellation) {
    int triangles = loops.cornerCount();
    for (FlatPiece end : ends) {
      triangles += end.triangles().size() / 3;
    }
    FaceTable faces =
        new FaceTable(
            loops.cornerCount() + 2 * ends.size(), 6 * loops.cornerCount(), 2 * triangles);
    FaceCopier[] copiers = new FaceCopier[profiles.size()];
    for (int i = 0; i < copiers.length; i++) {
      Overlay.Input input = profiles.get(i).input();
      copiers[i] = new FaceCopier(input.faces().faces(), input.pose(), faces);
    }
    Profile first = profiles.get(0);
    for (FlatPiece end : ends) {
      addEnd(end, loops, 0, faces);
      copiers[0].endFace(first.endFace(false), false);
      addEnd(end, loops, 1, faces);
      copiers[0].endFace(first.endFace(true), false);
    }
    for (int corner = 0; corner < loops.cornerCount(); corner++) {
      cancellation.check();
      addWall(2 * corner, 2 * loops.next(corner), faces);
      int edge = loops.tag(corner) / 2;
      copiers[edges.operand(edge)].endFace(edges.face(edge), loops.tag(corner) % 2 == 1);
    }
    return new BoundaryRep(points(loops, first, axis), faces, cancellation);
  }

  /** The low end, 0, is seen from behind, and so runs the other way than the high end, 1. */
  private static void addEnd(FlatPiece end, Loops loops, int level, FaceTable faces) {
    for (int i = 0; i < end.corners().size(); i++) {
      int from = 2 * end.corners().get(i) + level;
      int to = 2 * loops.next(from / 2) + level;
      faces.addEdge(level == 1 ? from : to, level == 1 ? to : from);
    }
    IntList triangles = end.triangles();
    for (int i = 0; i < triangles.size(); i += 3) {
      faces.addTriangle(
          2 * triangles.get(i) + level,
          2 * triangles.get(i + 2 - level) + level,
          2 * triangles.get(i + 1 + level) + level);
    }
  }

  private static void addWall(int from, int to, FaceTable faces) {
    faces.addEdge(from, to);
    faces.addEdge(to, to + 1);
    faces.addEdge(to + 1, from + 1);
    faces.addEdge(from + 1, from);
    faces.addTriangle(from, to, to + 1);
    faces.addTriangle(from, to + 1, from + 1);
  }

  private static double[] points(Loops loops, Profile first, int axis) {
    double[] points = new double[6 * loops.cornerCount()];
    for (int point = 0; point < 2 * loops.cornerCount(); point++) {
      points[3 * point + axis] = point % 2 == 0 ? first.low() : first.high();
      points[3 * point + (axis + 1) % 3] = loops.coordinate(point / 2, 0);
      points[3 * point + (axis + 2) % 3] = loops.coordinate(point / 2, 1);
    }
    return points;
  }
}
