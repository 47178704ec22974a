package org.psml.engine.drawing;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.geom.Polygon;
import org.locationtech.jts.geom.util.GeometryFixer;
import org.locationtech.jts.operation.overlayng.OverlayNG;
import org.locationtech.jts.operation.overlayng.OverlayNGRobust;
import org.locationtech.jts.triangulate.polygon.PolygonTriangulator;
import org.psml.engine.geometry.Mesh;
import org.psml.engine.geometry.math.Pose;
import org.psml.engine.geometry.math.Vec3;
import org.psml.engine.render.view.SectionPlane;

/** The face that a plane lays open in a mesh. */
final class MeshSection {
  private static final GeometryFactory JTS = new GeometryFactory();

  private record Segment(Vec3 from, long to) {}

  private MeshSection() {}

  /** The closed rings in which a plane meets a placed mesh, without points in mid-edge. */
  static List<List<Vec3>> rings(Mesh mesh, Pose pose, SectionPlane plane) {
    Vec3[] points = new Vec3[mesh.pointCount()];
    Arrays.setAll(points, i -> pose.apply(mesh.point(i)));
    // Each segment runs from the edge on which its triangle goes down to that on which it comes up.
    Map<Long, Segment> segments = new LinkedHashMap<>();
    for (int at = 0; at < mesh.corners().length; at += 9) {
      long down = -1;
      long up = -1;
      for (int k = 0; k < 3; k++) {
        long start = mesh.corners()[at + 3 * k];
        long end = mesh.corners()[at + 3 * ((k + 1) % 3)];
        boolean startsAbove = plane.height(points[(int) start]) > 0;
        if (startsAbove != plane.height(points[(int) end]) > 0) {
          down = startsAbove ? start << 32 | end : down;
          up = startsAbove ? up : end << 32 | start;
        }
      }
      if (down >= 0) {
        Vec3 above = points[(int) (down >> 32)];
        Vec3 below = points[(int) down];
        segments.put(
            down,
            new Segment(
                above.plus(
                    below
                        .minus(above)
                        .times(plane.height(above) / (plane.height(above) - plane.height(below)))),
                up));
      }
    }
    List<List<Vec3>> rings = new ArrayList<>();
    for (long first : List.copyOf(segments.keySet())) {
      List<Vec3> ring = new ArrayList<>();
      long edge = first;
      for (Segment next = segments.remove(edge); next != null; next = segments.remove(edge)) {
        ring.add(next.from());
        edge = next.to();
      }
      List<Vec3> corners = edge == first ? corners(ring) : List.of();
      if (corners.size() >= 3) {
        rings.add(corners);
      }
    }
    return rings;
  }

  private static List<Vec3> corners(List<Vec3> ring) {
    List<Vec3> kept = new ArrayList<>();
    for (int i = 0; i < ring.size(); i++) {
      Vec3 before = kept.isEmpty() ? ring.get(ring.size() - 1) : kept.get(kept.size() - 1);
      Vec3 after =
          i + 1 == ring.size() && !kept.isEmpty() ? kept.get(0) : ring.get((i + 1) % ring.size());
      Vec3 way = after.minus(before);
      if (ring.get(i).minus(before).cross(way).length() > 1e-9 * way.dot(way)) {
        kept.add(ring.get(i));
      }
    }
    return kept;
  }

  /** What the rings enclose in x and y, by parity. */
  static Geometry region(List<List<Vec3>> rings) {
    Geometry region = null;
    for (List<Vec3> ring : rings) {
      Polygon drawn =
          JTS.createPolygon(
              Stream.concat(ring.stream(), Stream.of(ring.get(0)))
                  .map(p -> new Coordinate(p.x(), p.y()))
                  .toArray(Coordinate[]::new));
      Geometry valid = drawn.isValid() ? drawn : GeometryFixer.fix(drawn);
      region =
          region == null ? valid : OverlayNGRobust.overlay(region, valid, OverlayNG.SYMDIFFERENCE);
    }
    return requireNonNull(region);
  }

  /** The face as convex polygons, anticlockwise. The plane must face the viewer. */
  static List<List<Vec3>> convexParts(List<List<Vec3>> rings, SectionPlane plane) {
    if (rings.size() == 1 && isConvex(rings.get(0))) {
      return rings;
    }
    Geometry triangles = PolygonTriangulator.triangulate(region(rings));
    Vec3 normal = plane.normal();
    List<List<Vec3>> parts = new ArrayList<>();
    for (int i = 0; i < triangles.getNumGeometries(); i++) {
      List<Vec3> triangle =
          Arrays.stream(triangles.getGeometryN(i).getCoordinates(), 0, 3)
              .map(
                  p ->
                      new Vec3(
                          p.x,
                          p.y,
                          (plane.offset() - normal.x() * p.x - normal.y() * p.y) / normal.z()))
              .toList();
      parts.add(
          isConvex(triangle)
              ? triangle
              : List.of(triangle.get(2), triangle.get(1), triangle.get(0)));
    }
    return parts;
  }

  private static boolean isConvex(List<Vec3> ring) {
    int n = ring.size();
    return IntStream.range(0, n)
        .allMatch(
            i ->
                ring.get((i + 1) % n)
                        .minus(ring.get(i))
                        .cross(ring.get((i + 2) % n).minus(ring.get(i)))
                        .z()
                    > 0);
  }
}
