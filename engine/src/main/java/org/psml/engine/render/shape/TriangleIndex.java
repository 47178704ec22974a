package org.psml.engine.render.shape;

import java.util.Arrays;
import org.psml.engine.base.Cancellation;
import org.psml.engine.geometry.Bounds;
import org.psml.engine.geometry.Mesh;
import org.psml.engine.geometry.mesh.MultiMaterialMesh;
import org.psml.engine.render.bvh.Bvh;
import org.psml.engine.render.bvh.BvhCursor;
import org.psml.engine.render.bvh.IndexPolicy;
import org.psml.engine.render.bvh.Ray;
import org.psml.engine.render.texture.Srgb;

/** The triangles of one mesh in a hierarchy of boxes. Rays meet them as Möller and Trumbore do. */
final class TriangleIndex {
  /** Triangles are taken this much too large, so that no ray slips between two. */
  private static final double OVERLAP = 1e-9;

  final MultiMaterialMesh surface;
  private final Mesh mesh;
  private final Bvh bvh;

  /** For each triangle: its first corner, and the sides from there to the second and the third. */
  private final double[] sides;

  /** For each triangle, bit i is set if the side that faces corner i is a sharp edge. */
  private final byte[] creases;

  TriangleIndex(MultiMaterialMesh surface, IndexPolicy policy) {
    this.surface = surface;
    mesh = surface.mesh();
    int[] corners = mesh.corners();
    double[] points = mesh.points();
    sides = new double[corners.length];
    for (int at = 0; at < corners.length; at += 9) {
      for (int axis = 0; axis < 3; axis++) {
        double first = points[3 * corners[at] + axis];
        sides[at + axis] = first;
        sides[at + 3 + axis] = points[3 * corners[at + 3] + axis] - first;
        sides[at + 6 + axis] = points[3 * corners[at + 6] + axis] - first;
      }
    }
    creases = creaseBits(mesh, policy.cancellation());
    bvh = new Bvh(mesh.triangleCount(), Bounds.around(points), this::bounds, policy);
  }

  private void bounds(int triangle, double[] box) {
    for (int axis = 0; axis < 3; axis++) {
      int at = 9 * triangle + axis;
      box[axis] = sides[at] + Math.min(0, Math.min(sides[at + 3], sides[at + 6]));
      box[axis + 3] = sides[at] + Math.max(0, Math.max(sides[at + 3], sides[at + 6]));
    }
  }

  private static byte[] creaseBits(Mesh mesh, Cancellation cancellation) {
    long[] sharp = new long[mesh.creases().length / 2];
    Arrays.setAll(sharp, i -> edgeKey(mesh.creases()[2 * i], mesh.creases()[2 * i + 1]));
    Arrays.sort(sharp);
    byte[] bits = new byte[mesh.triangleCount()];
    for (int triangle = 0; triangle < bits.length && sharp.length > 0; triangle++) {
      cancellation.check();
      for (int corner = 0; corner < 3; corner++) {
        int from = mesh.corners()[9 * triangle + 3 * ((corner + 1) % 3)];
        int to = mesh.corners()[9 * triangle + 3 * ((corner + 2) % 3)];
        if (Arrays.binarySearch(sharp, edgeKey(from, to)) >= 0) {
          bits[triangle] |= (byte) (1 << corner);
        }
      }
    }
    return bits;
  }

  private static long edgeKey(int from, int to) {
    return ((long) Math.min(from, to) << 32) | Math.max(from, to);
  }

  boolean intersect(ShapeQuery query, double from, double to) {
    BvhCursor cursor = query.cursor;
    cursor.start(bvh, query.ray, from);
    double limit = to;
    boolean met = false;
    for (int triangle = cursor.next(limit); triangle >= 0; triangle = cursor.next(limit)) {
      if (meets(query, triangle, from, limit)) {
        limit = query.distance;
        met = true;
      }
    }
    return met;
  }

  private boolean meets(ShapeQuery query, int triangle, double from, double to) {
    Ray ray = query.ray;
    double[] s = sides;
    int at = 9 * triangle;
    double px = ray.dy * s[at + 8] - ray.dz * s[at + 7];
    double py = ray.dz * s[at + 6] - ray.dx * s[at + 8];
    double pz = ray.dx * s[at + 7] - ray.dy * s[at + 6];
    double determinant = s[at + 3] * px + s[at + 4] * py + s[at + 5] * pz;
    double inverse = 1 / determinant;
    double x = ray.ox - s[at];
    double y = ray.oy - s[at + 1];
    double z = ray.oz - s[at + 2];
    double second = (x * px + y * py + z * pz) * inverse;
    if (!(second >= -OVERLAP && second <= 1 + OVERLAP)) {
      return false;
    }
    double qx = y * s[at + 5] - z * s[at + 4];
    double qy = z * s[at + 3] - x * s[at + 5];
    double qz = x * s[at + 4] - y * s[at + 3];
    double third = (ray.dx * qx + ray.dy * qy + ray.dz * qz) * inverse;
    double distance = (s[at + 6] * qx + s[at + 7] * qy + s[at + 8] * qz) * inverse;
    if (third >= -OVERLAP && second + third <= 1 + OVERLAP && distance >= from && distance <= to) {
      query.found(distance, triangle, determinant > 0);
      return true;
    }
    return false;
  }

  void describe(ShapeQuery query, boolean textured, SurfacePoint point) {
    Ray ray = query.ray;
    double[] s = sides;
    int at = 9 * query.part;
    double nx = s[at + 4] * s[at + 8] - s[at + 5] * s[at + 7];
    double ny = s[at + 5] * s[at + 6] - s[at + 3] * s[at + 8];
    double nz = s[at + 3] * s[at + 7] - s[at + 4] * s[at + 6];
    point.geometric.setUnit(nx, ny, nz);
    point.begin(ray);
    // The gradients of the second and third corner's weights, which point away from their sides.
    double scale = 1 / (nx * nx + ny * ny + nz * nz);
    double bx = (s[at + 7] * nz - s[at + 8] * ny) * scale;
    double by = (s[at + 8] * nx - s[at + 6] * nz) * scale;
    double bz = (s[at + 6] * ny - s[at + 7] * nx) * scale;
    double cx = (ny * s[at + 5] - nz * s[at + 4]) * scale;
    double cy = (nz * s[at + 3] - nx * s[at + 5]) * scale;
    double cz = (nx * s[at + 4] - ny * s[at + 3]) * scale;
    double x = ray.ox + query.distance * ray.dx - s[at];
    double y = ray.oy + query.distance * ray.dy - s[at + 1];
    double z = ray.oz + query.distance * ray.dz - s[at + 2];
    double second = x * bx + y * by + z * bz;
    double third = x * cx + y * cy + z * cz;
    int sharp = creases[query.part];
    if ((sharp & 1) != 0) {
      edge(point, ray, 1 - second - third, bx + cx, by + cy, bz + cz);
    }
    if ((sharp & 2) != 0) {
      edge(point, ray, second, bx, by, bz);
    }
    if ((sharp & 4) != 0) {
      edge(point, ray, third, cx, cy, cz);
    }
    if (mesh.normals().length == 0) {
      describeBare(query, textured, point);
      return;
    }
    smoothNormal(at, second, third, point);
    if (surface.hasColours()) {
      point.hasTint = true;
      point.tint.red = vertexColour(query.part, 16, second, third);
      point.tint.green = vertexColour(query.part, 8, second, third);
      point.tint.blue = vertexColour(query.part, 0, second, third);
    }

    if (textured) {
      float[] uvs = mesh.uvs();
      int first = 2 * mesh.corners()[at + 2];
      double ub = uvs[2 * mesh.corners()[at + 5]] - uvs[first];
      double uc = uvs[2 * mesh.corners()[at + 8]] - uvs[first];
      double vb = uvs[2 * mesh.corners()[at + 5] + 1] - uvs[first + 1];
      double vc = uvs[2 * mesh.corners()[at + 8] + 1] - uvs[first + 1];
      point.u = uvs[first] + second * ub + third * uc;
      point.v = uvs[first + 1] + second * vb + third * vc;
      point.alongU.setUnit(ub * bx + uc * cx, ub * by + uc * cy, ub * bz + uc * cz);
      point.alongV.setUnit(vb * bx + vc * cx, vb * by + vc * cy, vb * bz + vc * cz);
      point.uvDensity = Math.sqrt(Math.abs(ub * vc - uc * vb) * Math.sqrt(scale));
    }
  }

  /** A rough surface has no normals and no texture coordinates, so its faces are taken as flat. */
  private static void describeBare(ShapeQuery query, boolean textured, SurfacePoint point) {
    point.normal.set(point.geometric);
    if (textured) {
      Ray ray = query.ray;
      double x = ray.ox + query.distance * ray.dx;
      double y = ray.oy + query.distance * ray.dy;
      double z = ray.oz + query.distance * ray.dz;
      point.flatAxes();
      point.u = point.alongU.dot(x, y, z);
      point.v = point.alongV.dot(x, y, z);
    }
  }

  private static void edge(
      SurfacePoint point, Ray ray, double weight, double x, double y, double z) {
    double height = 1 / Math.sqrt(x * x + y * y + z * z);
    point.edge(weight * height, (x * ray.dx + y * ray.dy + z * ray.dz) * height);
  }

  /** One linear part of the colour between a triangle's corners, as glTF blends them. */
  private float vertexColour(int triangle, int shift, double second, double third) {
    int[] colours = surface.colours();
    return (float)
        ((1 - second - third) * Srgb.linearOfByte(colours[3 * triangle] >> shift)
            + second * Srgb.linearOfByte(colours[3 * triangle + 1] >> shift)
            + third * Srgb.linearOfByte(colours[3 * triangle + 2] >> shift));
  }

  private void smoothNormal(int at, double second, double third, SurfacePoint point) {
    float[] normals = mesh.normals();
    int a = 3 * mesh.corners()[at + 1];
    int b = 3 * mesh.corners()[at + 4];
    int c = 3 * mesh.corners()[at + 7];
    double first = 1 - second - third;
    point.normal.setUnit(
        first * normals[a] + second * normals[b] + third * normals[c],
        first * normals[a + 1] + second * normals[b + 1] + third * normals[c + 1],
        first * normals[a + 2] + second * normals[b + 2] + third * normals[c + 2]);
    if (!(point.normal.dot(point.geometric) > 0)) {
      point.normal.set(point.geometric);
    }
  }
}
