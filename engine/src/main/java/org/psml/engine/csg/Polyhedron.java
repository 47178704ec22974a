package org.psml.engine.csg;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.psml.engine.base.Cancellation;
import org.psml.engine.geometry.Bounds;
import org.psml.engine.geometry.Vec3;

/**
 * A closed surface of flat faces: the form in which the kernel holds operands and results. Each
 * edge is run along as often one way as the other; where the solid touches itself, more than once.
 */
final class Polyhedron {
  private static final int BYTES_PER_FACE = 400;
  private static final int BYTES_PER_CORNER = 48;

  private final double[] points;
  private final List<Face> faces;
  private final Bounds bounds;
  private final double volume;
  private final double area;
  private final long bytes;
  private volatile @Nullable BoxTree index;

  Polyhedron(double[] points, List<Face> faces) {
    this.points = points;
    this.faces = faces;
    bounds = Bounds.around(points);
    Vec3 centre = bounds.centre();
    double volumes = 0;
    double areas = 0;
    long corners = 0;
    for (Face face : faces) {
      int[] triangles = face.triangles();
      for (int i = 0; i < triangles.length; i += 3) {
        Vec3 twice = Outlines.cross(points, triangles[i], triangles[i + 1], triangles[i + 2]);
        int a = 3 * triangles[i];
        volumes +=
            (points[a] - centre.x()) * twice.x()
                + (points[a + 1] - centre.y()) * twice.y()
                + (points[a + 2] - centre.z()) * twice.z();
        areas += twice.length();
      }
      corners += triangles.length;
    }
    volume = volumes / 6;
    area = areas / 2;
    bytes = 8L * points.length + (long) BYTES_PER_FACE * faces.size() + BYTES_PER_CORNER * corners;
  }

  double volume() {
    return volume;
  }

  double area() {
    return area;
  }

  /** The x, y and z of each point. Nobody may write to the array. */
  double[] points() {
    return points;
  }

  Vec3 point(int index) {
    return new Vec3(points[3 * index], points[3 * index + 1], points[3 * index + 2]);
  }

  List<Face> faces() {
    return faces;
  }

  Bounds bounds() {
    return bounds;
  }

  /** The boxes of the faces. */
  BoxTree index(Cancellation cancellation) {
    BoxTree tree = index;
    if (tree == null) {
      double[] boxes = new double[6 * faces.size()];
      for (int i = 0; i < faces.size(); i++) {
        cancellation.check();
        BoxTree.put(boxes, i, Outlines.bounds(points, faces.get(i).edges()));
      }
      tree = new BoxTree(boxes, cancellation);
      index = tree;
    }
    return tree;
  }

  /** About how much memory this takes, with its index and its finished mesh. */
  long bytes() {
    return bytes;
  }
}
