package org.psml.engine.csg.brep;

import java.util.BitSet;
import org.jspecify.annotations.Nullable;
import org.psml.engine.geometry.Bounds;
import org.psml.engine.geometry.math.Pose;
import org.psml.engine.geometry.math.Rotation;
import org.psml.engine.geometry.math.Vec3;

/** A solid that is all the space behind the planes of its faces. */
public final class ConvexForm {
  /** Every point is compared with every plane. */
  private static final int MOST_FACES = 200;

  /** Less than this share of the solid's size is rounding. */
  private static final double ROUNDING = 1e-13;

  /** For each face: its normal, and its distance from the origin. */
  private final double[] planes;

  private final BitSet sharedPlanes;

  private ConvexForm(double[] planes, BitSet sharedPlanes) {
    this.planes = planes;
    this.sharedPlanes = sharedPlanes;
  }

  static @Nullable ConvexForm of(BoundaryRep solid) {
    FaceTable faces = solid.faces();
    if (faces.size() > MOST_FACES) {
      return null;
    }
    double slack = ROUNDING * Precision.size(solid.bounds());
    double[] points = solid.points();
    BitSet shared = new BitSet();
    for (int face = 0; face < faces.size(); face++) {
      FacePlane plane = faces.plane(face);
      int inPlane = 0;
      for (int point = 0; point < points.length / 3; point++) {
        double height = plane.height(points, point);
        if (height > slack) {
          return null;
        }
        inPlane += height >= -slack ? 1 : 0;
      }
      shared.set(face, inPlane != pointCount(faces, face));
    }
    return new ConvexForm(faces.planes(), shared);
  }

  /** By Euler's formula, for a face without holes. Its triangles may meet in points within it. */
  private static int pointCount(FaceTable faces, int face) {
    int edges = (faces.edgeStart(face + 1) - faces.edgeStart(face)) / 2;
    int triangles = (faces.triangleStart(face + 1) - faces.triangleStart(face)) / 3;
    return (edges + triangles) / 2 + 1;
  }

  /** Whether other faces, which may look otherwise, can lie in the plane of this one. */
  public boolean sharesPlane(int face) {
    return sharedPlanes.get(face);
  }

  /**
   * Where a box lies: 1 if it is all in front of some plane, -1 if behind every one, and else 0.
   *
   * @param pose of the box's frame in the solid's
   */
  public int sideOf(Bounds box, Pose pose) {
    Vec3 centre = pose.apply(box.centre());
    Vec3 half = box.size().times(0.5);
    Rotation turn = pose.rotation();
    double radius = half.length();
    int side = -1;
    for (int at = 0; at < planes.length; at += 4) {
      double x = planes[at];
      double y = planes[at + 1];
      double z = planes[at + 2];
      double height = x * centre.x() + y * centre.y() + z * centre.z() - planes[at + 3];
      if (height >= -radius) {
        double reach =
            Math.abs(x * turn.xx() + y * turn.yx() + z * turn.zx()) * half.x()
                + Math.abs(x * turn.xy() + y * turn.yy() + z * turn.zy()) * half.y()
                + Math.abs(x * turn.xz() + y * turn.yz() + z * turn.zz()) * half.z();
        if (height > reach) {
          return 1;
        }
        side = height >= -reach ? 0 : side;
      }
    }
    return side;
  }
}
