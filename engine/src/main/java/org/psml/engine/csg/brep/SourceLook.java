package org.psml.engine.csg.brep;

import org.psml.engine.geometry.math.Pose;
import org.psml.engine.geometry.math.Vec3;
import org.psml.engine.geometry.mesh.PackedColour;

/** The look that one source gives to the points of a result's faces, one point at a time. */
final class SourceLook {
  private final Pose pose;
  private final Pose back;
  private final int sign;
  private final TriangleBlend inFirst;
  private final TriangleBlend inSecond;
  private TriangleBlend blend;

  SourceLook(FaceSource source) {
    pose = source.pose();
    back = Pose.of(pose.rotation().inverse(), Vec3.ZERO);
    sign = source.flipped() ? -1 : 1;
    inFirst = new TriangleBlend(source.mesh());
    inSecond = new TriangleBlend(source.mesh());
    blend = inFirst;
  }

  /** Goes to one of some points, on a face of this source. */
  void moveTo(FaceAttributes face, double[] points, int point) {
    double dx = points[3 * point] - pose.x();
    double dy = points[3 * point + 1] - pose.y();
    double dz = points[3 * point + 2] - pose.z();
    double x = back.outerX(dx, dy, dz);
    double y = back.outerY(dx, dy, dz);
    double z = back.outerZ(dx, dy, dz);
    blend = inFirst;
    inFirst.moveTo(face.first(), x, y, z);
    if (face.second() != face.first() && inFirst.leastShare() < -1e-9) {
      inSecond.moveTo(face.second(), x, y, z);
      blend = inSecond.leastShare() > inFirst.leastShare() ? inSecond : inFirst;
    }
  }

  /** Not of unit length. */
  Vec3 normal() {
    return pose.rotation()
        .apply(new Vec3(sign * blend.normal(0), sign * blend.normal(1), sign * blend.normal(2)));
  }

  /** A flipped face has its texture turned to read rightly. */
  double u() {
    return sign * blend.uv(0);
  }

  double v() {
    return blend.uv(1);
  }

  int colour() {
    return PackedColour.pack(blend.colour());
  }
}
