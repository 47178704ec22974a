package org.psml.engine.geometry.primitive;

import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.psml.engine.base.Hasher;
import org.psml.engine.geometry.Bounds;
import org.psml.engine.geometry.FacetedMesh;
import org.psml.engine.geometry.Mesh;
import org.psml.engine.geometry.PlacedSolid;
import org.psml.engine.geometry.math.Rotation;
import org.psml.engine.geometry.mesh.EdgeAdjacency;
import org.psml.engine.geometry.polygon.Band;
import org.psml.engine.geometry.polygon.EdgeList;
import org.psml.engine.geometry.polygon.IndexedPolygon;
import org.psml.engine.geometry.polygon.Region;

/**
 * Any polygon swept about y. Cuts along r and y are cuts of that polygon.
 *
 * @param profile with the radius as u, and centred in v, which is y
 */
record RevolvedSolid(Region profile, AngularSweep sweep) implements RoundSolid {
  /** The solid of a profile that lies anywhere along the axis. */
  static RevolvedSolid centred(Region profile, AngularSweep sweep) {
    return new RevolvedSolid(profile.moved(0, -profile.bounds().centre().y()), sweep);
  }

  @Override
  public ShapeType type() {
    return ShapeType.REVOLVED;
  }

  @Override
  public CoordinateSystem system() {
    return CoordinateSystem.ROTARY;
  }

  @Override
  public double outer() {
    return profile.bounds().maxX();
  }

  @Override
  public double inner() {
    return profile.bounds().minX();
  }

  @Override
  public Bounds bounds() {
    return sweep.bounds(inner(), outer(), profile.bounds().minY(), profile.bounds().maxY());
  }

  @Override
  public double volume() {
    return sweep.theta() * sweep.depth() * profile.moment();
  }

  @Override
  public double area() {
    return sweep.isCircular() ? sweep.areaSweptBy(profile.rings()) : RoundSolid.super.area();
  }

  @Override
  public double extent(Axis axis) {
    return switch (axis) {
      case R -> outer() - inner();
      case THETA -> sweep.theta();
      case Y -> profile.bounds().size().y();
      default -> throw PrimitiveErrors.noAxis(this, axis);
    };
  }

  @Override
  public boolean hasPiece(Axis axis, double from, double size) {
    return axis == Axis.THETA || profile.meets(band(axis, from, size));
  }

  @Override
  public PlacedSolid slice(Axis axis, double from, double size) {
    if (axis == Axis.THETA) {
      return sector(SliceRange.of(extent(axis), from, size));
    }
    Region piece = profile.within(band(axis, from, size));
    if (piece.isEmpty()) {
      throw PrimitiveErrors.noPiece(this);
    }
    return place(centred(piece, sweep), Rotation.NONE, piece.bounds().centre().y());
  }

  /** Whether any of its surface looks toward the axis. */
  boolean hasInnerWall() {
    for (double[] ring : profile.rings()) {
      for (int i = 0; i < ring.length; i += 2) {
        int next = (i + 2) % ring.length;
        if (ring[next + 1] < ring[i + 1] && ring[i] + ring[next] > 0) {
          return true;
        }
      }
    }
    return false;
  }

  private Band band(Axis axis, double from, double size) {
    return axis == Axis.R
        ? SliceRange.band(0, inner(), extent(axis), from, size)
        : SliceRange.band(1, profile.bounds().minY(), extent(axis), from, size);
  }

  @Override
  public RevolvedSolid grown(double across, double up, AngularSweep about) {
    return new RevolvedSolid(across == 1 && up == 1 ? profile : profile.scaled(across, up), about);
  }

  @Override
  public long bytes() {
    return 88 + profile.bytes();
  }

  @Override
  public int cornerCount() {
    return profile.pointCount();
  }

  @Override
  public Mesh mesh(int segments) {
    IndexedPolygon polygon = profile.indexed();
    return separated(mesher(polygon, segments).mesh(), polygon);
  }

  /** The ends of a sector of several loops may be in pieces, and so are no facets. */
  @Override
  public Optional<FacetedMesh> facetedMesh(int segments) {
    IndexedPolygon polygon = profile.indexed();
    if (polygon.loops().size() > 1 && !sweep.isFull()) {
      return Optional.empty();
    }
    FacetedMesh faceted = mesher(polygon, segments).facetedMesh();
    return Optional.of(faceted.on(separated(faceted.mesh(), polygon)));
  }

  private RevolutionMesher mesher(IndexedPolygon polygon, int segments) {
    List<MeshProfile> loops =
        polygon.loops().stream().map(loop -> MeshProfile.smoothed(polygon, loop)).toList();
    int[] triangles = sweep.isFull() ? new int[0] : polygon.triangles();
    return new RevolutionMesher(loops, triangles, sweep, bounds().centre(), segments);
  }

  /** Where the profile touches itself or the axis in one point, so does the surface. */
  private Mesh separated(Mesh mesh, IndexedPolygon polygon) {
    if (polygon.loops().size() <= 1 && inner() != 0) {
      return mesh;
    }
    Set<Long> creases = new HashSet<>();
    for (int i = 0; i < mesh.creases().length; i++) {
      creases.add(EdgeList.key(mesh.creases()[i], mesh.creases()[i ^ 1]));
    }
    EdgeAdjacency edges = EdgeAdjacency.of(mesh);
    return edges.separated(
        side -> creases.contains(EdgeList.key(edges.start(side), edges.end(side))));
  }

  @Override
  public void addTo(Hasher hasher) {
    profile.addTo(hasher.add(8L));
    sweep.addTo(hasher);
  }
}
