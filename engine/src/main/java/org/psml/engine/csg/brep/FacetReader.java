package org.psml.engine.csg.brep;

import org.psml.engine.base.Cancellation;
import org.psml.engine.base.Digest;
import org.psml.engine.geometry.FacetedMesh;
import org.psml.engine.geometry.math.Pose;
import org.psml.engine.geometry.math.Vec3;
import org.psml.engine.geometry.mesh.MultiMaterialMesh;
import org.psml.engine.geometry.mesh.index.EdgeTable;

/** Makes a face of each facet of a mesh, at a fraction of the cost of a {@link FaceMerger}. */
public final class FacetReader {
  /** In heights of a triangle: how far its rounded texture coordinates can be carried on. */
  private static final double REACH = 1000;

  private final FacetedMesh facets;
  private final int[] corners;
  private final FaceTable faces;

  private FacetReader(FacetedMesh facets, Cancellation cancellation) {
    this.facets = facets;
    corners = facets.mesh().corners();
    int triangles = facets.mesh().triangleCount();
    // A face of n triangles has at most n + 2 edges.
    faces =
        new FaceTable(
            facets.facetCount(), triangles + 2 * facets.facetCount(), triangles, cancellation);
  }

  public static BoundaryRep read(FacetedMesh facets, Digest solid, Cancellation cancellation) {
    FacetReader reader = new FacetReader(facets, cancellation);
    MultiMaterialMesh mesh = MultiMaterialMesh.withoutMaterials(facets.mesh());
    int source = reader.faces.addSource(new FaceSource(mesh, solid, Pose.IDENTITY, false));
    for (int facet = 0; facet < facets.facetCount(); facet++) {
      cancellation.check();
      if (!reader.add(facet, source)) {
        return FaceMerger.merge(mesh, solid, cancellation);
      }
    }
    return new BoundaryRep(facets.mesh().points(), reader.faces, cancellation);
  }

  /** Adds a facet, and says so, unless none of its triangles can give the look of all. */
  private boolean add(int facet, int source) {
    int first = facets.starts()[facet];
    int end = facets.starts()[facet + 1];
    int look = end - first > 2 ? largest(first, end) : first;
    if (end - first > 2 && !reachesAll(look, first, end)) {
      return false;
    }
    if (end - first != 2 || !addQuad(first)) {
      addPolygon(first, end);
    }
    double x = facets.normals()[3 * facet];
    double y = facets.normals()[3 * facet + 1];
    double z = facets.normals()[3 * facet + 2];
    double[] points = facets.mesh().points();
    int at = 3 * point(first, 0);
    double offset = x * points[at] + y * points[at + 1] + z * points[at + 2];
    int second = end - first == 2 ? first + 1 : look;
    faces.endFace(x, y, z, offset, source, look, second, facets.smoothGroups()[facet]);
    return true;
  }

  private int largest(int first, int end) {
    int largest = first;
    double most = 0;
    for (int triangle = first; triangle < end; triangle++) {
      Vec3 area = facets.mesh().twiceArea(triangle);
      if (area.dot(area) > most) {
        most = area.dot(area);
        largest = triangle;
      }
    }
    return largest;
  }

  private boolean reachesAll(int triangle, int first, int end) {
    double[] points = facets.mesh().points();
    double longest = 0;
    for (int k = 0; k < 3; k++) {
      longest =
          Math.max(
              longest,
              LoopMeasures.squaredDistance(
                  points, point(triangle, k), point(triangle, (k + 1) % 3)));
    }
    double farthest = 0;
    for (int corner = 0; corner < 3 * (end - first); corner++) {
      farthest =
          Math.max(
              farthest,
              LoopMeasures.squaredDistance(points, point(triangle, 0), point(first, corner)));
    }
    return Math.sqrt(longest * farthest) <= REACH * facets.mesh().twiceArea(triangle).length();
  }

  /** Adds two triangles, and says so, if they are a fan from their first corner. */
  private boolean addQuad(int first) {
    int a = point(first, 0);
    int b = point(first, 1);
    int c = point(first, 2);
    int d = point(first + 1, 2);
    if (point(first + 1, 0) != a || point(first + 1, 1) != c) {
      return false;
    }
    faces.addTriangle(a, b, c);
    faces.addTriangle(a, c, d);
    faces.addEdge(a, b);
    faces.addEdge(b, c);
    faces.addEdge(c, d);
    faces.addEdge(d, a);
    return true;
  }

  /** The outline is made of the sides that only one of the triangles has. */
  private void addPolygon(int first, int end) {
    if (end - first == 1) {
      faces.addTriangle(point(first, 0), point(first, 1), point(first, 2));
      for (int k = 0; k < 3; k++) {
        faces.addEdge(point(first, k), point(first, (k + 1) % 3));
      }
      return;
    }
    EdgeTable edges = new EdgeTable(2 * (end - first) + 1);
    int[] upward = new int[3 * (end - first)];
    for (int triangle = first; triangle < end; triangle++) {
      faces.addTriangle(point(triangle, 0), point(triangle, 1), point(triangle, 2));
      for (int k = 0; k < 3; k++) {
        int from = point(triangle, k);
        int to = point(triangle, (k + 1) % 3);
        upward[edges.add(from, to)] += Integer.signum(to - from);
      }
    }
    for (int edge = 0; edge < edges.size(); edge++) {
      if (upward[edge] > 0) {
        faces.addEdge(edges.low(edge), edges.high(edge));
      } else if (upward[edge] < 0) {
        faces.addEdge(edges.high(edge), edges.low(edge));
      }
    }
  }

  private int point(int triangle, int corner) {
    return corners[9 * triangle + 3 * corner];
  }
}
