package org.psml.engine.csg.brep;

import org.jspecify.annotations.Nullable;
import org.psml.engine.base.Digest;
import org.psml.engine.geometry.Mesh;
import org.psml.engine.geometry.math.Pose;
import org.psml.engine.geometry.math.Vec3;
import org.psml.engine.geometry.mesh.MeshMaterial;
import org.psml.engine.geometry.mesh.MultiMaterialMesh;
import org.psml.engine.geometry.mesh.PackedColour;

/**
 * Where a face gets its look from: one or two triangles of the mesh that it was cut from.
 *
 * @param solid the digest of the solid that the mesh belongs to
 * @param second a triangle with normals or texture coordinates that those of {@code first} do not
 *     extend to, as in the other half of a sphere's quad; else {@code first} again
 * @param smoothGroup the same for all triangles of the mesh that no crease parts
 * @param pose the mesh's frame in the face's
 * @param flipped whether the face looks the other way than the mesh did
 */
public record FaceAttributes(
    MultiMaterialMesh source,
    Digest solid,
    int first,
    int second,
    int smoothGroup,
    Pose pose,
    boolean flipped) {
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

  public FaceAttributes moved(Pose outer, boolean flip) {
    return new FaceAttributes(
        source, solid, first, second, smoothGroup, outer.times(pose), flipped != flip);
  }

  @Nullable MeshMaterial material() {
    return source.material(first);
  }

  /** Whether both lie on one smooth stretch of one operand. */
  boolean sharesSmoothGroupWith(FaceAttributes other) {
    return smoothGroup == other.smoothGroup && solid.equals(other.solid) && pose.equals(other.pose);
  }

  /** The look at a point of the face. A flipped face has its texture turned to read rightly. */
  CornerAttributes at(Vec3 point) {
    Vec3 own = pose.rotation().inverse().apply(point.minus(pose.origin()));
    int triangle = first;
    Vec3 weights = weights(source.mesh(), first, own);
    if (second != first && least(weights) < -1e-9) {
      Vec3 others = weights(source.mesh(), second, own);
      if (least(others) > least(weights)) {
        triangle = second;
        weights = others;
      }
    }
    CornerAttributes attributes = CornerAttributes.blend(source, triangle, weights);
    int sign = flipped ? -1 : 1;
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
    if (scale == 0) {
      return new Vec3(1, 0, 0);
    }
    double b = toPoint.cross(toC).dot(normal) / scale;
    double c = toB.cross(toPoint).dot(normal) / scale;
    return new Vec3(1 - b - c, b, c);
  }

  private static double least(Vec3 weights) {
    return Math.min(weights.x(), Math.min(weights.y(), weights.z()));
  }
}
