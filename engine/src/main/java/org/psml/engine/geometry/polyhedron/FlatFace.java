package org.psml.engine.geometry.polyhedron;

import java.util.Arrays;
import org.psml.engine.geometry.TextureAxes;
import org.psml.engine.geometry.math.Tolerance;
import org.psml.engine.geometry.math.Vec3;
import org.psml.engine.geometry.polygon.IndexedPolygon;

/**
 * All that a boundary has in one plane. It may have holes, and be in several parts.
 *
 * @param normal of length 1, pointing out of the solid
 * @param edges the start and the end of each edge, anticlockwise seen from outside
 */
@SuppressWarnings("ArrayRecordComponent") // never compared
public record FlatFace(Vec3 normal, int[] edges) {
  public boolean isLevel() {
    return Math.abs(normal.x()) + Math.abs(normal.z()) <= Tolerance.RELATIVE;
  }

  public boolean isUpright() {
    return Math.abs(normal.y()) <= Tolerance.RELATIVE;
  }

  /** Two axes of its plane: u is level, and v runs up the face. On a level face u is +x. */
  public TextureAxes axes() {
    Vec3 u = isLevel() ? new Vec3(1, 0, 0) : new Vec3(normal.z(), 0, -normal.x()).unit();
    return new TextureAxes(u, normal.cross(u));
  }

  /** The numbers of the points that the face uses, in rising order. */
  int[] corners() {
    return Arrays.stream(edges).sorted().distinct().toArray();
  }

  /** The face along two axes of its plane. Its points are numbered as in {@link #corners}. */
  IndexedPolygon flattened(double[] points, TextureAxes axes) {
    int[] corners = corners();
    double[] flat = new double[2 * corners.length];
    for (int i = 0; i < corners.length; i++) {
      Vec3 point = PolyhedralBoundary.point(points, corners[i]);
      flat[2 * i] = axes.u().dot(point);
      flat[2 * i + 1] = axes.v().dot(point);
    }
    int[] local = new int[edges.length];
    Arrays.setAll(local, i -> Arrays.binarySearch(corners, edges[i]));
    return new IndexedPolygon(flat, local);
  }
}
