package org.psml.engine.render.shape;

import static java.util.Objects.requireNonNull;

import org.jspecify.annotations.Nullable;
import org.psml.engine.base.Cancellation;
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

  /** Triangles of the sketched index are numbered downward from this. */
  private static final int FIRST_SKETCHED = -2;

  private final Solid solid;
  private final int segments;
  private final boolean closed;
  private final Once<TriangleIndex> exact = new Once<>();

  /** Serves sketches until there is an exact one. */
  private volatile Once<TriangleIndex> sketched = new Once<>();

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
    TriangleIndex known = exact.ifMade();
    if (known != null) {
      return known.intersect(query, from, to);
    }
    return query.policy.isSketch()
        ? sketch(query, from, to)
        : exactIndex(query.policy).intersect(query, from, to);
  }

  private TriangleIndex exactIndex(IndexPolicy policy) {
    TriangleIndex made =
        exact.get(
            policy.cancellation(),
            stop -> new TriangleIndex(MultiMaterialMesh.of(solid, segments, stop), policy));
    sketched = new Once<>();
    return made;
  }

  private boolean sketch(ShapeQuery query, double from, double to) {
    IndexPolicy policy = query.policy;
    if (2 * Math.max(query.halfX, Math.max(query.halfY, query.halfZ)) < policy.grain()) {
      boolean met = BoxShape.ANY.intersect(query, from, to);
      query.part = AS_BOX;
      return met;
    }
    boolean met =
        sketched
            .get(policy.cancellation(), stop -> new TriangleIndex(roughSurface(stop), policy))
            .intersect(query, from, to);
    query.part = FIRST_SKETCHED - query.part;
    return met;
  }

  private MultiMaterialMesh roughSurface(Cancellation cancellation) {
    return solid instanceof MeshSolid given
        ? given.roughSurface(cancellation)
        : MultiMaterialMesh.of(solid, segments, cancellation);
  }

  @Override
  public void describe(ShapeQuery query, boolean textured, SurfacePoint point) {
    TriangleIndex index = indexOf(query.part);
    if (index == null) {
      BoxShape.ANY.describe(query, textured, point);
    } else {
      query.part = triangleOf(query.part);
      index.describe(query, textured, point);
    }
  }

  @Override
  public boolean isClosed() {
    return closed;
  }

  @Override
  public @Nullable MeshMaterial material(int part) {
    TriangleIndex index = indexOf(part);
    return index == null ? null : index.surface.material(triangleOf(part));
  }

  /** Null for the box, and if another thread has dropped the sketched index since it was met. */
  private @Nullable TriangleIndex indexOf(int part) {
    return part >= 0 ? requireNonNull(exact.ifMade()) : part == AS_BOX ? null : sketched.ifMade();
  }

  private static int triangleOf(int part) {
    return part >= 0 ? part : FIRST_SKETCHED - part;
  }
}
