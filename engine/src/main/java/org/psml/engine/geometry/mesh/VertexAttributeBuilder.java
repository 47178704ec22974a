package org.psml.engine.geometry.mesh;

import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.psml.engine.base.Cancellation;
import org.psml.engine.geometry.Mesh;
import org.psml.engine.geometry.MeshBuilder;
import org.psml.engine.geometry.TextureAxes;
import org.psml.engine.geometry.math.DisjointSets;
import org.psml.engine.geometry.math.Vec3;
import org.psml.engine.geometry.mesh.PolygonSoup.Corner;
import org.psml.engine.geometry.mesh.PolygonSoup.Triangle;

/** Gives imported triangles their normals, texture coordinates and creases. */
final class VertexAttributeBuilder {
  /** The cosine of 30 degrees: faces that meet at more than this angle make a sharp edge. */
  private static final double SHARP = 0.866;

  private final Mesh frame;
  private final List<Triangle> triangles;
  private final EdgeAdjacency adjacency;
  private final MeshBuilder builder = new MeshBuilder();
  private final Map<Vec3, Integer> normalNumbers = new HashMap<>();
  private final Map<Vec3, Integer> uvNumbers = new HashMap<>();

  /** For each triangle, its normal times twice its area. */
  private final Vec3[] areas;

  private VertexAttributeBuilder(Mesh frame, List<Triangle> triangles) {
    this.frame = frame;
    this.triangles = triangles;
    adjacency = EdgeAdjacency.of(frame);
    areas = new Vec3[triangles.size()];
    Arrays.setAll(
        areas,
        t -> point(3 * t + 1).minus(point(3 * t)).cross(point(3 * t + 2).minus(point(3 * t))));
  }

  static MultiMaterialMesh build(Mesh frame, List<Triangle> triangles, Cancellation cancellation) {
    Mesh mesh = new VertexAttributeBuilder(frame, triangles).mesh(cancellation);
    Map<MeshMaterial, Integer> materials = new LinkedHashMap<>();
    int[] indices = new int[triangles.size()];
    for (int i = 0; i < indices.length; i++) {
      MeshMaterial material = triangles.get(i).material();
      indices[i] =
          material == null ? -1 : materials.computeIfAbsent(material, unseen -> materials.size());
    }
    return materials.isEmpty()
        ? MultiMaterialMesh.withoutMaterials(mesh)
        : new MultiMaterialMesh(mesh, List.copyOf(materials.keySet()), indices);
  }

  private Mesh mesh(Cancellation cancellation) {
    Vec3[] normals = generatedNormals();
    for (int side = 0; side < normals.length; side++) {
      cancellation.check();
      Corner corner = triangles.get(side / 3).corner(side % 3);
      Vec3 given = corner.normal();
      if (given != null && given.length() > 0) {
        normals[side] = given.unit().times(given.dot(areas[side / 3]) < 0 ? -1 : 1);
      }
      Vec3 uv = corner.uv() == null ? generatedUv(side) : corner.uv();
      builder.corner(
          corner.point(),
          normalNumbers.computeIfAbsent(normals[side], n -> builder.normal(n.x(), n.y(), n.z())),
          uvNumbers.computeIfAbsent(uv, at -> builder.uv(at.x(), at.y())));
    }
    Mesh attributes = builder.build();
    Mesh joined = adjacency.separated(side -> isCrease(side, normals));
    for (int i = 0; i < attributes.corners().length; i += 3) {
      attributes.corners()[i] = joined.corners()[i];
    }
    return new Mesh(
        joined.points(),
        attributes.normals(),
        attributes.uvs(),
        attributes.corners(),
        joined.creases());
  }

  /** For each corner, the mean normal of the faces round it that no sharp edge parts from it. */
  private Vec3[] generatedNormals() {
    Vec3[] sums = new Vec3[3 * triangles.size()];
    DisjointSets fans = new DisjointSets(sums.length);
    for (int side = 0; side < sums.length; side++) {
      int twin = adjacency.twin(side);
      if (twin >= 0
          && triangles.get(side / 3).smooth()
          && triangles.get(twin / 3).smooth()
          && facing(side).dot(facing(twin)) > SHARP) {
        fans.join(side, EdgeAdjacency.next(twin));
      }
    }
    Arrays.fill(sums, Vec3.ZERO);
    for (int side = 0; side < sums.length; side++) {
      sums[fans.find(side)] = sums[fans.find(side)].plus(areas[side / 3]);
    }
    Vec3[] normals = new Vec3[sums.length];
    Arrays.setAll(normals, side -> unitOrUp(sums[fans.find(side)]));
    return normals;
  }

  private Vec3 generatedUv(int side) {
    TextureAxes axes = TextureAxes.facing(unitOrUp(areas[side / 3]));
    return new Vec3(axes.u().dot(point(side)), axes.v().dot(point(side)), 0);
  }

  private boolean isCrease(int side, Vec3[] normals) {
    int twin = adjacency.twin(side);
    return twin < 0
        || (facing(side).cross(facing(twin)).length() > 1e-6
            && normals[side].dot(normals[EdgeAdjacency.next(twin)]) < SHARP
            && normals[EdgeAdjacency.next(side)].dot(normals[twin]) < SHARP);
  }

  private Vec3 facing(int side) {
    return areas[side / 3].unit();
  }

  private Vec3 point(int side) {
    return frame.point(adjacency.start(side));
  }

  private static Vec3 unitOrUp(Vec3 direction) {
    return direction.length() > 0 ? direction.unit() : new Vec3(0, 1, 0);
  }
}
