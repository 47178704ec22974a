package org.psml.engine.csg.brep;

import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.psml.engine.base.Cancellation;
import org.psml.engine.base.Digest;
import org.psml.engine.geometry.Bounds;
import org.psml.engine.geometry.Mesh;
import org.psml.engine.geometry.TextureAxes;
import org.psml.engine.geometry.math.DisjointSets;
import org.psml.engine.geometry.math.Pose;
import org.psml.engine.geometry.math.Vec3;
import org.psml.engine.geometry.mesh.EdgeAdjacency;
import org.psml.engine.geometry.mesh.MultiMaterialMesh;
import org.psml.engine.geometry.mesh.index.EdgeTable;
import org.psml.engine.geometry.mesh.index.IntList;

/**
 * Gathers the triangles of a closed mesh into flat faces, so that cuts leave no points on the
 * diagonals between them. Faces grow from the largest triangles, whose planes are the surest.
 */
public final class FaceMerger {
  private static final double FLATNESS = 1e-13;
  private static final double LIKENESS = 1e-3;

  private final MultiMaterialMesh source;
  private final Mesh mesh;
  private final EdgeAdjacency adjacency;
  private final double flatness;

  /** For each triangle, one more than the seed of the face that has taken it. */
  private final int[] owners;

  private final IntList taken = new IntList();

  private FaceMerger(MultiMaterialMesh source, Cancellation cancellation) {
    this.source = source;
    mesh = source.mesh();
    adjacency = EdgeAdjacency.of(mesh, cancellation);
    flatness = FLATNESS * Precision.size(Bounds.around(mesh.points()));
    owners = new int[mesh.triangleCount()];
  }

  public static BoundaryRep merge(
      MultiMaterialMesh source, Digest solid, Cancellation cancellation) {
    FaceMerger merger = new FaceMerger(source, cancellation);
    DisjointSets smoothGroups = merger.smoothGroups(cancellation);
    PlanarFace[] bySeed = new PlanarFace[merger.owners.length];
    for (long key : merger.largestFirst()) {
      cancellation.check();
      int seed = (int) key;
      if (merger.owners[seed] == 0) {
        bySeed[seed] = merger.grow(seed, solid, smoothGroups.find(seed));
      }
    }
    List<PlanarFace> faces =
        Arrays.stream(bySeed).filter(face -> face != null && face.edges().length > 0).toList();
    return new BoundaryRep(source.mesh().points(), faces);
  }

  /** Sizes count only roughly, which leaves long runs for the sort to find in order. */
  private long[] largestFirst() {
    long[] keys = new long[owners.length];
    for (int triangle = 0; triangle < keys.length; triangle++) {
      Vec3 area = twiceArea(triangle);
      keys[triangle] = (long) -Math.getExponent(area.dot(area)) << 32 | triangle;
    }
    Arrays.sort(keys);
    return keys;
  }

  private DisjointSets smoothGroups(Cancellation cancellation) {
    EdgeTable creases = new EdgeTable(mesh.creases().length / 2);
    for (int i = 0; i < mesh.creases().length; i += 2) {
      creases.add(mesh.creases()[i], mesh.creases()[i + 1]);
    }
    DisjointSets smoothGroups = new DisjointSets(owners.length);
    for (int side = 0; side < 3 * owners.length; side++) {
      cancellation.check();
      int twin = adjacency.twin(side);
      if (twin > side && creases.find(adjacency.start(side), adjacency.end(side)) < 0) {
        smoothGroups.join(side / 3, twin / 3);
      }
    }
    return smoothGroups;
  }

  /** Takes in neighbours that continue the seed's look; or, failing any, one that does not. */
  private PlanarFace grow(int seed, Digest solid, int smoothGroup) {
    FacePlane plane = planeOf(seed);
    int second = seed;
    taken.clear();
    take(seed, seed);
    for (int i = 0; i < taken.size(); i++) {
      for (int side = 3 * taken.get(i); side < 3 * taken.get(i) + 3; side++) {
        int twin = adjacency.twin(side);
        if (twin >= 0 && owners[twin / 3] == 0 && liesIn(plane, twin, seed)) {
          if (continuesAttributes(side, twin, seed)) {
            take(twin / 3, seed);
          } else if (i == 0 && sharesAttributes(side, twin)) {
            second = twin / 3;
          }
        }
      }
    }
    if (taken.size() > 1) {
      second = seed;
    } else if (second != seed) {
      take(second, seed);
    }
    return face(
        plane, new FaceAttributes(source, solid, seed, second, smoothGroup, Pose.IDENTITY, false));
  }

  /** The plane holds the longest side even if the triangle has no area to tell its normal by. */
  private FacePlane planeOf(int triangle) {
    Vec3 longest = Vec3.ZERO;
    for (int side = 3 * triangle; side < 3 * triangle + 3; side++) {
      Vec3 way = corner(EdgeAdjacency.next(side)).minus(corner(side));
      longest = way.dot(way) > longest.dot(longest) ? way : longest;
    }
    Vec3 normal = longest.cross(twiceArea(triangle)).cross(longest).unit();
    return FacePlane.through(
        corner(3 * triangle),
        normal.length() > 0.5 ? normal : TextureAxes.facing(longest.unit()).u());
  }

  private void take(int triangle, int seed) {
    owners[triangle] = seed + 1;
    taken.add(triangle);
  }

  private boolean liesIn(FacePlane plane, int side, int seed) {
    Vec3 tip = mesh.point(adjacency.end(EdgeAdjacency.next(side)));
    return Math.abs(plane.height(tip)) <= flatness
        && twiceArea(side / 3).dot(plane.normal()) >= -flatness * flatness / FLATNESS
        && Objects.equals(source.material(side / 3), source.material(seed));
  }

  /**
   * Whether the triangle beyond a side of the face looks as the seed would, if it reached there.
   */
  private boolean continuesAttributes(int side, int twin, int seed) {
    int tip = EdgeAdjacency.next(EdgeAdjacency.next(twin));
    return sharesAttributes(side, twin)
        && areAlike(
            FaceAttributes.CornerAttributes.blend(
                source, seed, FaceAttributes.weights(mesh, seed, corner(tip))),
            FaceAttributes.CornerAttributes.ofCorner(source, tip));
  }

  /** Whether no seam runs along the edge between two sides. */
  private boolean sharesAttributes(int side, int twin) {
    return haveSameAttributes(side, EdgeAdjacency.next(twin))
        && haveSameAttributes(EdgeAdjacency.next(side), twin);
  }

  private boolean haveSameAttributes(int a, int b) {
    int[] corners = mesh.corners();
    return (!source.hasColours()
            && corners[3 * a + 1] == corners[3 * b + 1]
            && corners[3 * a + 2] == corners[3 * b + 2])
        || areAlike(
            FaceAttributes.CornerAttributes.ofCorner(source, a),
            FaceAttributes.CornerAttributes.ofCorner(source, b));
  }

  private static boolean areAlike(
      FaceAttributes.CornerAttributes a, FaceAttributes.CornerAttributes b) {
    Vec3 turn = a.normal().minus(b.normal());
    double slack = LIKENESS * (1 + LIKENESS * (Math.abs(b.u()) + Math.abs(b.v())));
    Vec3 shade = a.colour().minus(b.colour());
    return shade.dot(shade) < 1
        && turn.dot(turn) <= LIKENESS * LIKENESS
        && Math.abs(a.u() - b.u()) + Math.abs(a.v() - b.v()) <= slack;
  }

  private PlanarFace face(FacePlane plane, FaceAttributes attributes) {
    IntList edges = new IntList();
    int[] triangles = new int[3 * taken.size()];
    for (int i = 0; i < triangles.length; i++) {
      int side = 3 * taken.get(i / 3) + i % 3;
      int twin = adjacency.twin(side);
      triangles[i] = adjacency.start(side);
      if (twin < 0 || owners[twin / 3] != owners[side / 3]) {
        edges.add(adjacency.start(side), adjacency.end(side));
      }
    }
    return new PlanarFace(plane, edges.toArray(), triangles, attributes);
  }

  private Vec3 corner(int corner) {
    return mesh.point(adjacency.start(corner));
  }

  private Vec3 twiceArea(int triangle) {
    int side = 3 * triangle;
    return LoopMeasures.cross(
        mesh.points(), adjacency.start(side), adjacency.start(side + 1), adjacency.start(side + 2));
  }
}
