package org.psml.engine.csg.brep;

import org.psml.engine.geometry.math.Pose;
import org.psml.engine.geometry.math.Vec3;

/** The points p at which the unit normal (x, y, z) has {@code normal . p = offset}. */
public record FacePlane(double x, double y, double z, double offset) {
  static FacePlane through(Vec3 point, Vec3 normal) {
    return new FacePlane(normal.x(), normal.y(), normal.z(), normal.dot(point));
  }

  public Vec3 normal() {
    return new Vec3(x, y, z);
  }

  /** How far a point lies in front of the plane. */
  public double height(double px, double py, double pz) {
    return x * px + y * py + z * pz - offset;
  }

  /** The same for a point that is a number into an array of x, y and z. */
  public double height(double[] points, int point) {
    return x * points[3 * point] + y * points[3 * point + 1] + z * points[3 * point + 2] - offset;
  }

  public double height(Vec3 point) {
    return height(point.x(), point.y(), point.z());
  }

  public FacePlane moved(Pose pose) {
    Vec3 normal = pose.rotation().apply(normal());
    return new FacePlane(normal.x(), normal.y(), normal.z(), offset + normal.dot(pose.origin()));
  }

  /** This plane for a sign of 1, and the one that looks the other way for -1. */
  public FacePlane times(int sign) {
    return new FacePlane(sign * x, sign * y, sign * z, sign * offset);
  }

  /** The axis, 0 to 2, along which the plane is seen most nearly face on. */
  public int axis() {
    if (Math.abs(x) >= Math.abs(y) && Math.abs(x) >= Math.abs(z)) {
      return 0;
    }
    return Math.abs(y) >= Math.abs(z) ? 1 : 2;
  }

  /** With {@link #upAxis}, the coordinates in which the plane appears as seen from the front. */
  public int rightAxis() {
    return (axis() + (component(normal(), axis()) > 0 ? 1 : 2)) % 3;
  }

  public int upAxis() {
    return 3 - axis() - rightAxis();
  }

  public static double component(Vec3 vector, int axis) {
    return axis == 0 ? vector.x() : axis == 1 ? vector.y() : vector.z();
  }
}
