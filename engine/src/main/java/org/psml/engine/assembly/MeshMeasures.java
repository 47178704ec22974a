package org.psml.engine.assembly;

import java.util.stream.IntStream;
import org.psml.engine.geometry.Mesh;
import org.psml.engine.geometry.math.Vec3;

/** Measures of a mesh's triangles. */
public final class MeshMeasures {
  private MeshMeasures() {}

  /** Along a triangle's normal, and as long as its area. */
  public static Vec3 area(Mesh mesh, int triangle) {
    int[] corners = mesh.corners();
    Vec3 a = mesh.point(corners[9 * triangle]);
    return mesh.point(corners[9 * triangle + 3])
        .minus(a)
        .cross(mesh.point(corners[9 * triangle + 6]).minus(a))
        .times(0.5);
  }

  /** Twice the volume over the area: a thin plate's thickness, and a third of a cube's side. */
  public static double thickness(Mesh mesh) {
    return 2
        * mesh.volume()
        / IntStream.range(0, mesh.triangleCount()).mapToDouble(t -> area(mesh, t).length()).sum();
  }
}
