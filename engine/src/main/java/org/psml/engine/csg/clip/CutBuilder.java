package org.psml.engine.csg.clip;

import java.util.Arrays;
import org.psml.engine.base.Cancellation;
import org.psml.engine.csg.brep.BoundaryRep;
import org.psml.engine.csg.brep.FaceCopier;
import org.psml.engine.csg.brep.FacePlane;
import org.psml.engine.csg.brep.FaceTable;
import org.psml.engine.csg.brep.LoopMeasures;
import org.psml.engine.csg.overlay.TopologyException;
import org.psml.engine.csg.planar.FlatPiece;
import org.psml.engine.csg.planar.Loops;
import org.psml.engine.geometry.mesh.index.IntList;

/** Makes the solid that clipping has left, or the rest of the one that it began with. */
final class CutBuilder {
  private final ClippedSolid clipped;
  private final FaceEdges shared;
  private final FaceTable own;
  private final double[] points;
  private final double margin;
  private final Cancellation cancellation;

  /** The edges of the face in progress. */
  private final FaceEdges outline = new FaceEdges(1, 16);

  /** For each point, one more than the next in the face in progress; else 0. */
  private final int[] next;

  private final IntList edges;
  private final IntList triangles;

  /** For each finished face: its tag, where its edges end, and where its triangles do. */
  private final IntList ends;

  /** Triangles must be higher than the margin. */
  CutBuilder(ClippedSolid clipped, double margin, Cancellation cancellation) {
    this.clipped = clipped;
    this.margin = margin;
    this.cancellation = cancellation;
    shared = clipped.faces();
    own = clipped.solid.faces().faces();
    points = clipped.points.coordinates();
    next = new int[clipped.points.count()];
    edges = new IntList(own.edgeStart(own.size()) + 2 * shared.edgeCount());
    triangles = new IntList(own.edgeStart(own.size()) + 2 * shared.edgeCount());
    ends = new IntList(3 * (own.size() + shared.faceCount()));
  }

  /** What the solid and the cutter share. */
  BoundaryRep shared() {
    for (int face = 0; face < shared.faceCount(); face++) {
      for (int edge = shared.start(face); edge < shared.start(face + 1); edge++) {
        outline.add(shared.from(edge), shared.to(edge), FaceEdges.NO_HOST);
      }
      fill(shared.tag(face), 1);
    }
    return build(false);
  }

  /** The solid less the cutter: its faces less their shared parts, and the cutter's reversed. */
  BoundaryRep rest() {
    IntList onEdges = new IntList();
    IntList live = clipped.points.live();
    for (int i = 0; i < live.size(); i++) {
      if (clipped.points.hostOf(live.get(i)) != FaceEdges.NO_HOST) {
        onEdges.add(live.get(i));
      }
    }
    int part = 0;
    for (int face = 0; face < own.size(); face++) {
      addOutline(face, onEdges);
      if (part < shared.faceCount() && shared.tag(part) == face) {
        takeAway(part++);
        fill(face, 1);
      } else if (2 * outline.edgeCount() > own.edgeStart(face + 1) - own.edgeStart(face)) {
        fill(face, 1);
      } else {
        copy(face);
      }
    }
    for (; part < shared.faceCount(); part++) {
      takeAway(part);
      fill(shared.tag(part), -1);
    }
    return build(true);
  }

  /** Adds the edges of one of the solid's faces, split at the points that lie on them. */
  private void addOutline(int face, IntList onEdges) {
    for (int i = own.edgeStart(face); i < own.edgeStart(face + 1); i += 2) {
      int start = own.edges()[i];
      int end = own.edges()[i + 1];
      int host = FaceEdges.hostBetween(start, end);
      for (int from = start, to; from != end; from = to) {
        to = nextAlong(start, from, end, host, onEdges);
        outline.add(from, to, host);
      }
    }
  }

  private int nextAlong(int start, int from, int end, int host, IntList onEdges) {
    int best = end;
    for (int i = 0; i < onEdges.size(); i++) {
      int point = onEdges.get(i);
      if (clipped.points.hostOf(point) == host) {
        double distance = LoopMeasures.squaredDistance(points, start, point);
        if (distance > LoopMeasures.squaredDistance(points, start, from)
            && distance < LoopMeasures.squaredDistance(points, start, best)) {
          best = point;
        }
      }
    }
    return best;
  }

  private void takeAway(int part) {
    for (int edge = shared.start(part); edge < shared.start(part + 1); edge++) {
      outline.addOrCancel(shared.to(edge), shared.from(edge), FaceEdges.NO_HOST);
    }
  }

  private void copy(int face) {
    for (int i = own.edgeStart(face); i < own.edgeStart(face + 1); i++) {
      edges.add(own.edges()[i]);
    }
    for (int i = own.triangleStart(face); i < own.triangleStart(face + 1); i++) {
      triangles.add(own.triangles()[i]);
    }
    ends.add(face, edges.size(), triangles.size());
    outline.clear();
  }

  /** Makes faces of the outline, which looks the way of the tag's plane for a sign of 1. */
  private void fill(int tag, int sign) {
    if (outline.edgeCount() == 0) {
      return;
    }
    Loops loops = loops(clipped.planeOf(tag).times(sign));
    for (FlatPiece piece : FlatPiece.within(loops, margin, cancellation)) {
      for (int i = 0; i < piece.corners().size(); i++) {
        int corner = piece.corners().get(i);
        edges.add(loops.tag(corner), loops.tag(loops.next(corner)));
      }
      for (int i = 0; i < piece.triangles().size(); i++) {
        triangles.add(loops.tag(piece.triangles().get(i)));
      }
      ends.add(tag, edges.size(), triangles.size());
    }
    outline.clear();
  }

  private Loops loops(FacePlane plane) {
    for (int edge = 0; edge < outline.edgeCount(); edge++) {
      if (next[outline.from(edge)] != 0) {
        throw new TopologyException("a face touches itself");
      }
      next[outline.from(edge)] = outline.to(edge) + 1;
    }
    int right = plane.rightAxis();
    int up = plane.upAxis();
    Loops loops = new Loops(outline.edgeCount());
    for (int edge = 0; edge < outline.edgeCount(); edge++) {
      int point = outline.from(edge);
      if (next[point] != 0) {
        for (int after; next[point] != 0; point = after) {
          loops.addCorner(points[3 * point + right], points[3 * point + up], point);
          after = next[point] - 1;
          next[point] = 0;
        }
        loops.close();
      }
    }
    return loops;
  }

  private BoundaryRep build(boolean reversesCutter) {
    double[] used = renumber();
    FaceTable table = new FaceTable(ends.size() / 3, edges.size() / 2, triangles.size() / 3);
    FaceCopier fromSolid = new FaceCopier(own, clipped.solid.pose(), table);
    FaceCopier fromCutter =
        new FaceCopier(clipped.cutter.faces().faces(), clipped.cutter.pose(), table);
    for (int i = 0, edge = 0, corner = 0; i < ends.size(); i += 3) {
      for (; edge < ends.get(i + 1); edge += 2) {
        table.addEdge(edges.get(edge), edges.get(edge + 1));
      }
      for (; corner < ends.get(i + 2); corner += 3) {
        table.addTriangle(
            triangles.get(corner), triangles.get(corner + 1), triangles.get(corner + 2));
      }
      if (ends.get(i) >= 0) {
        fromSolid.endFace(ends.get(i), false);
      } else {
        fromCutter.endFace(~ends.get(i), reversesCutter);
      }
    }
    return new BoundaryRep(used, table, cancellation);
  }

  /** Numbers the points that are used from 0 on, and returns their coordinates. */
  private double[] renumber() {
    int[] numbers = new int[next.length];
    double[] used = new double[3 * next.length];
    int count = 0;
    for (IntList list : new IntList[] {edges, triangles}) {
      for (int i = 0; i < list.size(); i++) {
        int point = list.get(i);
        if (numbers[point] == 0) {
          System.arraycopy(points, 3 * point, used, 3 * count, 3);
          numbers[point] = ++count;
        }
        list.set(i, numbers[point] - 1);
      }
    }
    return Arrays.copyOf(used, 3 * count);
  }
}
