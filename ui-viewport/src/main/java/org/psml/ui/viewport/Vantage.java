package org.psml.ui.viewport;

import org.psml.engine.geometry.Bounds;
import org.psml.engine.geometry.math.Vec3;

/**
 * Where the camera is. Angles are in degrees; screen points are in pixels from the view's centre,
 * with y upward, as a share of the view's height.
 *
 * @param yaw 0 on the side of +z, 90 on that of +x
 * @param pitch above the horizon
 * @param angle the vertical field of view
 */
record Vantage(Vec3 target, double yaw, double pitch, double distance, double angle) {
  static final double NATURAL = 32;
  static final double WIDE = 65;

  /** So narrow that parallel lines look parallel. */
  static final double FLAT = 0.5;

  static final Vantage START = new Vantage(Vec3.ZERO, 28, 22, 4, NATURAL);

  private static final double MARGIN = 1.15;

  Vec3 forward() {
    double level = Math.cos(Math.toRadians(pitch));
    return new Vec3(
        -Math.sin(Math.toRadians(yaw)) * level,
        -Math.sin(Math.toRadians(pitch)),
        -Math.cos(Math.toRadians(yaw)) * level);
  }

  Vec3 right() {
    return new Vec3(Math.cos(Math.toRadians(yaw)), 0, -Math.sin(Math.toRadians(yaw)));
  }

  Vec3 up() {
    return right().cross(forward());
  }

  Vec3 eye() {
    return target.minus(forward().times(distance));
  }

  /** The height that is seen at a distance of 1. */
  double spread() {
    return 2 * Math.tan(Math.toRadians(angle / 2));
  }

  Ray ray(double x, double y) {
    return new Ray(eye(), forward().plus(across(x, y).times(spread())).unit());
  }

  /** A point's place on the screen, with its distance ahead as z. */
  Vec3 project(Vec3 point) {
    Vec3 offset = point.minus(eye());
    double ahead = offset.dot(forward());
    return new Vec3(
        offset.dot(right()) / ahead / spread(), offset.dot(up()) / ahead / spread(), ahead);
  }

  /** From other angles round the same target. */
  Vantage from(double newYaw, double newPitch) {
    return new Vantage(target, newYaw, Math.max(-90, Math.min(90, newPitch)), distance, angle);
  }

  /** Turned on the spot. */
  Vantage looking(double newYaw, double newPitch) {
    Vantage turned = from(newYaw, newPitch);
    return turned.moved(eye().minus(turned.eye()));
  }

  /** With another field of view, from where the target looks as large. */
  Vantage withAngle(double newAngle) {
    double ratio = spread() / new Vantage(target, yaw, pitch, distance, newAngle).spread();
    return new Vantage(target, yaw, pitch, distance * ratio, newAngle);
  }

  Vantage moved(Vec3 step) {
    return new Vantage(target.plus(step), yaw, pitch, distance, angle);
  }

  /** Moved so that the model follows the pointer. */
  Vantage panned(double x, double y) {
    return moved(across(x, y).times(-distance * spread()));
  }

  /** Nearer by a factor below 1, keeping a screen point where it is. */
  Vantage zoomed(double factor, double x, double y) {
    double nearer = Math.max(1e-7, Math.min(1e10, distance * factor));
    Vec3 shift = across(x, y).times((distance - nearer) * spread());
    return new Vantage(target.plus(shift), yaw, pitch, nearer, angle);
  }

  /** The same picture, with the target as far ahead as a point is. */
  Vantage focusedOn(Vec3 point) {
    double ahead = project(point).z();
    return ahead > 0
        ? new Vantage(eye().plus(forward().times(ahead)), yaw, pitch, ahead, angle)
        : this;
  }

  /**
   * From the same side, just seeing all of a box in a view {@code aspect} times as wide as high.
   */
  Vantage fitting(Bounds box, double aspect) {
    double needed = 0;
    Vec3 half = box.size().times(0.5);
    for (int i = 0; i < 8; i++) {
      Vec3 corner = new Vec3(sign(i, 1) * half.x(), sign(i, 2) * half.y(), sign(i, 4) * half.z());
      double reach = Math.max(Math.abs(corner.dot(up())), Math.abs(corner.dot(right())) / aspect);
      needed = Math.max(needed, 2 * MARGIN * reach / spread() - corner.dot(forward()));
    }
    return new Vantage(box.centre(), yaw, pitch, needed, angle);
  }

  private static int sign(int bits, int bit) {
    return (bits & bit) == 0 ? -1 : 1;
  }

  private Vec3 across(double x, double y) {
    return right().times(x).plus(up().times(y));
  }
}
