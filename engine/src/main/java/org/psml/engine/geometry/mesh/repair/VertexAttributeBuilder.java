package org.psml.engine.geometry.mesh.repair;

import java.util.Arrays;
import org.psml.engine.base.Cancellation;
import org.psml.engine.base.LargeArrays;
import org.psml.engine.geometry.Mesh;
import org.psml.engine.geometry.MeshBuilder;
import org.psml.engine.geometry.TextureAxes;
import org.psml.engine.geometry.math.DisjointSets;
import org.psml.engine.geometry.math.Vec3;
import org.psml.engine.geometry.mesh.EdgeAdjacency;
import org.psml.engine.geometry.mesh.MeshMaterial;
import org.psml.engine.geometry.mesh.MultiMaterialMesh;
import org.psml.engine.geometry.mesh.PackedColour;

/** Gives imported triangles their normals, texture coordinates and creases. */
final class VertexAttributeBuilder {
  /** The cosine of 30 degrees: faces that meet at more than this angle make a sharp edge. */
  private static final double SHARP = 0.866;

  /** Made-up texture coordinates count from a multiple of this, since floats hold few digits. */
  private static final double UV_GRID = 1024;

  private final TriangleTable table;
  private final int[] triangles;
  private final Cancellation cancellation;
  private final EdgeAdjacency adjacency;
  private final MeshBuilder builder;

  /** For each triangle, its unit normal, and twice its area. */
  private final double[] facings;

  private final double[] areas;

  private VertexAttributeBuilder(TriangleTable table, int[] triangles, Cancellation cancellation) {
    this.table = table;
    this.triangles = triangles;
    this.cancellation = cancellation;
    builder = new MeshBuilder(0, 0, 0, 0, cancellation);
    int[] corners = LargeArrays.ints(9 * triangles.length, cancellation);
    for (int side = 0; side < 3 * triangles.length; side++) {
      cancellation.check();
      corners[3 * side] = table.point(cornerOf(side));
    }
    double[] points = triangles.length == 0 ? new double[0] : table.points.coordinates();
    adjacency =
        EdgeAdjacency.of(
            new Mesh(points, new float[0], new float[0], corners, new int[0]), cancellation);
    facings = LargeArrays.doubles(3 * triangles.length, cancellation);
    areas = LargeArrays.doubles(triangles.length, cancellation);
    for (int t = 0; t < triangles.length; t++) {
      Vec3 twice = table.twiceArea(triangles[t]);
      areas[t] = twice.length();
      twice.unit().putIn(facings, 3 * t);
    }
  }

  static MultiMaterialMesh build(
      TriangleTable table, int[] triangles, MeshMaterial underColours, Cancellation cancellation) {
    Mesh mesh = new VertexAttributeBuilder(table, triangles, cancellation).mesh();
    cancellation.check();
    boolean coloured =
        TriangleTable.cornersOf(triangles)
            .anyMatch(corner -> table.colour(corner) != PackedColour.WHITE);
    cancellation.check();
    return MultiMaterialMesh.of(
        mesh,
        t ->
            table.material(triangles[t]) == null && coloured
                ? underColours
                : table.material(triangles[t]),
        coloured ? TriangleTable.cornersOf(triangles).map(table::colour).toArray() : new int[0]);
  }

  private Vec3 facing(int triangle) {
    return Vec3.at(facings, 3 * triangle);
  }

  private int cornerOf(int side) {
    return 3 * triangles[side / 3] + side % 3;
  }

  private Mesh mesh() {
    int[] normals = normals();
    int[] uvs = uvs();
    Mesh attributes = builder.build();
    cancellation.check();
    Mesh joined = adjacency.separated(side -> isCrease(side, attributes, normals));
    int[] corners = joined.corners();
    for (int side = 0; side < normals.length; side++) {
      corners[3 * side + 1] = normals[side];
      corners[3 * side + 2] = uvs[side];
    }
    return new Mesh(
        joined.points(), attributes.normals(), attributes.uvs(), corners, joined.creases());
  }

  /** A corner without a normal gets the mean of the faces round it that no sharp edge parts. */
  private int[] normals() {
    int[] numbers = LargeArrays.ints(3 * triangles.length, cancellation);
    DisjointSets fans = smoothFans();
    float[] sums = LargeArrays.floats(3 * numbers.length, cancellation);
    double scale = 1 / Arrays.stream(areas).sum();
    for (int t = 0; t < triangles.length; t++) {
      cancellation.check();
      Vec3 area = facing(t).times(areas[t] * scale);
      for (int side = 3 * t; side < 3 * t + 3; side++) {
        int at = 3 * fans.find(side);
        sums[at] += (float) area.x();
        sums[at + 1] += (float) area.y();
        sums[at + 2] += (float) area.z();
      }
    }
    // Each holds one more than the number in the mesh, or 0.
    int[] ofGiven = new int[2 * table.normals.size()];
    int[] ofFan = LargeArrays.ints(numbers.length, cancellation);
    for (int side = 0; side < numbers.length; side++) {
      cancellation.check();
      int given = table.normal(cornerOf(side));
      double length = given < 0 ? 0 : table.normals.get(given).length();
      if (length > 0 && Double.isFinite(length)) {
        Vec3 normal = table.normals.get(given);
        boolean against = normal.dot(facing(side / 3)) < 0;
        numbers[side] =
            normalAt(
                ofGiven, 2 * given + (against ? 1 : 0), against ? Vec3.ZERO.minus(normal) : normal);
      } else {
        int fan = fans.find(side);
        numbers[side] =
            ofFan[fan] > 0
                ? ofFan[fan] - 1
                : normalAt(
                    ofFan, fan, new Vec3(sums[3 * fan], sums[3 * fan + 1], sums[3 * fan + 2]));
      }
    }
    return numbers;
  }

  private int normalAt(int[] known, int slot, Vec3 direction) {
    if (known[slot] == 0) {
      Vec3 normal = unitOrUp(direction);
      known[slot] = 1 + builder.normal(normal.x(), normal.y(), normal.z());
    }
    return known[slot] - 1;
  }

  private DisjointSets smoothFans() {
    DisjointSets fans = new DisjointSets(3 * triangles.length);
    for (int side = 0; side < 3 * triangles.length; side++) {
      cancellation.check();
      int twin = adjacency.twin(side);
      if (twin > side
          && table.isSmooth(triangles[side / 3])
          && table.isSmooth(triangles[twin / 3])
          && facing(side / 3).dot(facing(twin / 3)) > SHARP) {
        fans.join(side, EdgeAdjacency.next(twin));
        fans.join(twin, EdgeAdjacency.next(side));
      }
    }
    return fans;
  }

  /** A corner without a texture coordinate gets its place in the plane of its face. */
  private int[] uvs() {
    int[] numbers = LargeArrays.ints(3 * triangles.length, cancellation);
    int[] ofGiven = new int[table.uvs.size()];
    Vec3 first = triangles.length == 0 ? Vec3.ZERO : table.position(cornerOf(0)).times(1 / UV_GRID);
    Vec3 origin =
        new Vec3(Math.rint(first.x()), Math.rint(first.y()), Math.rint(first.z())).times(UV_GRID);
    for (int t = 0; t < triangles.length; t++) {
      cancellation.check();
      TextureAxes axes = TextureAxes.facing(unitOrUp(facing(t)));
      for (int side = 3 * t; side < 3 * t + 3; side++) {
        int given = table.uv(cornerOf(side));
        if (given < 0) {
          Vec3 point = table.position(cornerOf(side)).minus(origin);
          numbers[side] = builder.uv(axes.u().dot(point), axes.v().dot(point));
        } else {
          if (ofGiven[given] == 0) {
            ofGiven[given] = 1 + builder.uv(table.uvs.get(given).x(), table.uvs.get(given).y());
          }
          numbers[side] = ofGiven[given] - 1;
        }
      }
    }
    return numbers;
  }

  private boolean isCrease(int side, Mesh attributes, int[] normals) {
    int twin = adjacency.twin(side);
    return twin < 0
        || (attributes
                    .normal(normals[side])
                    .dot(attributes.normal(normals[EdgeAdjacency.next(twin)]))
                < SHARP
            && attributes
                    .normal(normals[EdgeAdjacency.next(side)])
                    .dot(attributes.normal(normals[twin]))
                < SHARP
            && facing(side / 3).cross(facing(twin / 3)).length() > 1e-6);
  }

  private static Vec3 unitOrUp(Vec3 direction) {
    return new Vec3(direction.x(), direction.length() > 0 ? direction.y() : 1, direction.z())
        .unit();
  }
}
