package org.psml.engine.csg.clip;

import java.util.Arrays;
import org.psml.engine.csg.brep.BoundaryRep;
import org.psml.engine.csg.brep.FacePlane;
import org.psml.engine.csg.brep.Precision;
import org.psml.engine.csg.overlay.TopologyException;
import org.psml.engine.geometry.math.Pose;
import org.psml.engine.geometry.mesh.index.IntList;

/** The points of a solid that is being clipped, and on which side of the latest plane each lies. */
final class ClipPoints {
  private final double closed;
  private final double open;

  /** The solid's own points come first. */
  private final int ownCount;

  private double[] xyz;
  private double[] heights;
  private int count;

  /** For each point that clipping has made, the host of the edge that it was made on. */
  private final IntList hosts = new IntList(16);

  /** The corners that no plane has cut away. */
  private final IntList live;

  /** For each point that the latest plane has made: the ends of its edge, and its number. */
  private final IntList crossings = new IntList(24);

  private final IntList inPlane = new IntList();

  ClipPoints(BoundaryRep solid, Pose pose, double tolerance) {
    double[] own = solid.points();
    closed = Precision.CLOSED * tolerance;
    open = Precision.OPEN * tolerance;
    ownCount = own.length / 3;
    count = ownCount;
    heights = new double[ownCount + 16];
    xyz = new double[3 * heights.length];
    live = new IntList(heights.length);
    for (int i = 0; i < own.length; i += 3) {
      xyz[i] = pose.outerX(own[i], own[i + 1], own[i + 2]);
      xyz[i + 1] = pose.outerY(own[i], own[i + 1], own[i + 2]);
      xyz[i + 2] = pose.outerZ(own[i], own[i + 1], own[i + 2]);
    }
    boolean[] isCorner = new boolean[ownCount];
    for (int i = 0; i < solid.faces().edgeStart(solid.faces().size()); i += 2) {
      int point = solid.faces().edges()[i];
      if (!isCorner[point]) {
        isCorner[point] = true;
        live.add(point);
      }
    }
  }

  /** The x, y and z of each point, and then unused room. */
  double[] coordinates() {
    return xyz;
  }

  int count() {
    return count;
  }

  IntList live() {
    return live;
  }

  /** The solid's own points that lie in the latest plane. */
  IntList inPlane() {
    return inPlane;
  }

  int hostOf(int point) {
    return point < ownCount ? FaceEdges.NO_HOST : hosts.get(point - ownCount);
  }

  /** Measures the points against a plane. If it passes between them, those in front are gone. */
  Overlap cutBy(FacePlane plane) {
    double lowest = Double.POSITIVE_INFINITY;
    double highest = Double.NEGATIVE_INFINITY;
    for (int i = 0; i < live.size(); i++) {
      double height = plane.height(xyz, live.get(i));
      heights[live.get(i)] = height;
      lowest = height < lowest ? height : lowest;
      highest = height > highest ? height : highest;
    }
    if (highest <= closed && lowest <= -open) {
      return Overlap.ALL;
    }
    if (lowest >= -closed && highest >= open) {
      return Overlap.NONE;
    }
    dropThoseInFront();
    if (highest <= closed || lowest >= -closed) {
      throw new TopologyException("the solid is a film");
    }
    return Overlap.SOME;
  }

  private void dropThoseInFront() {
    crossings.clear();
    inPlane.clear();
    for (int i = live.size() - 1; i >= 0; i--) {
      int point = live.get(i);
      if (Math.abs(heights[point]) < open) {
        // Where a plane meets a point that others have made, the cutter may only touch a face.
        if (Math.abs(heights[point]) > closed || point >= ownCount) {
          throw new TopologyException("a point lies too near a plane");
        }
        heights[point] = 0;
        inPlane.add(point);
      } else if (heights[point] > 0) {
        live.set(i, live.get(live.size() - 1));
        live.pop();
      }
    }
  }

  /** How far a point lies in front of the latest plane; exactly 0 if it is in it. */
  double height(int point) {
    return heights[point];
  }

  /** The point where an edge passes through the latest plane; the same for both of its faces. */
  int crossing(int behind, int inFront, int host) {
    for (int i = 0; i < crossings.size(); i += 3) {
      if (crossings.get(i) == behind && crossings.get(i + 1) == inFront) {
        return crossings.get(i + 2);
      }
    }
    if (count == heights.length) {
      heights = Arrays.copyOf(heights, 2 * count);
      xyz = Arrays.copyOf(xyz, 6 * count);
    }
    double share = heights[behind] / (heights[behind] - heights[inFront]);
    for (int axis = 0; axis < 3; axis++) {
      double start = xyz[3 * behind + axis];
      xyz[3 * count + axis] = start + share * (xyz[3 * inFront + axis] - start);
    }
    hosts.add(host);
    live.add(count);
    crossings.add(behind, inFront, count);
    return count++;
  }
}
