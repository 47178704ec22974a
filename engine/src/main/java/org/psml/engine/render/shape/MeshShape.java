package org.psml.engine.render.shape;

import org.jspecify.annotations.Nullable;
import org.psml.engine.geometry.Solid;
import org.psml.engine.geometry.mesh.MeshMaterial;
import org.psml.engine.geometry.mesh.MeshSolid;
import org.psml.engine.geometry.mesh.MultiMaterialMesh;

/** A solid that is met through its triangles. They are made and indexed for the first ray. */
final class MeshShape implements RayShape {
  private final Solid solid;
  private final int segments;
  private final boolean closed;
  private volatile @Nullable TriangleIndex triangles;

  MeshShape(Solid solid, int segments) {
    this.solid = solid;
    this.segments = segments;
    closed = !(solid instanceof MeshSolid given) || given.isClosed();
  }

  @Override
  public boolean intersect(ShapeQuery query, double from, double to) {
    return query.meetsBox(from, to) && triangles().intersect(query, from, to);
  }

  @Override
  public void describe(ShapeQuery query, boolean textured, SurfacePoint point) {
    triangles().describe(query, textured, point);
  }

  @Override
  public boolean isClosed() {
    return closed;
  }

  @Override
  public @Nullable MeshMaterial material(int part) {
    return triangles().surface.material(part);
  }

  private TriangleIndex triangles() {
    TriangleIndex known = triangles;
    return known != null ? known : index();
  }

  private synchronized TriangleIndex index() {
    TriangleIndex known = triangles;
    if (known == null) {
      known = new TriangleIndex(MultiMaterialMesh.of(solid, segments));
      triangles = known;
    }
    return known;
  }
}
