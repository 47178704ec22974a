package org.psml.engine.csg.brep;

import org.psml.engine.geometry.Mesh;
import org.psml.engine.geometry.math.Vec3;
import org.psml.engine.geometry.mesh.MultiMaterialMesh;
import org.psml.engine.geometry.mesh.PackedColour;

/**
 * The normal, texture coordinate and colour at a place in the plane of one of a mesh's triangles.
 * It is moved from place to place, since a large result has millions of corners.
 */
final class TriangleBlend {
  private final MultiMaterialMesh source;
  private final Mesh mesh;
  private int triangle = -1;

  /** The first corner, and how the shares of the other two grow on the way from it. */
  private final double[] gradients = new double[9];

  private boolean hasGradients;
  private double second;
  private double third;

  TriangleBlend(MultiMaterialMesh source) {
    this.source = source;
    mesh = source.mesh();
  }

  void moveToCorner(int corner) {
    choose(corner / 3);
    second = corner % 3 == 1 ? 1 : 0;
    third = corner % 3 == 2 ? 1 : 0;
  }

  /** Goes to a point in the plane of a triangle, which may lie outside it. */
  void moveTo(int wanted, double x, double y, double z) {
    choose(wanted);
    if (!hasGradients) {
      findGradients();
    }
    double dx = x - gradients[0];
    double dy = y - gradients[1];
    double dz = z - gradients[2];
    second = dx * gradients[3] + dy * gradients[4] + dz * gradients[5];
    third = dx * gradients[6] + dy * gradients[7] + dz * gradients[8];
  }

  private void choose(int wanted) {
    hasGradients &= wanted == triangle;
    triangle = wanted;
  }

  private void findGradients() {
    Vec3 first = mesh.corner(triangle, 0);
    Vec3 toSecond = mesh.corner(triangle, 1).minus(first);
    Vec3 toThird = mesh.corner(triangle, 2).minus(first);
    Vec3 normal = toSecond.cross(toThird);
    double squaredLength = normal.dot(normal);
    double scale = squaredLength < Double.MIN_NORMAL ? 0 : 1 / squaredLength;
    first.putIn(gradients, 0);
    toThird.cross(normal).times(scale).putIn(gradients, 3);
    normal.cross(toSecond).times(scale).putIn(gradients, 6);
    hasGradients = true;
  }

  /** The least share that a corner has here; negative outside the triangle. */
  double leastShare() {
    return Math.min(1 - second - third, Math.min(second, third));
  }

  /** One of the three parts of the normal, which is not of unit length. */
  double normal(int axis) {
    return mix(mesh.normals(), 3, axis, 9 * triangle + 1);
  }

  /** The u for 0, and the v for 1. */
  double uv(int axis) {
    return mix(mesh.uvs(), 2, axis, 9 * triangle + 2);
  }

  private double mix(float[] values, int width, int part, int at) {
    int[] corners = mesh.corners();
    double base = values[width * corners[at] + part];
    return base
        + (values[width * corners[at + 3] + part] - base) * second
        + (values[width * corners[at + 6] + part] - base) * third;
  }

  /** Its parts run from 0 to 255. */
  Vec3 colour() {
    if (!source.hasColours()) {
      return PackedColour.unpack(PackedColour.WHITE);
    }
    Vec3 base = PackedColour.unpack(source.colours()[3 * triangle]);
    return base.plus(
            PackedColour.unpack(source.colours()[3 * triangle + 1]).minus(base).times(second))
        .plus(PackedColour.unpack(source.colours()[3 * triangle + 2]).minus(base).times(third));
  }
}
