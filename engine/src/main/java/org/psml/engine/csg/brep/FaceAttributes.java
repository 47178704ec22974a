package org.psml.engine.csg.brep;

import org.jspecify.annotations.Nullable;
import org.psml.engine.geometry.Mesh;
import org.psml.engine.geometry.math.Pose;
import org.psml.engine.geometry.math.Vec3;
import org.psml.engine.geometry.mesh.MeshMaterial;
import org.psml.engine.geometry.mesh.MultiMaterialMesh;
import org.psml.engine.geometry.mesh.PackedColour;

/**
 * Where a face gets its look from: one or two triangles of the mesh that it was cut from.
 *
 * @param second a triangle with normals or texture coordinates that those of {@code first} do not
 *     extend to, as in the other half of a sphere's quad; else {@code first} again
 * @param smoothGroup the same for all triangles of the mesh that no crease parts
 */
record FaceAttributes(FaceSource source, int first, int second, int smoothGroup) {
  /** A normal, a texture coordinate, and a colour whose parts run from 0 to 255. */
  record CornerAttributes(Vec3 normal, double u, double v, Vec3 colour) {
    private static final Vec3 WHITE = new Vec3(255, 255, 255);

    static CornerAttributes ofCorner(MultiMaterialMesh source, int corner) {
      Mesh mesh = source.mesh();
      int uv = 2 * mesh.corners()[3 * corner + 2];
      return new CornerAttributes(
          mesh.normal(mesh.corners()[3 * corner + 1]),
          mesh.uvs()[uv],
          mesh.uvs()[uv + 1],
          source.hasColours() ? PackedColour.unpack(source.colours()[corner]) : WHITE);
    }

    /** The attributes of a triangle at the point with these weights on its corners. */
    static CornerAttributes blend(MultiMaterialMesh source, int triangle, Vec3 weights) {
      CornerAttributes a = ofCorner(source, 3 * triangle);
      CornerAttributes b = ofCorner(source, 3 * triangle + 1);
      CornerAttributes c = ofCorner(source, 3 * triangle + 2);
      return new CornerAttributes(
          mix(a.normal, b.normal, c.normal, weights),
          weights.dot(new Vec3(a.u, b.u, c.u)),
          weights.dot(new Vec3(a.v, b.v, c.v)),
          source.hasColours() ? mix(a.colour, b.colour, c.colour, weights) : WHITE);
    }

    private static Vec3 mix(Vec3 a, Vec3 b, Vec3 c, Vec3 weights) {
      return a.plus(b.minus(a).times(weights.y())).plus(c.minus(a).times(weights.z()));
    }
  }

  @Nullable MeshMaterial material() {
    return source.mesh().material(first);
  }

  /** Whether both lie on one smooth stretch of one operand. */
  boolean sharesSmoothGroupWith(FaceAttributes other) {
    return smoothGroup == other.smoothGroup
        && source.solid().equals(other.source.solid())
        && source.pose().equals(other.source.pose());
  }

  /** The look at a point of the face. A flipped face has its texture turned to read rightly. */
  CornerAttributes at(Vec3 point) {
    Pose pose = source.pose();
    Mesh mesh = source.mesh().mesh();
    Vec3 own = pose.rotation().inverse().apply(point.minus(pose.origin()));
    double inFirst = second == first ? 0 : least(weights(mesh, first, own));
    int triangle = inFirst < -1e-9 && least(weights(mesh, second, own)) > inFirst ? second : first;
    CornerAttributes attributes =
        CornerAttributes.blend(source.mesh(), triangle, weights(mesh, triangle, own));
    int sign = source.flipped() ? -1 : 1;
    return new CornerAttributes(
        pose.rotation().apply(attributes.normal()).times(sign),
        sign * attributes.u(),
        attributes.v(),
        attributes.colour());
  }

  /** The barycentric coordinates of a point in a triangle's plane. */
  static Vec3 weights(Mesh mesh, int triangle, Vec3 point) {
    Vec3 a = mesh.point(mesh.corners()[9 * triangle]);
    Vec3 toB = mesh.point(mesh.corners()[9 * triangle + 3]).minus(a);
    Vec3 toC = mesh.point(mesh.corners()[9 * triangle + 6]).minus(a);
    Vec3 toPoint = point.minus(a);
    Vec3 normal = toB.cross(toC);
    double scale = normal.dot(normal);
    double b = scale == 0 ? 0 : toPoint.cross(toC).dot(normal) / scale;
    double c = scale == 0 ? 0 : toB.cross(toPoint).dot(normal) / scale;
    return new Vec3(1 - b - c, b, c);
  }

  private static double least(Vec3 weights) {
    return Math.min(weights.x(), Math.min(weights.y(), weights.z()));
  }
}
