package org.psml.ui.viewport;

import java.util.ArrayList;
import java.util.List;
import org.psml.engine.geometry.Mesh;
import org.psml.engine.geometry.MeshBuilder;
import org.psml.engine.geometry.math.Vec3;

/**
 * What a plane leaves of a mesh.
 *
 * @param shell the rest of the surface, with the rest of its creases
 * @param face fills the opening, and has its outline as creases
 */
record Cut(Mesh shell, Mesh face) {

  static Cut of(Mesh mesh, Plane plane) {
    MeshBuilder shell = new MeshBuilder();
    CutFace face = new CutFace(plane);
    for (int i = 0; i < mesh.corners().length; i += 9) {
      Corner[] triangle = {Corner.of(mesh, i), Corner.of(mesh, i + 3), Corner.of(mesh, i + 6)};
      addFan(clip(triangle, plane, face), shell);
    }
    for (int i = 0; i < mesh.creases().length; i += 2) {
      Vec3 a = mesh.point(mesh.creases()[i]);
      Vec3 b = mesh.point(mesh.creases()[i + 1]);
      boolean aStays = plane.height(a) <= 0;
      boolean bStays = plane.height(b) <= 0;
      if (aStays || bStays) {
        Vec3 crossing = aStays == bStays ? a : mix(a, b, share(a, b, plane));
        shell.crease(point(shell, aStays ? a : crossing), point(shell, bStays ? b : crossing));
      }
    }
    return new Cut(shell.build(), face.build());
  }

  private record Corner(Vec3 point, Vec3 normal, Vec3 uv) {
    static Corner of(Mesh mesh, int at) {
      int[] corners = mesh.corners();
      int uv = 2 * corners[at + 2];
      return new Corner(
          mesh.point(corners[at]),
          mesh.normal(corners[at + 1]),
          new Vec3(mesh.uvs()[uv], mesh.uvs()[uv + 1], 0));
    }

    Corner towards(Corner other, Plane plane) {
      double t = share(point, other.point, plane);
      return new Corner(
          mix(point, other.point, t), mix(normal, other.normal, t), mix(uv, other.uv, t));
    }
  }

  /**
   * Crossings are found from the end that stays, so both triangles of an edge get the same bits.
   */
  private static List<Corner> clip(Corner[] triangle, Plane plane, CutFace face) {
    List<Corner> kept = new ArrayList<>(4);
    List<Vec3> crossings = new ArrayList<>(2);
    for (int i = 0; i < 3; i++) {
      Corner from = triangle[i];
      Corner to = triangle[(i + 1) % 3];
      boolean fromStays = plane.height(from.point) <= 0;
      if (fromStays) {
        kept.add(from);
      }
      if (fromStays != (plane.height(to.point) <= 0)) {
        Corner crossing = fromStays ? from.towards(to, plane) : to.towards(from, plane);
        kept.add(crossing);
        crossings.add(crossing.point);
      }
    }
    if (!crossings.isEmpty()) {
      face.addSide(crossings.get(0), crossings.get(1));
    }
    return kept;
  }

  private static void addFan(List<Corner> loop, MeshBuilder mesh) {
    int first = -1;
    for (Corner corner : loop) {
      int index = point(mesh, corner.point);
      mesh.normal(corner.normal.x(), corner.normal.y(), corner.normal.z());
      mesh.uv(corner.uv.x(), corner.uv.y());
      first = first < 0 ? index : first;
      if (index >= first + 2) {
        mesh.corner(first, first, first);
        mesh.corner(index - 1, index - 1, index - 1);
        mesh.corner(index, index, index);
      }
    }
  }

  static int point(MeshBuilder mesh, Vec3 point) {
    return mesh.point(point.x(), point.y(), point.z());
  }

  private static double share(Vec3 from, Vec3 to, Plane plane) {
    return plane.height(from) / (plane.height(from) - plane.height(to));
  }

  private static Vec3 mix(Vec3 from, Vec3 to, double share) {
    return from.plus(to.minus(from).times(share));
  }
}
