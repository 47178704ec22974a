package org.psml.engine.geometry.measure;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.geom.Polygon;
import org.locationtech.jts.operation.overlayng.OverlayNGRobust;
import org.psml.engine.geometry.Bounds;
import org.psml.engine.geometry.Mesh;
import org.psml.engine.geometry.Solid;
import org.psml.engine.geometry.TextureAxes;
import org.psml.engine.geometry.math.Rotation;
import org.psml.engine.geometry.math.Vec3;

/** The area that a solid covers, seen from above. */
public final class Footprint {
  /** Up to this many triangles, a test for convexity is cheaper than a union of polygons. */
  private static final int FEW = 100;

  private static final GeometryFactory JTS = new GeometryFactory();

  private Footprint() {}

  /** The upward direction of the world, in the axes of something that is turned so. */
  public static Vec3 upIn(Rotation turn) {
    return new Vec3(turn.yx() + 0.0, turn.yy() + 0.0, turn.yz() + 0.0);
  }

  /** Seen along a unit vector of the solid's own frame. */
  public static double of(Solid solid, Vec3 up) {
    return solid.exactFootprint(up).orElseGet(() -> of(solid.mesh(Solid.FINE_SEGMENTS), up));
  }

  private static double of(Mesh mesh, Vec3 up) {
    int[] upper = facing(mesh, up);
    int[] lower = facing(mesh, up.times(-1));
    // Either side of a closed surface covers it all, and one is often a few flat faces.
    int[] side =
        lower.length > 0 && lower.length < upper.length && isBalanced(mesh, up) ? lower : upper;
    if (mesh.triangleCount() <= FEW && isBalanced(mesh, up) && isConvex(mesh)) {
      return Arrays.stream(side).mapToDouble(t -> Math.abs(mesh.twiceArea(t).dot(up))).sum() / 2;
    }
    TextureAxes axes = TextureAxes.facing(up);
    IntStream covering =
        isBalanced(mesh, up)
            ? Arrays.stream(side)
            : IntStream.concat(Arrays.stream(upper), Arrays.stream(lower));
    List<Geometry> triangles = covering.<Geometry>mapToObj(t -> projected(mesh, t, axes)).toList();
    return triangles.isEmpty() ? 0 : OverlayNGRobust.union(triangles).getArea();
  }

  private static int[] facing(Mesh mesh, Vec3 way) {
    return IntStream.range(0, mesh.triangleCount())
        .filter(t -> mesh.twiceArea(t).unit().dot(way) > 1e-9)
        .toArray();
  }

  /** Whether as much faces up as down, which is so unless the mesh is open. */
  private static boolean isBalanced(Mesh mesh, Vec3 up) {
    return Math.abs(
            IntStream.range(0, mesh.triangleCount())
                .mapToDouble(t -> mesh.twiceArea(t).dot(up))
                .sum())
        <= 1e-9 * mesh.area();
  }

  private static boolean isConvex(Mesh mesh) {
    double tolerance = 1e-9 * Bounds.around(mesh.points()).size().length();
    for (int t = 0; t < mesh.triangleCount(); t++) {
      Vec3 normal = mesh.twiceArea(t).unit();
      double limit = normal.dot(mesh.corner(t, 0)) + tolerance;
      for (int point = 0; point < mesh.pointCount(); point++) {
        if (normal.dot(mesh.point(point)) > limit) {
          return false;
        }
      }
    }
    return true;
  }

  private static Polygon projected(Mesh mesh, int triangle, TextureAxes axes) {
    return JTS.createPolygon(
        IntStream.of(0, 1, 2, 0)
            .mapToObj(k -> mesh.corner(triangle, k))
            .map(p -> new Coordinate(p.dot(axes.u()), p.dot(axes.v())))
            .toArray(Coordinate[]::new));
  }
}
