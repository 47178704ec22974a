package org.psml.engine.geometry.mesh;

import java.util.Arrays;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.psml.engine.base.Cancellation;
import org.psml.engine.base.Digest;
import org.psml.engine.base.Hasher;
import org.psml.engine.base.Once;
import org.psml.engine.geometry.Bounds;
import org.psml.engine.geometry.GeometryException;
import org.psml.engine.geometry.Mesh;
import org.psml.engine.geometry.Solid;
import org.psml.engine.geometry.math.Vec3;

/**
 * A solid that is nothing but its mesh: an imported one, or the result of a Boolean. Statistics
 * need only its size and volume, so the mesh may be left unmade until someone asks for it.
 */
public final class MeshSolid implements Solid {
  /**
   * The triangles at the end of an imported mesh that enclose nothing.
   *
   * @param rimSides the sides, numbered as in {@link EdgeAdjacency}, that border a gap
   */
  @SuppressWarnings("ArrayRecordComponent") // bulk data, never compared
  public record OpenPart(int firstTriangle, int[] rimSides) {}

  /** Makes a mesh when it is first needed. */
  public interface Maker {
    MultiMaterialMesh make(Cancellation cancellation);

    /** As {@link MeshSolid#roughSurface}; null if that would be no quicker than the whole mesh. */
    default @Nullable Mesh makeRough(Cancellation cancellation) {
      return null;
    }

    /** About how many triangles the mesh will have. */
    int triangleCount();
  }

  /** A maker that is a function. */
  private record Recipe(int triangleCount, Function<Cancellation, MultiMaterialMesh> work)
      implements Maker {
    @Override
    public MultiMaterialMesh make(Cancellation cancellation) {
      return work.apply(cancellation);
    }
  }

  /** The memory of a whole mesh, and of its points alone, which is what a scaled copy adds. */
  private record Footprint(long own, long points) {}

  private final Digest digest;
  private final Vec3 size;
  private final double volume;
  private final @Nullable OpenPart open;
  private final Footprint footprint;
  private final Maker maker;
  private final Once<MultiMaterialMesh> surface = new Once<>();

  private MeshSolid(
      Digest digest,
      Vec3 size,
      double volume,
      @Nullable OpenPart open,
      Footprint footprint,
      Maker maker) {
    this.digest = digest;
    this.size = size;
    this.volume = volume;
    this.open = open;
    this.footprint = footprint;
    this.maker = maker;
  }

  /** The solid that an outward-facing mesh bounds, moved so that its box is about the origin. */
  public static MeshSolid of(MultiMaterialMesh given) {
    EdgeAdjacency adjacency = EdgeAdjacency.of(given.mesh());
    IntStream sides = IntStream.range(0, 3 * given.mesh().triangleCount());
    return of(
        given,
        adjacency.isClosed()
            ? null
            : new OpenPart(0, sides.filter(side -> adjacency.twin(side) < 0).toArray()),
        new Cancellation());
  }

  /**
   * Like {@link #of(MultiMaterialMesh)}, for a mesh that is known to be closed but for one part.
   */
  public static MeshSolid of(
      MultiMaterialMesh given, @Nullable OpenPart open, Cancellation cancellation) {
    Bounds bounds = Bounds.around(given.mesh().points());
    MultiMaterialMesh centred = given.moved(bounds.centre().times(-1), 1);
    cancellation.check();
    double volume = without(open, centred).mesh().volume();
    return new MeshSolid(
        centred.digest(cancellation),
        bounds.size(),
        volume,
        open,
        new Footprint(centred.bytes(), 8L * centred.mesh().points().length),
        new Recipe(centred.mesh().triangleCount(), unused -> centred));
  }

  /** A closed solid whose mesh is made on first use. The caller vouches for all that it states. */
  public static MeshSolid deferred(Digest digest, Vec3 size, double volume, Maker maker) {
    return new MeshSolid(digest, size, volume, null, new Footprint(0, 0), maker);
  }

  /** Whether every triangle helps to enclose the volume. */
  public boolean isClosed() {
    return open == null;
  }

  /** Whether any part is closed. If none is, the volume is 0. */
  public boolean hasInside() {
    return open == null || open.firstTriangle() > 0;
  }

  /** The edges round the gaps of an open mesh: x, y and z of one end and then of the other. */
  public double[] rim() {
    if (open == null) {
      return new double[0];
    }
    Mesh mesh = surface().mesh();
    double[] segments = new double[6 * open.rimSides().length];
    int at = 0;
    for (int side : open.rimSides()) {
      for (int corner : new int[] {side, EdgeAdjacency.next(side)}) {
        System.arraycopy(mesh.points(), 3 * mesh.corners()[3 * corner], segments, at, 3);
        at += 3;
      }
    }
    return segments;
  }

  /**
   * About how much memory an imported mesh holds once it is drawn, beyond the solid that it was
   * scaled from. It is 0 for a {@linkplain #deferred deferred} one, which its maker accounts for.
   */
  @Override
  public long bytes() {
    return footprint.own();
  }

  /** What makes the mesh, for the one who gave it to {@link #deferred}. */
  public Maker maker() {
    return maker;
  }

  /** This solid at another scale. Its texture coordinates stay as they are. */
  public MeshSolid scaled(double factor) {
    GeometryException.checkFactors(factor, factor, factor);
    if (factor == 1) {
      return this;
    }
    return new MeshSolid(
        new Hasher().add(digest).add(factor).digest(),
        size.times(factor),
        volume * factor * factor * factor,
        open,
        new Footprint(footprint.points(), footprint.points()),
        new Recipe(
            maker.triangleCount(), cancellation -> surface(cancellation).moved(Vec3.ZERO, factor)));
  }

  /** The reflection of this solid in x, facing outward. */
  public MeshSolid mirrored() {
    OpenPart image =
        open == null
            ? null
            : new OpenPart(
                open.firstTriangle(),
                Arrays.stream(open.rimSides()).map(side -> side + 2 - 2 * (side % 3)).toArray());
    return new MeshSolid(
        new Hasher().add(digest).add("mirrored").digest(),
        size,
        volume,
        image,
        new Footprint(Math.max(footprint.own(), 4 * footprint.points()), footprint.points()),
        new Recipe(maker.triangleCount(), cancellation -> surface(cancellation).mirrored()));
  }

  /** The mesh, with the materials of its triangles. */
  public MultiMaterialMesh surface() {
    return surface(new Cancellation());
  }

  /** The same, for work that may be cancelled. */
  public MultiMaterialMesh surface(Cancellation cancellation) {
    return surface.get(cancellation, maker::make);
  }

  /**
   * For a quick picture. If the mesh is yet to be made, this may be only its points and triangles,
   * with no normals, texture coordinates or creases.
   */
  public MultiMaterialMesh roughSurface(Cancellation cancellation) {
    Mesh rough = surface.ifMade() == null ? maker.makeRough(cancellation) : null;
    return rough == null ? surface(cancellation) : MultiMaterialMesh.withoutMaterials(rough);
  }

  MultiMaterialMesh closedPart(Cancellation cancellation) {
    return without(open, surface(cancellation));
  }

  private static MultiMaterialMesh without(@Nullable OpenPart open, MultiMaterialMesh surface) {
    if (open == null) {
      return surface;
    }
    Mesh mesh = surface.mesh();
    int[] corners = Arrays.copyOf(mesh.corners(), 9 * open.firstTriangle());
    return surface.withMesh(
        new Mesh(mesh.points(), mesh.normals(), mesh.uvs(), corners, mesh.creases()));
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
  public Mesh mesh(int segments, Cancellation cancellation) {
    return surface(cancellation).mesh();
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
}
