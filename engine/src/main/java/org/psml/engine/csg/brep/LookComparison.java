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
  private final TriangleBlend blend;
  private final TriangleBlend atCorner;

  LookComparison(MultiMaterialMesh source) {
    this.source = source;
    mesh = source.mesh();
    blend = new TriangleBlend(source);
    atCorner = new TriangleBlend(source);
  }

  /** Whether no seam runs along the edge between two sides. */
  boolean hasNoSeam(int side, int twin) {
    return areAlike(side, EdgeAdjacency.next(twin)) && areAlike(EdgeAdjacency.next(side), twin);
  }

  /** Whether a corner looks as a triangle would, if that reached there. */
  boolean continues(int triangle, int corner) {
    double[] points = mesh.points();
    int at = 3 * mesh.corners()[3 * corner];
    blend.moveTo(triangle, points[at], points[at + 1], points[at + 2]);
    return looksLike(blend, corner);
  }

  private boolean areAlike(int a, int b) {
    int[] corners = mesh.corners();
    if (!source.hasColours()
        && corners[3 * a + 1] == corners[3 * b + 1]
        && corners[3 * a + 2] == corners[3 * b + 2]) {
      return true;
    }
    atCorner.moveToCorner(a);
    return looksLike(atCorner, b);
  }

  private boolean looksLike(TriangleBlend place, int corner) {
    float[] uvs = mesh.uvs();
    int uv = 2 * mesh.corners()[3 * corner + 2];
    double slack = LIKENESS * (1 + LIKENESS * (Math.abs(uvs[uv]) + Math.abs(uvs[uv + 1])));
    if (Math.abs(place.uv(0) - uvs[uv]) + Math.abs(place.uv(1) - uvs[uv + 1]) > slack) {
      return false;
    }
    int normal = 3 * mesh.corners()[3 * corner + 1];
    double turn = 0;
    for (int axis = 0; axis < 3; axis++) {
      double off = place.normal(axis) - mesh.normals()[normal + axis];
      turn += off * off;
    }
    return turn <= LIKENESS * LIKENESS && (!source.hasColours() || hasColourOf(place, corner));
  }

  private boolean hasColourOf(TriangleBlend place, int corner) {
    Vec3 shade = place.colour().minus(PackedColour.unpack(source.colours()[corner]));
    return shade.dot(shade) < 1;
  }
}
