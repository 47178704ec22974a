package org.psml.app.gallery;

import java.util.Arrays;
import org.psml.engine.geometry.Mesh;
import org.psml.engine.geometry.math.Vec3;
import org.psml.engine.model.Element;
import org.psml.engine.model.Model;

/** A place for the camera, with the directions of the picture's width and height. */
record Framing(Vec3 eye, Vec3 target, Vec3 right, Vec3 up) {
  private static final double MARGIN = 1.08;

  /** Facing a point from a distance. The angles are in degrees; 0 and 0 is from +z. */
  static Framing facing(Vec3 target, double yaw, double pitch, double distance) {
    Vec3 right = new Vec3(Math.cos(Math.toRadians(yaw)), 0, -Math.sin(Math.toRadians(yaw)));
    Vec3 level = new Vec3(-right.z(), 0, right.x()).times(Math.cos(Math.toRadians(pitch)));
    Vec3 back = level.plus(new Vec3(0, Math.sin(Math.toRadians(pitch)), 0));
    return new Framing(target.plus(back.times(distance)), target, right, back.cross(right));
  }

  /** As near as it can be with every element in a picture {@code aspect} times as wide as high. */
  static Framing of(Model model, double yaw, double pitch, double angle, double aspect) {
    Framing axes = facing(Vec3.ZERO, yaw, pitch, 1);
    double high = Math.tan(Math.toRadians(angle / 2)) / MARGIN;
    double wide = high * aspect;

    // The four sides of the pyramid of view, each pushed out until it touches the model.
    double[] sides = new double[4];
    Arrays.fill(sides, Double.NEGATIVE_INFINITY);
    for (Element element : model.root().elements()) {
      Mesh mesh = element.solid().mesh(16);
      for (int i = 0; i < mesh.pointCount(); i++) {
        Vec3 point = element.pose().apply(mesh.point(i));
        double near = point.dot(axes.eye);
        sides[0] = Math.max(sides[0], wide * near + point.dot(axes.right));
        sides[1] = Math.max(sides[1], wide * near - point.dot(axes.right));
        sides[2] = Math.max(sides[2], high * near + point.dot(axes.up));
        sides[3] = Math.max(sides[3], high * near - point.dot(axes.up));
      }
    }
    Vec3 target =
        axes.right.times(sides[0] - sides[1]).plus(axes.up.times(sides[2] - sides[3])).times(0.5);
    double distance = Math.max((sides[0] + sides[1]) / wide, (sides[2] + sides[3]) / high) / 2;
    return facing(target, yaw, pitch, distance);
  }
}
