package org.psml.engine.drawing;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.psml.engine.geometry.Bounds;
import org.psml.engine.geometry.Mesh;
import org.psml.engine.geometry.math.Rotation;
import org.psml.engine.geometry.math.Vec3;
import org.psml.engine.geometry.mesh.EdgeAdjacency;

/**
 * What can be seen of a solid that is turned in some way, about its own centre and in the axes of
 * the drawing. Equal solids that are turned alike share one.
 *
 * @param faces the convex polygons that face the viewer, anticlockwise
 * @param edges both ends of each sharp edge of those, and of each edge on the contour
 */
record Silhouette(List<List<Vec3>> faces, List<Vec3> edges, Bounds bounds) {
  /** The cosine below which a face is seen edge on. */
  private static final double EDGE_ON = 1e-9;

  static Silhouette of(Mesh mesh, Rotation turn) {
    Vec3[] points = new Vec3[mesh.pointCount()];
    Bounds bounds = Bounds.EMPTY;
    for (int i = 0; i < points.length; i++) {
      points[i] = turn.apply(mesh.point(i));
      bounds = bounds.union(Bounds.at(points[i]));
    }
    EdgeAdjacency adjacency = EdgeAdjacency.of(mesh);
    boolean isClosed = adjacency.isClosed();
    Vec3[] normals = new Vec3[mesh.triangleCount()];
    Arrays.setAll(normals, t -> turn.apply(mesh.twiceArea(t)).unit());
    Set<Long> creases = new HashSet<>();
    for (int i = 0; i < mesh.creases().length; i += 2) {
      creases.add(key(mesh.creases()[i], mesh.creases()[i + 1]));
    }
    List<List<Vec3>> faces = new ArrayList<>();
    List<Vec3> edges = new ArrayList<>();
    BitSet joined = new BitSet();
    for (int t = 0; t < normals.length; t++) {
      boolean front = normals[t].z() > EDGE_ON;
      // The back of an open mesh can be seen too.
      if (!front && (isClosed || normals[t].z() > -EDGE_ON)) {
        continue;
      }
      List<Vec3> face = new ArrayList<>(4);
      for (int side = 3 * t; side < 3 * t + 3; side++) {
        int twin = adjacency.twin(side);
        face.add(points[adjacency.start(side)]);
        if (twin < 0
            || normals[twin / 3].z() > EDGE_ON != front
            || (twin > side && creases.contains(key(adjacency.start(side), adjacency.end(side))))) {
          Collections.addAll(edges, points[adjacency.start(side)], points[adjacency.end(side)]);
        } else if (front
            && twin / 3 == t + 1
            && !joined.get(t)
            && !joined.get(t + 1)
            && isFlatQuad(adjacency, side, points, normals)) {
          face.add(points[adjacency.end(EdgeAdjacency.next(twin))]);
          joined.set(t + 1);
        }
      }
      if (!front) {
        Collections.reverse(face);
      }
      if (!joined.get(t)) {
        faces.add(face);
      }
    }
    return new Silhouette(faces, edges, bounds);
  }

  /** Whether the two triangles at a side make one convex face, which halves the work for boxes. */
  private static boolean isFlatQuad(
      EdgeAdjacency adjacency, int side, Vec3[] points, Vec3[] normals) {
    int twin = adjacency.twin(side);
    Vec3 own = points[adjacency.end(EdgeAdjacency.next(side))];
    Vec3 diagonal = points[adjacency.end(EdgeAdjacency.next(twin))].minus(own);
    return normals[side / 3].minus(normals[twin / 3]).length() < 1e-12
        && diagonal.cross(points[adjacency.start(side)].minus(own)).z()
                * diagonal.cross(points[adjacency.end(side)].minus(own)).z()
            < 0;
  }

  private static long key(long one, long other) {
    return Math.min(one, other) << 32 | Math.max(one, other);
  }
}
