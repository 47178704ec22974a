package org.psml.engine.csg.clip;

import java.util.Arrays;
import java.util.Comparator;
import org.psml.engine.csg.brep.FacePlane;
import org.psml.engine.csg.brep.FaceTable;
import org.psml.engine.csg.brep.LoopMeasures;
import org.psml.engine.csg.brep.Precision;
import org.psml.engine.csg.overlay.Overlay;
import org.psml.engine.csg.overlay.TopologyException;
import org.psml.engine.geometry.math.Vec3;
import org.psml.engine.geometry.mesh.index.IntList;

/**
 * What is left of a solid, which may be concave, behind some planes of a cutter.
 *
 * <p>A face is tagged with its number in the solid, or with the complement of its number in the
 * cutter. The solid's come first, in their order.
 */
final class ClippedSolid {
  final Overlay.Input solid;
  final Overlay.Input cutter;
  final ClipPoints points;

  private final double open;
  private FaceEdges faces;
  private FaceEdges spare;

  /** The points at which the face in progress reaches the plane, and those where it leaves it. */
  private final IntList arrivals = new IntList();

  private final IntList departures = new IntList();

  /** The edges that remain in the plane: from, to and host. */
  private final IntList rim = new IntList(24);

  /** The points of the faces that lie in the plane. */
  private final IntList flush = new IntList();

  ClippedSolid(Overlay.Input solid, Overlay.Input cutter, double tolerance) {
    this.solid = solid;
    this.cutter = cutter;
    open = Precision.OPEN * tolerance;
    points = new ClipPoints(solid.faces(), solid.pose(), tolerance);
    FaceTable own = solid.faces().faces();
    faces = new FaceEdges(own.size() + 4, own.edgeStart(own.size()) / 2 + 24);
    spare = new FaceEdges(own.size() + 4, own.edgeStart(own.size()) / 2 + 24);
    int[] edges = own.edges();
    for (int face = 0; face < own.size(); face++) {
      for (int i = own.edgeStart(face); i < own.edgeStart(face + 1); i += 2) {
        faces.add(edges[i], edges[i + 1], FaceEdges.hostBetween(edges[i], edges[i + 1]));
      }
      faces.endFace(face);
    }
  }

  FaceEdges faces() {
    return faces;
  }

  FacePlane planeOf(int tag) {
    Overlay.Input owner = tag >= 0 ? solid : cutter;
    return owner.faces().faces().plane(tag >= 0 ? tag : ~tag).moved(owner.pose());
  }

  /** Keeps what lies behind the plane of one of the cutter's faces, and says how much that was. */
  Overlap clip(int cutterFace) {
    FacePlane plane = planeOf(~cutterFace);
    Overlap behind = points.cutBy(plane);
    if (behind == Overlap.SOME) {
      FaceEdges before = faces;
      faces = spare;
      spare = before;
      faces.clear();
      rim.clear();
      flush.clear();
      for (int face = 0; face < before.faceCount(); face++) {
        clipFace(before, face, plane);
        faces.endFace(before.tag(face));
      }
      addCap();
      faces.endFace(~cutterFace);
    }
    return behind;
  }

  private void clipFace(FaceEdges before, int face, FacePlane plane) {
    arrivals.clear();
    departures.clear();
    for (int edge = before.start(face); edge < before.start(face + 1); edge++) {
      int from = before.from(edge);
      int to = before.to(edge);
      int host = before.host(edge);
      double start = points.height(from);
      double end = points.height(to);
      if (start < 0 && end < 0) {
        faces.add(from, to, host);
      } else if (start < 0) {
        int arrival = end == 0 ? to : points.crossing(from, to, host);
        faces.add(from, arrival, host);
        arrivals.add(arrival);
      } else if (end < 0) {
        int departure = start == 0 ? from : points.crossing(to, from, host);
        faces.add(departure, to, host);
        departures.add(departure);
      } else if (start == 0 && end == 0 && keepsEdgeInPlane(before, face, edge, plane)) {
        addInPlane(from, to, host);
        departures.add(from);
        arrivals.add(to);
      }
    }
    if (!arrivals.isEmpty()) {
      closeFace(before.tag(face), plane);
    }
  }

  /** A face that lies in the plane stays if it looks the same way, and so has the solid behind. */
  private boolean keepsEdgeInPlane(FaceEdges before, int face, int edge, FacePlane plane) {
    if (before.host(edge) == FaceEdges.NO_HOST) {
      throw new TopologyException("an edge of the cutter lies in a face");
    }
    Vec3 normal = planeOf(before.tag(face)).normal();
    for (int other = before.start(face); other < before.start(face + 1); other++) {
      if (points.height(before.from(other)) != 0) {
        return point(before.to(edge)).minus(point(before.from(edge))).dot(along(normal, plane)) > 0;
      }
    }
    flush.add(before.from(edge));
    return normal.dot(plane.normal()) > 0;
  }

  /** Along the line where a face meets the plane, with what is behind the plane on the left. */
  private static Vec3 along(Vec3 faceNormal, FacePlane plane) {
    return faceNormal.cross(plane.normal());
  }

  /** Joins each arrival to the next departure along the line. */
  private void closeFace(int tag, FacePlane plane) {
    for (int i = arrivals.size() - 1; i >= 0; i--) {
      int same = indexOf(arrivals.get(i), departures);
      if (same >= 0) {
        remove(arrivals, i);
        remove(departures, same);
      }
    }
    if (arrivals.size() == 1) {
      join(arrivals.get(0), departures.get(0));
    } else if (arrivals.size() > 1) {
      joinInOrder(along(planeOf(tag).normal(), plane).unit());
    }
  }

  private void joinInOrder(Vec3 direction) {
    Integer[] starts = sorted(arrivals, direction);
    Integer[] ends = sorted(departures, direction);
    for (int i = 0; i < starts.length; i++) {
      if (point(ends[i]).minus(point(starts[i])).dot(direction) < open
          || (i > 0 && point(starts[i]).minus(point(ends[i - 1])).dot(direction) < open)) {
        throw new TopologyException("cuts across a face run into each other");
      }
      join(starts[i], ends[i]);
    }
  }

  private Integer[] sorted(IntList numbers, Vec3 direction) {
    Integer[] all = new Integer[numbers.size()];
    Arrays.setAll(all, numbers::get);
    Arrays.sort(all, Comparator.comparingDouble(number -> point(number).dot(direction)));
    return all;
  }

  private void join(int from, int to) {
    if (LoopMeasures.squaredDistance(points.coordinates(), from, to) < open * open) {
      throw new TopologyException("a cut is too short");
    }
    addInPlane(from, to, FaceEdges.NO_HOST);
  }

  private void addInPlane(int from, int to, int host) {
    faces.add(from, to, host);
    rim.add(from, to, host);
  }

  /** The new face closes whatever the others leave open. */
  private void addCap() {
    for (int i = 0; i < rim.size(); i += 3) {
      faces.addOrCancel(rim.get(i + 1), rim.get(i), rim.get(i + 2));
    }
    IntList inPlane = points.inPlane();
    for (int i = 0; i < inPlane.size(); i++) {
      boolean isCorner = indexOf(inPlane.get(i), flush) >= 0;
      for (int edge = faces.start(faces.faceCount()); edge < faces.edgeCount(); edge++) {
        isCorner |= faces.from(edge) == inPlane.get(i);
      }
      if (!isCorner) {
        throw new TopologyException("a corner of the solid only touches a plane");
      }
    }
  }

  private Vec3 point(int number) {
    return Vec3.at(points.coordinates(), 3 * number);
  }

  private static int indexOf(int value, IntList list) {
    for (int i = 0; i < list.size(); i++) {
      if (list.get(i) == value) {
        return i;
      }
    }
    return -1;
  }

  private static void remove(IntList list, int index) {
    list.set(index, list.get(list.size() - 1));
    list.pop();
  }
}
