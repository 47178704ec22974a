package org.psml.engine.geometry.mesh;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.IntFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.psml.engine.base.Cancellation;
import org.psml.engine.base.Digest;
import org.psml.engine.base.Hasher;
import org.psml.engine.geometry.Mesh;
import org.psml.engine.geometry.Solid;
import org.psml.engine.geometry.math.Vec3;

/**
 * A mesh whose triangles may have materials and vertex colours of their own.
 *
 * @param materialIndices for each triangle its place in {@code materials}, or -1 if it has none;
 *     not read if there are no materials
 * @param colours a {@link PackedColour} for each corner of each triangle, by which the material's
 *     colour is multiplied; empty if there are none
 */
@SuppressWarnings("ArrayRecordComponent") // bulk data, never compared
public record MultiMaterialMesh(
    Mesh mesh, List<MeshMaterial> materials, int[] materialIndices, int[] colours) {
  /** A mesh without vertex colours. */
  public MultiMaterialMesh(Mesh mesh, List<MeshMaterial> materials, int[] materialIndices) {
    this(mesh, materials, materialIndices, new int[0]);
  }

  public static MultiMaterialMesh withoutMaterials(Mesh mesh) {
    return new MultiMaterialMesh(mesh, List.of(), new int[0]);
  }

  /** A mesh with the material that a function gives for each triangle. */
  public static MultiMaterialMesh of(
      Mesh mesh, IntFunction<@Nullable MeshMaterial> materialOf, int[] colours) {
    Map<MeshMaterial, Integer> numbers = new LinkedHashMap<>();
    int[] indices = new int[mesh.triangleCount()];
    MeshMaterial last = null;
    int number = -1;
    for (int triangle = 0; triangle < indices.length; triangle++) {
      MeshMaterial material = materialOf.apply(triangle);
      if (!Objects.equals(material, last)) {
        last = material;
        number =
            material == null ? -1 : numbers.computeIfAbsent(material, unseen -> numbers.size());
      }
      indices[triangle] = number;
    }
    return new MultiMaterialMesh(
        mesh, List.copyOf(numbers.keySet()), numbers.isEmpty() ? new int[0] : indices, colours);
  }

  /** The surface of any solid; only a {@link MeshSolid} can have materials. */
  public static MultiMaterialMesh of(Solid solid, int segments, Cancellation cancellation) {
    return solid instanceof MeshSolid given
        ? given.surface(cancellation)
        : withoutMaterials(solid.mesh(segments));
  }

  /** The part of a solid's surface that encloses its volume. */
  public static MultiMaterialMesh closedPartOf(
      Solid solid, int segments, Cancellation cancellation) {
    return solid instanceof MeshSolid given
        ? given.closedPart(cancellation)
        : of(solid, segments, cancellation);
  }

  /** The triangle's own material, or null if it looks as its terminal does. */
  public @Nullable MeshMaterial material(int triangle) {
    return materials.isEmpty() || materialIndices[triangle] < 0
        ? null
        : materials.get(materialIndices[triangle]);
  }

  public boolean hasColours() {
    return colours.length > 0;
  }

  /** The same materials and colours on a mesh whose first triangles match this one's. */
  MultiMaterialMesh withMesh(Mesh other) {
    return new MultiMaterialMesh(other, materials, materialIndices, colours);
  }

  /** This mesh with an offset added to each point, and then scaled. */
  public MultiMaterialMesh moved(Vec3 offset, double factor) {
    double[] shift = {offset.x(), offset.y(), offset.z()};
    double[] points = new double[mesh.points().length];
    for (int i = 0; i < points.length; i++) {
      points[i] = (mesh.points()[i] + shift[i % 3]) * factor;
    }
    return withMesh(new Mesh(points, mesh.normals(), mesh.uvs(), mesh.corners(), mesh.creases()));
  }

  /** The triangles of this mesh, and then those of another. */
  public MultiMaterialMesh followedBy(MultiMaterialMesh other) {
    Mesh next = other.mesh;
    int[] before = {mesh.pointCount(), mesh.normals().length / 3, mesh.uvs().length / 2};
    IntStream corners =
        IntStream.range(0, next.corners().length).map(i -> next.corners()[i] + before[i % 3]);
    Mesh both =
        new Mesh(
            DoubleStream.concat(Arrays.stream(mesh.points()), Arrays.stream(next.points()))
                .toArray(),
            joined(mesh.normals(), next.normals()),
            joined(mesh.uvs(), next.uvs()),
            IntStream.concat(Arrays.stream(mesh.corners()), corners).toArray(),
            IntStream.concat(
                    Arrays.stream(mesh.creases()),
                    Arrays.stream(next.creases()).map(point -> point + before[0]))
                .toArray());
    int count = mesh.triangleCount();
    return of(
        both,
        triangle -> triangle < count ? material(triangle) : other.material(triangle - count),
        hasColours() || other.hasColours()
            ? IntStream.concat(coloursOrWhite(), other.coloursOrWhite()).toArray()
            : colours);
  }

  private static float[] joined(float[] first, float[] second) {
    float[] both = Arrays.copyOf(first, first.length + second.length);
    System.arraycopy(second, 0, both, first.length, second.length);
    return both;
  }

  private IntStream coloursOrWhite() {
    return IntStream.range(0, 3 * mesh.triangleCount())
        .map(corner -> hasColours() ? colours[corner] : PackedColour.WHITE);
  }

  /** The reflection in x. The last two corners of each triangle change places, to face outward. */
  MultiMaterialMesh mirrored() {
    double[] points = mesh.points().clone();
    for (int i = 0; i < points.length; i += 3) {
      points[i] = 0 - points[i];
    }
    float[] normals = mesh.normals().clone();
    for (int i = 0; i < normals.length; i += 3) {
      normals[i] = 0 - normals[i];
    }
    Mesh image = new Mesh(points, normals, mesh.uvs(), reversed(mesh.corners(), 3), mesh.creases());
    return new MultiMaterialMesh(image, materials, materialIndices, reversed(colours, 1));
  }

  private static int[] reversed(int[] corners, int width) {
    int[] result = corners.clone();
    for (int at = 0; at < corners.length; at += 3 * width) {
      System.arraycopy(corners, at + width, result, at + 2 * width, width);
      System.arraycopy(corners, at + 2 * width, result, at + width, width);
    }
    return result;
  }

  Digest digest(Cancellation cancellation) {
    Hasher hasher = new Hasher().add((long) mesh.pointCount());
    for (double value : mesh.points()) {
      cancellation.check();
      hasher.add(value);
    }
    for (float[] values : new float[][] {mesh.normals(), mesh.uvs()}) {
      hasher.add((long) values.length);
      for (int i = 0; i < values.length; i += 2) {
        cancellation.check();
        int last = Math.min(i + 1, values.length - 1);
        hasher.add(pair(Float.floatToRawIntBits(values[i]), Float.floatToRawIntBits(values[last])));
      }
    }
    for (int[] values : new int[][] {mesh.corners(), mesh.creases(), materialIndices, colours}) {
      hasher.add((long) values.length);
      for (int i = 0; i < values.length; i += 2) {
        cancellation.check();
        hasher.add(pair(values[i], values[Math.min(i + 1, values.length - 1)]));
      }
    }
    materials.forEach(material -> hasher.add(material.digest()));
    return hasher.digest();
  }

  private static long pair(int high, int low) {
    return (long) high << 32 | Integer.toUnsignedLong(low);
  }

  /** The memory that the arrays take. */
  long bytes() {
    long words = 2L * mesh.points().length + mesh.normals().length + mesh.uvs().length;
    return 4
        * (words
            + mesh.corners().length
            + mesh.creases().length
            + materialIndices.length
            + colours.length);
  }
}
