package org.psml.engine.exchange.gltf;

import static java.util.Objects.requireNonNullElse;

import de.javagl.jgltf.impl.v2.Node;
import org.psml.engine.geometry.math.Vec3;

/** An affine map, by the images of the axes and the origin. In doubles, unlike the library's. */
record NodeTransform(Vec3 x, Vec3 y, Vec3 z, Vec3 origin) {
  static final NodeTransform IDENTITY =
      new NodeTransform(new Vec3(1, 0, 0), new Vec3(0, 1, 0), new Vec3(0, 0, 1), Vec3.ZERO);

  static NodeTransform of(Node node) {
    float[] matrix = node.getMatrix();
    if (matrix != null) {
      return new NodeTransform(at(matrix, 0), at(matrix, 4), at(matrix, 8), at(matrix, 12));
    }
    float[] turn = requireNonNullElse(node.getRotation(), node.defaultRotation());
    float[] scale = requireNonNullElse(node.getScale(), node.defaultScale());
    return new NodeTransform(
        turned(IDENTITY.x, turn).times(scale[0]),
        turned(IDENTITY.y, turn).times(scale[1]),
        turned(IDENTITY.z, turn).times(scale[2]),
        at(requireNonNullElse(node.getTranslation(), node.defaultTranslation()), 0));
  }

  private static Vec3 at(float[] values, int first) {
    return new Vec3(values[first], values[first + 1], values[first + 2]);
  }

  private static Vec3 turned(Vec3 vector, float[] quaternion) {
    Vec3 axis = at(quaternion, 0);
    double w = quaternion[3];
    Vec3 twice = axis.cross(vector).times(2 / (axis.dot(axis) + w * w));
    return vector.plus(twice.times(w)).plus(axis.cross(twice));
  }

  NodeTransform times(NodeTransform inner) {
    return new NodeTransform(
        direction(inner.x), direction(inner.y), direction(inner.z), point(inner.origin));
  }

  Vec3 point(Vec3 point) {
    return direction(point).plus(origin);
  }

  /** A normal's image, of any length and either sign: by the matrix of cofactors. */
  Vec3 normal(Vec3 normal) {
    return new NodeTransform(y.cross(z), z.cross(x), x.cross(y), Vec3.ZERO).direction(normal);
  }

  boolean reflects() {
    return x.dot(y.cross(z)) < 0;
  }

  private Vec3 direction(Vec3 vector) {
    return x.times(vector.x()).plus(y.times(vector.y())).plus(z.times(vector.z()));
  }
}
