package org.psml.engine.geometry;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.HashSet;
import java.util.Set;
import org.psml.engine.geometry.math.Pose;
import org.psml.engine.geometry.math.Vec3;

/** What every mesh must satisfy, checked without the product's help. */
public final class MeshChecks {
  private MeshChecks() {}

  private record Edge(int from, int to) {}

  /** Each directed edge occurs once and so does its reverse; creases are edges; all is used. */
  public static void assertClosed(Mesh mesh) {
    Set<Edge> edges = new HashSet<>();
    Set<Integer> used = new HashSet<>();
    int[] corners = mesh.corners();
    for (int i = 0; i < corners.length; i += 3) {
      Edge edge = new Edge(corners[i], corners[i % 9 == 6 ? i - 6 : i + 3]);
      used.add(edge.from());
      if (edge.from() == edge.to() || !edges.add(edge)) {
        throw new AssertionError("repeated or collapsed: " + edge);
      }
    }
    for (Edge edge : edges) {
      if (!edges.contains(new Edge(edge.to(), edge.from()))) {
        throw new AssertionError("no face beyond " + edge);
      }
    }
    for (int i = 0; i < mesh.creases().length; i += 2) {
      if (!edges.contains(new Edge(mesh.creases()[i], mesh.creases()[i + 1]))) {
        throw new AssertionError("a crease is no edge");
      }
    }
    assertThat(used.size()).as("points in use").isEqualTo(mesh.pointCount());
  }

  /** Every triangle has area, and unit normals on its outer side. */
  public static void assertNormalsFaceOutward(Mesh mesh) {
    for (int triangle = 0; triangle < mesh.triangleCount(); triangle++) {
      Vec3 area = twiceArea(mesh, triangle);
      for (int corner = 0; corner < 3; corner++) {
        Vec3 normal = mesh.normal(mesh.corners()[9 * triangle + 3 * corner + 1]);
        if (!(normal.dot(area) > 0 && Math.abs(normal.length() - 1) < 1e-5)) {
          throw new AssertionError("normal " + normal + " on a triangle facing " + area);
        }
      }
    }
  }

  public static Vec3 corner(Mesh mesh, int triangle, int corner) {
    return mesh.point(mesh.corners()[9 * triangle + 3 * corner]);
  }

  public static Vec3 twiceArea(Mesh mesh, int triangle) {
    Vec3 a = corner(mesh, triangle, 0);
    return corner(mesh, triangle, 1).minus(a).cross(corner(mesh, triangle, 2).minus(a));
  }

  /** A triangle's area in the texture over its true area; negative if the texture is mirrored. */
  public static double textureScale(Mesh mesh, int triangle) {
    float[] uvs = mesh.uvs();
    int a = 2 * mesh.corners()[9 * triangle + 2];
    int b = 2 * mesh.corners()[9 * triangle + 5];
    int c = 2 * mesh.corners()[9 * triangle + 8];
    double area =
        (uvs[b] - uvs[a]) * (uvs[c + 1] - uvs[a + 1])
            - (uvs[c] - uvs[a]) * (uvs[b + 1] - uvs[a + 1]);
    return area / twiceArea(mesh, triangle).length();
  }

  /** How often the mesh winds round a point, by solid angles: 1 inside and 0 outside. */
  public static long winding(Mesh mesh, Vec3 point) {
    double sum = 0;
    for (int triangle = 0; triangle < mesh.triangleCount(); triangle++) {
      Vec3 a = corner(mesh, triangle, 0).minus(point).unit();
      Vec3 b = corner(mesh, triangle, 1).minus(point).unit();
      Vec3 c = corner(mesh, triangle, 2).minus(point).unit();
      sum += Math.atan2(a.dot(b.cross(c)), 1 + a.dot(b) + b.dot(c) + c.dot(a));
    }
    return Math.round(sum / (2 * Math.PI));
  }

  /** The volume times the centre of mass. */
  public static Vec3 moment(Mesh mesh, Pose pose) {
    Vec3 sum = Vec3.ZERO;
    for (int triangle = 0; triangle < mesh.triangleCount(); triangle++) {
      Vec3 a = pose.apply(corner(mesh, triangle, 0));
      Vec3 b = pose.apply(corner(mesh, triangle, 1));
      Vec3 c = pose.apply(corner(mesh, triangle, 2));
      sum = sum.plus(a.plus(b).plus(c).times(a.dot(b.cross(c)) / 24));
    }
    return sum;
  }
}
