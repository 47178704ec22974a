package org.psml.engine.render.view;

import java.util.function.ToDoubleFunction;
import org.psml.engine.geometry.Bounds;
import org.psml.engine.geometry.math.Vec3;

/**
 * Where a picture is taken from. Points of the picture are measured from its centre, with y upward,
 * as shares of its height.
 *
 * @param yaw 0 on the side of +z, 90 on that of +x
 * @param pitch above the horizon
 * @param angle the vertical field of view
 * @param orthographic whether all rays are parallel. The picture then has the height that the field
 *     of view has at the target, and shows what lies behind the eye too
 */
public record Camera(
    Vec3 target, double yaw, double pitch, double distance, double angle, boolean orthographic) {
  /** The field of view of the usual perspective. */
  public static final double NATURAL = 32;

  private static final double MARGIN = 1.12;

  /** The unit vector that points to a yaw and a pitch. */
  static Vec3 direction(double yaw, double pitch) {
    double level = cos(pitch);
    return new Vec3(sin(yaw) * level, sin(pitch), cos(yaw) * level);
  }

  private static double sin(double degrees) {
    return degrees % 180 == 0 ? 0 : StrictMath.sin(Math.toRadians(degrees));
  }

  private static double cos(double degrees) {
    return sin(degrees + 90);
  }

  public Vec3 forward() {
    return direction(yaw, pitch).times(-1);
  }

  public Vec3 right() {
    return new Vec3(cos(yaw), 0, -sin(yaw));
  }

  public Vec3 up() {
    return right().cross(forward());
  }

  public Vec3 eye() {
    return target.minus(forward().times(distance));
  }

  /** The height that is seen at a distance of 1. */
  public double spread() {
    return 2 * StrictMath.tan(Math.toRadians(angle / 2));
  }

  public Vec3 rayOrigin(double x, double y) {
    return orthographic ? eye().plus(across(x, y).times(distance)) : eye();
  }

  /** A unit vector. */
  public Vec3 rayDirection(double x, double y) {
    return orthographic ? forward() : forward().plus(across(x, y)).unit();
  }

  /** A point's place in the picture, with its distance ahead of the eye as z. */
  public Vec3 project(Vec3 point) {
    Vec3 offset = point.minus(eye());
    double ahead = offset.dot(forward());
    double height = spread() * (orthographic ? distance : ahead);
    return new Vec3(offset.dot(right()) / height, offset.dot(up()) / height, ahead);
  }

  /** From the same side, just seeing a box in a picture {@code aspect} times as wide as high. */
  public Camera fitted(Bounds box, double aspect) {
    return box.isEmpty() ? this : fitted(direction -> support(box, direction), aspect);
  }

  /**
   * From the same side, just seeing all of a body. Each side of the pyramid of view is pushed in
   * until it touches.
   *
   * @param support the greatest dot product of a vector with any point of the body
   */
  public Camera fitted(ToDoubleFunction<Vec3> support, double aspect) {
    Vec3 back = forward().times(-1);
    double high = spread() / 2 / MARGIN;
    double wide = high * aspect;
    Vec3 leanWide = orthographic ? Vec3.ZERO : back.times(wide);
    Vec3 leanHigh = orthographic ? Vec3.ZERO : back.times(high);
    double east = support.applyAsDouble(leanWide.plus(right()));
    double west = support.applyAsDouble(leanWide.minus(right()));
    double north = support.applyAsDouble(leanHigh.plus(up()));
    double south = support.applyAsDouble(leanHigh.minus(up()));
    double middle = (support.applyAsDouble(back) - support.applyAsDouble(forward())) / 2;
    double needed = Math.max((east + west) / wide, (north + south) / high) / 2;
    Vec3 centre =
        right()
            .times((east - west) / 2)
            .plus(up().times((north - south) / 2))
            .plus(back.times(middle));
    double away = orthographic ? needed : needed - middle;
    return new Camera(centre, yaw, pitch, away > 0 ? away : distance, angle, orthographic);
  }

  /** The greatest dot product of a vector with any point of a box. */
  public static double support(Bounds box, Vec3 direction) {
    return direction.x() * (direction.x() > 0 ? box.maxX() : box.minX())
        + direction.y() * (direction.y() > 0 ? box.maxY() : box.minY())
        + direction.z() * (direction.z() > 0 ? box.maxZ() : box.minZ());
  }

  private Vec3 across(double x, double y) {
    return right().times(x).plus(up().times(y)).times(spread());
  }
}
