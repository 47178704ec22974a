package org.psml.engine.csg.brep;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.psml.engine.base.Cancellation;
import org.psml.engine.geometry.Mesh;
import org.psml.engine.geometry.MeshBuilder;
import org.psml.engine.geometry.math.Vec3;
import org.psml.engine.geometry.mesh.EdgeAdjacency;
import org.psml.engine.geometry.mesh.MeshMaterial;
import org.psml.engine.geometry.mesh.MultiMaterialMesh;
import org.psml.engine.geometry.mesh.index.IntList;

/**
 * Makes the mesh of a result. Each face takes its normals, texture coordinates and material from
 * the operand's face that it was cut from, so a drilled hole shades round and a texture runs on.
 */
public final class ResultMesher {
  /** Cosines of the angle between normals beyond which an edge shows: 2 and 30 degrees. */
  private static final double BETWEEN_SMOOTH_GROUPS = 0.9994;

  private static final double WITHIN_SMOOTH_GROUP = 0.866;

  private final BoundaryRep solid;
  private final FaceTable faces;
  private final Cancellation cancellation;
  private final MeshBuilder builder;
  private final IntList faceOfTriangle;
  private final List<SourceLook> looks;

  /** For each point: one more than the last face that used it, and its normal and uv there. */
  private final int[] lastFace;

  private final int[] normals;
  private final int[] uvs;
  private final int[] colours;
  private final IntList colourOfCorner = new IntList();
  private final boolean coloured;

  private ResultMesher(BoundaryRep solid, Cancellation cancellation) {
    this.solid = solid;
    this.cancellation = cancellation;
    faces = solid.faces();
    int triangles = solid.triangleCount();
    // Each corner of a face begins one of its edges.
    int corners = faces.edgeStart(faces.size()) / 2;
    builder = new MeshBuilder(solid.points().length / 3, corners, corners, triangles, cancellation);
    cancellation.check();
    faceOfTriangle = new IntList(triangles);
    looks = faces.sources().stream().map(SourceLook::new).toList();
    lastFace = new int[solid.points().length / 3];
    normals = new int[lastFace.length];
    uvs = new int[lastFace.length];
    colours = new int[lastFace.length];
    coloured = faces.sources().stream().anyMatch(source -> source.mesh().hasColours());
  }

  /** The mesh, centred on its box. */
  public static MultiMaterialMesh toMesh(BoundaryRep solid, Cancellation cancellation) {
    return new ResultMesher(solid, cancellation).mesh();
  }

  /** Its points and triangles alone; null if faces have materials or colours of their own. */
  public static @Nullable Mesh toRoughMesh(BoundaryRep solid) {
    for (FaceSource source : solid.faces().sources()) {
      if (source.mesh().hasColours() || !source.mesh().materials().isEmpty()) {
        return null;
      }
    }
    Vec3 centre = solid.bounds().centre();
    double[] points = new double[solid.points().length];
    for (int i = 0; i < points.length / 3; i++) {
      solid.point(i).minus(centre).putIn(points, 3 * i);
    }
    int[] corners = new int[9 * solid.triangleCount()];
    for (int i = 0; i < corners.length / 3; i++) {
      corners[3 * i] = solid.faces().triangles()[i];
    }
    return new Mesh(points, new float[0], new float[0], corners, new int[0]);
  }

  private MultiMaterialMesh mesh() {
    Vec3 centre = solid.bounds().centre();
    for (int i = 0; i < lastFace.length; i++) {
      cancellation.check();
      Vec3 point = solid.point(i).minus(centre);
      builder.point(point.x(), point.y(), point.z());
    }
    for (int face = 0; face < faces.size(); face++) {
      cancellation.check();
      add(face);
    }
    cancellation.check();
    Mesh welded = builder.build();
    EdgeAdjacency adjacency = EdgeAdjacency.of(welded, cancellation);
    Mesh mesh = adjacency.separated(side -> isCrease(welded, side, adjacency.twin(side)));
    return MultiMaterialMesh.of(mesh, this::materialOf, colourOfCorner.toArray());
  }

  private @Nullable MeshMaterial materialOf(int triangle) {
    cancellation.check();
    return faces.attributes(faceOfTriangle.get(triangle)).material();
  }

  private void add(int index) {
    FaceAttributes face = faces.attributes(index);
    SourceLook look = looks.get(faces.sourceOf(index));
    Vec3 lastNormal = Vec3.ZERO;
    int normal = -1;
    int from = faces.triangleStart(index);
    int to = faces.triangleStart(index + 1);
    for (int corner = from; corner < to; corner++) {
      int point = faces.triangles()[corner];
      if (lastFace[point] != index + 1) {
        lastFace[point] = index + 1;
        look.moveTo(face, solid.points(), point);
        Vec3 blended = look.normal();
        Vec3 facing = blended.dot(blended) > 1e-12 ? blended : faces.plane(index).normal();
        if (!facing.equals(lastNormal)) {
          lastNormal = facing;
          normal = builder.normal(facing.x(), facing.y(), facing.z());
        }
        normals[point] = normal;
        uvs[point] = builder.uv(look.u(), look.v());
        colours[point] = coloured ? look.colour() : 0;
      }
      builder.corner(point, normals[point], uvs[point]);
      if (coloured) {
        colourOfCorner.add(colours[point]);
      }
    }
    for (int i = from; i < to; i += 3) {
      faceOfTriangle.add(index);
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
            normal(mesh, side).dot(normal(mesh, EdgeAdjacency.next(twin))),
            normal(mesh, EdgeAdjacency.next(side)).dot(normal(mesh, twin)));
    return likeness < WITHIN_SMOOTH_GROUP
        || (likeness < BETWEEN_SMOOTH_GROUPS
            && !faces.attributes(here).sharesSmoothGroupWith(faces.attributes(there)));
  }

  private static Vec3 normal(Mesh mesh, int corner) {
    return mesh.normal(mesh.corners()[3 * corner + 1]);
  }
}
