package org.psml.engine.geometry.mesh;

import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.psml.engine.base.Digest;
import org.psml.engine.base.Hasher;
import org.psml.engine.geometry.Bounds;
import org.psml.engine.geometry.Mesh;
import org.psml.engine.geometry.Solid;
import org.psml.engine.geometry.math.Vec3;
import org.psml.engine.geometry.primitive.PrimitiveErrors;

/**
 * A solid that is nothing but its mesh: an imported one, or the result of a Boolean. Statistics
 * need only its size and volume, so the mesh may be left unmade until someone asks for it.
 */
public final class MeshSolid implements Solid {
  private final Digest digest;
  private final Vec3 size;
  private final double volume;
  private final boolean closed;
  private final Supplier<MultiMaterialMesh> meshSupplier;
  private @Nullable MultiMaterialMesh surface;

  private MeshSolid(
      Digest digest,
      Vec3 size,
      double volume,
      boolean closed,
      Supplier<MultiMaterialMesh> meshSupplier) {
    this.digest = digest;
    this.size = size;
    this.volume = volume;
    this.closed = closed;
    this.meshSupplier = meshSupplier;
  }

  /** The solid that an outward-facing mesh bounds, moved so that its box is about the origin. */
  public static MeshSolid of(MultiMaterialMesh given) {
    Bounds bounds = Bounds.around(given.mesh().points());
    MultiMaterialMesh centred = given.withMesh(mapped(given.mesh(), bounds.centre(), 1));
    boolean closed = EdgeAdjacency.of(centred.mesh()).isClosed();
    double volume = closed ? centred.mesh().volume() : 0;
    return new MeshSolid(digestOf(centred), bounds.size(), volume, closed, () -> centred);
  }

  /** A closed solid whose mesh is made on first use. The caller vouches for all that it states. */
  public static MeshSolid deferred(
      Digest digest, Vec3 size, double volume, Supplier<MultiMaterialMesh> meshSupplier) {
    return new MeshSolid(digest, size, volume, true, meshSupplier);
  }

  /** Whether every edge has a face on both sides. If not, the volume is 0. */
  public boolean isClosed() {
    return closed;
  }

  /** What makes the mesh, for the one who gave it to {@link #deferred}. */
  public Supplier<MultiMaterialMesh> meshSupplier() {
    return meshSupplier;
  }

  /** This solid at another scale. Its texture coordinates stay as they are. */
  public MeshSolid scaled(double factor) {
    PrimitiveErrors.checkFactors(factor, factor, factor);
    if (factor == 1) {
      return this;
    }
    return new MeshSolid(
        new Hasher().add(digest).add(factor).digest(),
        size.times(factor),
        volume * factor * factor * factor,
        closed,
        () -> surface().withMesh(mapped(surface().mesh(), Vec3.ZERO, factor)));
  }

  /** The mesh, with the materials of its triangles. */
  public synchronized MultiMaterialMesh surface() {
    if (surface == null) {
      surface = meshSupplier.get();
    }
    return surface;
  }

  @Override
  public Vec3 size() {
    return size;
  }

  @Override
  public double volume() {
    return volume;
  }

  /** The one mesh that there is, whatever the segments. */
  @Override
  public Mesh mesh(int segments) {
    return surface().mesh();
  }

  @Override
  public void addTo(Hasher hasher) {
    hasher.add(5L).add(digest);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof MeshSolid solid && digest.equals(solid.digest);
  }

  @Override
  public int hashCode() {
    return digest.hashCode();
  }

  @Override
  public String toString() {
    return "MeshSolid[size=" + size + ", volume=" + volume + "]";
  }

  private static Mesh mapped(Mesh mesh, Vec3 origin, double factor) {
    double[] shift = {origin.x(), origin.y(), origin.z()};
    double[] points = new double[mesh.points().length];
    for (int i = 0; i < points.length; i++) {
      points[i] = (mesh.points()[i] - shift[i % 3]) * factor;
    }
    return new Mesh(points, mesh.normals(), mesh.uvs(), mesh.corners(), mesh.creases());
  }

  private static Digest digestOf(MultiMaterialMesh surface) {
    Mesh mesh = surface.mesh();
    Hasher hasher = new Hasher().add((long) mesh.pointCount());
    for (double value : mesh.points()) {
      hasher.add(value);
    }
    for (float[] values : new float[][] {mesh.normals(), mesh.uvs()}) {
      hasher.add((long) values.length);
      for (double value : values) {
        hasher.add(value);
      }
    }
    for (int[] values : new int[][] {mesh.corners(), mesh.creases(), surface.materialIndices()}) {
      hasher.add((long) values.length);
      for (long value : values) {
        hasher.add(value);
      }
    }
    surface.materials().forEach(material -> hasher.add(material.digest()));
    return hasher.digest();
  }
}
