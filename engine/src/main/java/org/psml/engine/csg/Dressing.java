package org.psml.engine.csg;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.psml.engine.geometry.Adjacency;
import org.psml.engine.geometry.Coat;
import org.psml.engine.geometry.CoatedMesh;
import org.psml.engine.geometry.Mesh;
import org.psml.engine.geometry.MeshBuilder;
import org.psml.engine.geometry.Vec3;

/**
 * Makes the mesh of a result. Each face takes its normals, texture coordinates and material from
 * the operand's face that it was cut from, so a drilled hole shades round and a texture runs on.
 */
final class Dressing {
  /** Cosines of the angle between normals beyond which an edge shows: 2 and 30 degrees. */
  private static final double BETWEEN_SHEETS = 0.9994;

  private static final double WITHIN_SHEET = 0.866;

  private final Polyhedron solid;
  private final MeshBuilder builder = new MeshBuilder();
  private final IntList faceOfTriangle = new IntList();
  private final IntList coatOfTriangle = new IntList();
  private final Map<Coat, Integer> coats = new LinkedHashMap<>();

  /** For each point: one more than the last face that used it, and its normal and uv there. */
  private final int[] lastFace;

  private final int[] normals;
  private final int[] uvs;

  private Dressing(Polyhedron solid) {
    this.solid = solid;
    lastFace = new int[solid.points().length / 3];
    normals = new int[lastFace.length];
    uvs = new int[lastFace.length];
  }

  /** The mesh, centred on its box. */
  static CoatedMesh dress(Polyhedron solid) {
    return new Dressing(solid).mesh();
  }

  private CoatedMesh mesh() {
    Vec3 centre = solid.bounds().centre();
    for (int i = 0; i < lastFace.length; i++) {
      Vec3 point = solid.point(i).minus(centre);
      builder.point(point.x(), point.y(), point.z());
    }
    for (int face = 0; face < solid.faces().size(); face++) {
      add(face);
    }
    Mesh welded = builder.build();
    Adjacency adjacency = Adjacency.of(welded);
    Mesh mesh = adjacency.separated(side -> isCrease(welded, side, adjacency.twin(side)));
    return coats.isEmpty()
        ? CoatedMesh.bare(mesh)
        : new CoatedMesh(mesh, List.copyOf(coats.keySet()), coatOfTriangle.toArray());
  }

  private void add(int index) {
    Face face = solid.faces().get(index);
    Vec3 lastNormal = Vec3.ZERO;
    int normal = -1;
    for (int point : face.triangles()) {
      if (lastFace[point] != index + 1) {
        lastFace[point] = index + 1;
        Skin.Look look = face.skin().at(solid.point(point));
        Vec3 facing = look.normal().length() > 1e-6 ? look.normal() : face.plane().normal();
        if (!facing.equals(lastNormal)) {
          lastNormal = facing;
          normal = builder.normal(facing.x(), facing.y(), facing.z());
        }
        normals[point] = normal;
        uvs[point] = builder.uv(look.u(), look.v());
      }
      builder.corner(point, normals[point], uvs[point]);
    }
    Coat coat = face.skin().coat();
    int coatIndex = coat == null ? -1 : coats.computeIfAbsent(coat, unseen -> coats.size());
    for (int i = 0; i < face.triangles().length; i += 3) {
      faceOfTriangle.add(index);
      coatOfTriangle.add(coatIndex);
    }
  }

  /** An edge shows if the normals on its two sides differ at both its ends. */
  private boolean isCrease(Mesh mesh, int side, int twin) {
    int here = faceOfTriangle.get(side / 3);
    int there = faceOfTriangle.get(twin / 3);
    if (here == there) {
      return false;
    }
    double likeness =
        Math.max(
            normal(mesh, side).dot(normal(mesh, Adjacency.next(twin))),
            normal(mesh, Adjacency.next(side)).dot(normal(mesh, twin)));
    return likeness < WITHIN_SHEET
        || (likeness < BETWEEN_SHEETS
            && !solid.faces().get(here).skin().sharesSheetWith(solid.faces().get(there).skin()));
  }

  private static Vec3 normal(Mesh mesh, int corner) {
    return mesh.normal(mesh.corners()[3 * corner + 1]);
  }
}
