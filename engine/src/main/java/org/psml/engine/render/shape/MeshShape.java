package org.psml.engine.render.shape;

import static java.util.Objects.requireNonNull;

import org.jspecify.annotations.Nullable;
import org.psml.engine.base.Once;
import org.psml.engine.geometry.Solid;
import org.psml.engine.geometry.mesh.MeshMaterial;
import org.psml.engine.geometry.mesh.MeshSolid;
import org.psml.engine.geometry.mesh.MultiMaterialMesh;
import org.psml.engine.render.bvh.IndexPolicy;

/** A solid that is met through its triangles. They are made and indexed for the first ray. */
final class MeshShape implements RayShape {
  /** In place of a triangle's number, where a sketch has met the box. */
  private static final int AS_BOX = -1;

  private final Solid solid;
  private final int segments;
  private final boolean closed;
  private final Once<TriangleIndex> triangles = new Once<>();

  MeshShape(Solid solid, int segments) {
    this.solid = solid;
    this.segments = segments;
    closed = !(solid instanceof MeshSolid given) || given.isClosed();
  }

  @Override
  public boolean intersect(ShapeQuery query, double from, double to) {
    if (!query.meetsBox(from, to)) {
      return false;
    }
    TriangleIndex known = triangles.ifMade();
    if (known == null
        && 2 * Math.max(query.halfX, Math.max(query.halfY, query.halfZ)) < query.policy.grain()) {
      boolean met = BoxShape.ANY.intersect(query, from, to);
      query.part = AS_BOX;
      return met;
    }
    return (known != null ? known : index(query.policy)).intersect(query, from, to);
  }

  @Override
  public void describe(ShapeQuery query, boolean textured, SurfacePoint point) {
    if (query.part == AS_BOX) {
      BoxShape.ANY.describe(query, textured, point);
    } else {
      requireNonNull(triangles.ifMade()).describe(query, textured, point);
    }
  }

  @Override
  public boolean isClosed() {
    return closed;
  }

  @Override
  public @Nullable MeshMaterial material(int part) {
    return part == AS_BOX ? null : requireNonNull(triangles.ifMade()).surface.material(part);
  }

  private TriangleIndex index(IndexPolicy policy) {
    return triangles.get(
        policy.cancellation(),
        cancellation ->
            new TriangleIndex(MultiMaterialMesh.of(solid, segments, cancellation), cancellation));
  }
}
