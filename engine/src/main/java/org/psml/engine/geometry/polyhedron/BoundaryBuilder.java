package org.psml.engine.geometry.polyhedron;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.psml.engine.geometry.Mesh;
import org.psml.engine.geometry.math.DisjointSets;
import org.psml.engine.geometry.math.Tolerance;
import org.psml.engine.geometry.math.Vec3;
import org.psml.engine.geometry.polygon.EdgeList;
import org.psml.engine.geometry.polygon.IndexedPolygon;
import org.psml.engine.geometry.polygon.Region;

/**
 * Makes a boundary of polygons that close a solid on shared points. Neighbours in one plane become
 * one face, and points in the middle of a straight edge are left out.
 */
public final class BoundaryBuilder {
  /** Puts a point of a region in space. */
  @FunctionalInterface
  public interface Placement {
    Vec3 at(double u, double v);
  }

  private final List<Vec3> points = new ArrayList<>();
  private final List<FlatFace> polygons = new ArrayList<>();

  /** The boundary of a closed mesh. */
  public static PolyhedralBoundary of(Mesh mesh) {
    BoundaryBuilder builder = new BoundaryBuilder();
    for (int i = 0; i < mesh.pointCount(); i++) {
      builder.addPoint(mesh.point(i));
    }
    int[] corners = mesh.corners();
    for (int i = 0; i < corners.length; i += 9) {
      builder.addLoop(corners[i], corners[i + 3], corners[i + 6]);
    }
    return builder.build();
  }

  /**
   * The solid between two placings of a region. Seen from outside, the region runs anticlockwise in
   * the first of them. The second may shrink it to a point.
   */
  public static PolyhedralBoundary between(Region region, Placement first, Placement second) {
    BoundaryBuilder builder = new BoundaryBuilder();
    IndexedPolygon polygon = region.cornersOnly().indexed();
    int count = polygon.points().length / 2;
    boolean pointed = second.at(0, 0).equals(second.at(1, 1));
    for (int i = 0; i < 2 * count; i++) {
      builder.addPoint((i < count ? first : second).at(polygon.u(i % count), polygon.v(i % count)));
    }
    int[] edges = polygon.edges();
    int[] opposite = new int[edges.length];
    Arrays.setAll(opposite, i -> edges[i ^ 1] + count);
    builder.addEdges(edges);
    if (!pointed) {
      builder.addEdges(opposite);
    }
    for (int i = 0; i < edges.length; i += 2) {
      if (pointed) {
        builder.addLoop(edges[i + 1], edges[i], count);
      } else {
        builder.addLoop(edges[i + 1], edges[i], edges[i] + count, edges[i + 1] + count);
      }
    }
    return builder.build();
  }

  /** Adds a point, and returns its number. They are counted from 0. */
  public int addPoint(Vec3 point) {
    points.add(point);
    return points.size() - 1;
  }

  /** Adds a polygon without holes, anticlockwise seen from outside. */
  public void addLoop(int... loop) {
    EdgeList edges = new EdgeList();
    edges.addLoop(loop);
    addEdges(edges.toArray());
  }

  private void addEdges(int[] edges) {
    Vec3 first = points.get(edges[0]);
    Vec3 area = Vec3.ZERO;
    for (int i = 2; i < edges.length; i += 2) {
      area =
          area.plus(points.get(edges[i]).minus(first).cross(points.get(edges[i + 1]).minus(first)));
    }
    addFace(new FlatFace(area.unit(), edges));
  }

  /** Adds a polygon whose normal is known better than its points could tell. */
  public void addFace(FlatFace polygon) {
    polygons.add(polygon);
  }

  public PolyhedralBoundary build() {
    double[] coordinates = new double[3 * points.size()];
    for (int i = 0; i < points.size(); i++) {
      coordinates[3 * i] = points.get(i).x();
      coordinates[3 * i + 1] = points.get(i).y();
      coordinates[3 * i + 2] = points.get(i).z();
    }
    return PolyhedralBoundary.of(coordinates, withoutStraightCorners(merged()));
  }

  private List<FlatFace> merged() {
    Map<Long, Integer> owners = new HashMap<>();
    DisjointSets planes = new DisjointSets(polygons.size());
    for (int k = 0; k < polygons.size(); k++) {
      int[] edges = polygons.get(k).edges();
      for (int i = 0; i < edges.length; i += 2) {
        owners.put(EdgeList.key(edges[i], edges[i + 1]), k);
        Integer other = owners.get(EdgeList.key(edges[i + 1], edges[i]));
        if (other != null
            && polygons.get(k).normal().minus(polygons.get(other).normal()).length()
                <= Tolerance.RELATIVE) {
          planes.join(k, other);
        }
      }
    }
    Map<Integer, EdgeList> outlines = new LinkedHashMap<>();
    for (int k = 0; k < polygons.size(); k++) {
      int[] edges = polygons.get(k).edges();
      for (int i = 0; i < edges.length; i += 2) {
        Integer other = owners.get(EdgeList.key(edges[i + 1], edges[i]));
        if (other == null || planes.find(other) != planes.find(k)) {
          outlines
              .computeIfAbsent(planes.find(k), key -> new EdgeList())
              .add(edges[i], edges[i + 1]);
        }
      }
    }
    List<FlatFace> faces = new ArrayList<>();
    outlines.forEach(
        (k, edges) -> faces.add(new FlatFace(polygons.get(k).normal(), edges.toArray())));
    return faces;
  }

  /** A point that only two faces share lies on the straight line in which they meet. */
  private List<FlatFace> withoutStraightCorners(List<FlatFace> faces) {
    int[] uses = new int[points.size()];
    for (FlatFace face : faces) {
      for (int i = 0; i < face.edges().length; i += 2) {
        uses[face.edges()[i]]++;
      }
    }
    int[] next = new int[points.size()];
    List<FlatFace> result = new ArrayList<>();
    for (FlatFace face : faces) {
      int[] edges = face.edges();
      for (int i = 0; i < edges.length; i += 2) {
        next[edges[i]] = edges[i + 1];
      }
      EdgeList kept = new EdgeList();
      for (int i = 0; i < edges.length; i += 2) {
        if (uses[edges[i]] > 2) {
          int end = edges[i + 1];
          while (uses[end] <= 2) {
            end = next[end];
          }
          kept.add(edges[i], end);
        }
      }
      if (kept.toArray().length > 0) {
        result.add(new FlatFace(face.normal(), kept.toArray()));
      }
    }
    return result;
  }
}
