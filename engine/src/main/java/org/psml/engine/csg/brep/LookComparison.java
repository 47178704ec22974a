package org.psml.engine.csg.brep;

import org.psml.engine.geometry.Mesh;
import org.psml.engine.geometry.math.Vec3;
import org.psml.engine.geometry.mesh.EdgeAdjacency;
import org.psml.engine.geometry.mesh.MultiMaterialMesh;
import org.psml.engine.geometry.mesh.PackedColour;

/** Whether neighbouring triangles of a mesh have one look, so that they can be one face. */
final class LookComparison {
  private static final double LIKENESS = 1e-3;

  private final MultiMaterialMesh source;
  private final Mesh mesh;

  LookComparison(MultiMaterialMesh source) {
    this.source = source;
    mesh = source.mesh();
  }

  /** Whether no seam runs along the edge between two sides. */
  boolean hasNoSeam(int side, int twin) {
    return areAlike(side, EdgeAdjacency.next(twin)) && areAlike(EdgeAdjacency.next(side), twin);
  }

  /** Whether a corner looks as a triangle would, if that reached there. */
  boolean continues(int triangle, int corner) {
    Vec3 weights = FaceAttributes.weights(mesh, triangle, mesh.point(mesh.corners()[3 * corner]));
    return isBlend(3 * triangle, weights.y(), weights.z(), corner);
  }

  private boolean areAlike(int a, int b) {
    int[] corners = mesh.corners();
    return (!source.hasColours()
            && corners[3 * a + 1] == corners[3 * b + 1]
            && corners[3 * a + 2] == corners[3 * b + 2])
        || isBlend(a - a % 3, a % 3 == 1 ? 1 : 0, a % 3 == 2 ? 1 : 0, b);
  }

  /** Whether a corner is like a mix of three in a row, given the shares of the later two. */
  private boolean isBlend(int first, double second, double third, int corner) {
    float[] uvs = mesh.uvs();
    int uv = 2 * mesh.corners()[3 * corner + 2];
    double slack = LIKENESS * (1 + LIKENESS * (Math.abs(uvs[uv]) + Math.abs(uvs[uv + 1])));
    double shift = 0;
    for (int k = 0; k < 2; k++) {
      shift += Math.abs(mix(uvs, 2, k, 3 * first + 2, second, third) - uvs[uv + k]);
    }
    if (shift > slack) {
      return false;
    }
    float[] normals = mesh.normals();
    int normal = 3 * mesh.corners()[3 * corner + 1];
    double turn = 0;
    for (int k = 0; k < 3; k++) {
      double off = mix(normals, 3, k, 3 * first + 1, second, third) - normals[normal + k];
      turn += off * off;
    }
    return turn <= LIKENESS * LIKENESS
        && (!source.hasColours() || hasBlendedColour(first, second, third, corner));
  }

  private double mix(float[] values, int width, int part, int at, double second, double third) {
    int[] corners = mesh.corners();
    double base = values[width * corners[at] + part];
    return base
        + (values[width * corners[at + 3] + part] - base) * second
        + (values[width * corners[at + 6] + part] - base) * third;
  }

  private boolean hasBlendedColour(int first, double second, double third, int corner) {
    Vec3 weights = new Vec3(1 - second - third, second, third);
    Vec3 shade =
        FaceAttributes.CornerAttributes.blend(source, first / 3, weights)
            .colour()
            .minus(PackedColour.unpack(source.colours()[corner]));
    return shade.dot(shade) < 1;
  }
}
