package org.psml.engine.csg;

import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.psml.engine.base.Cancellation;
import org.psml.engine.base.Digest;
import org.psml.engine.geometry.Adjacency;
import org.psml.engine.geometry.Bounds;
import org.psml.engine.geometry.CoatedMesh;
import org.psml.engine.geometry.DisjointSets;
import org.psml.engine.geometry.Mesh;
import org.psml.engine.geometry.Pose;
import org.psml.engine.geometry.TextureAxes;
import org.psml.engine.geometry.Vec3;

/**
 * Gathers the triangles of a closed mesh into flat faces, so that cuts leave no points on the
 * diagonals between them. Faces grow from the largest triangles, whose planes are the surest.
 */
final class Faceting {
  private static final double FLATNESS = 1e-13;
  private static final double LIKENESS = 1e-3;

  private final CoatedMesh source;
  private final Mesh mesh;
  private final Adjacency adjacency;
  private final double flatness;

  /** For each triangle, one more than the seed of the face that has taken it. */
  private final int[] owners;

  private final IntList taken = new IntList();

  private Faceting(CoatedMesh source, Cancellation cancellation) {
    this.source = source;
    mesh = source.mesh();
    adjacency = Adjacency.of(mesh, cancellation);
    flatness = FLATNESS * Precision.size(Bounds.around(mesh.points()));
    owners = new int[mesh.triangleCount()];
  }

  static Polyhedron facet(CoatedMesh source, Digest solid, Cancellation cancellation) {
    Faceting faceting = new Faceting(source, cancellation);
    DisjointSets sheets = faceting.sheets(cancellation);
    Face[] bySeed = new Face[faceting.owners.length];
    for (long key : faceting.largestFirst()) {
      cancellation.check();
      int seed = (int) key;
      if (faceting.owners[seed] == 0) {
        bySeed[seed] = faceting.grow(seed, solid, sheets.find(seed));
      }
    }
    List<Face> faces =
        Arrays.stream(bySeed).filter(face -> face != null && face.edges().length > 0).toList();
    return new Polyhedron(source.mesh().points(), faces);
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

  private DisjointSets sheets(Cancellation cancellation) {
    EdgeTable creases = new EdgeTable(mesh.creases().length / 2);
    for (int i = 0; i < mesh.creases().length; i += 2) {
      creases.add(mesh.creases()[i], mesh.creases()[i + 1]);
    }
    DisjointSets sheets = new DisjointSets(owners.length);
    for (int side = 0; side < 3 * owners.length; side++) {
      cancellation.check();
      int twin = adjacency.twin(side);
      if (twin > side && creases.find(adjacency.start(side), adjacency.end(side)) < 0) {
        sheets.join(side / 3, twin / 3);
      }
    }
    return sheets;
  }

  /** Takes in neighbours that continue the seed's look; or, failing any, one that does not. */
  private Face grow(int seed, Digest solid, int sheet) {
    Plane plane = planeOf(seed);
    int second = seed;
    taken.clear();
    take(seed, seed);
    for (int i = 0; i < taken.size(); i++) {
      for (int side = 3 * taken.get(i); side < 3 * taken.get(i) + 3; side++) {
        int twin = adjacency.twin(side);
        if (twin >= 0 && owners[twin / 3] == 0 && liesIn(plane, twin, seed)) {
          if (continuesLook(side, twin, seed)) {
            take(twin / 3, seed);
          } else if (i == 0 && sharesLook(side, twin)) {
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
    return face(plane, new Skin(source, solid, seed, second, sheet, Pose.IDENTITY, false));
  }

  /** The plane holds the longest side even if the triangle has no area to tell its normal by. */
  private Plane planeOf(int triangle) {
    Vec3 longest = Vec3.ZERO;
    for (int side = 3 * triangle; side < 3 * triangle + 3; side++) {
      Vec3 way = corner(Adjacency.next(side)).minus(corner(side));
      longest = way.dot(way) > longest.dot(longest) ? way : longest;
    }
    Vec3 normal = longest.cross(twiceArea(triangle)).cross(longest).unit();
    return Plane.through(
        corner(3 * triangle),
        normal.length() > 0.5 ? normal : TextureAxes.facing(longest.unit()).u());
  }

  private void take(int triangle, int seed) {
    owners[triangle] = seed + 1;
    taken.add(triangle);
  }

  private boolean liesIn(Plane plane, int side, int seed) {
    Vec3 tip = mesh.point(adjacency.end(Adjacency.next(side)));
    return Math.abs(plane.height(tip)) <= flatness
        && twiceArea(side / 3).dot(plane.normal()) >= -flatness * flatness / FLATNESS
        && Objects.equals(source.coat(side / 3), source.coat(seed));
  }

  /**
   * Whether the triangle beyond a side of the face looks as the seed would, if it reached there.
   */
  private boolean continuesLook(int side, int twin, int seed) {
    int tip = Adjacency.next(Adjacency.next(twin));
    return sharesLook(side, twin)
        && areAlike(
            Skin.Look.blend(mesh, seed, Skin.weights(mesh, seed, corner(tip))),
            Skin.Look.ofCorner(mesh, tip));
  }

  /** Whether no seam runs along the edge between two sides. */
  private boolean sharesLook(int side, int twin) {
    return looksAlike(side, Adjacency.next(twin)) && looksAlike(Adjacency.next(side), twin);
  }

  private boolean looksAlike(int a, int b) {
    int[] corners = mesh.corners();
    return (corners[3 * a + 1] == corners[3 * b + 1] && corners[3 * a + 2] == corners[3 * b + 2])
        || areAlike(Skin.Look.ofCorner(mesh, a), Skin.Look.ofCorner(mesh, b));
  }

  private static boolean areAlike(Skin.Look a, Skin.Look b) {
    Vec3 turn = a.normal().minus(b.normal());
    double slack = LIKENESS * (1 + LIKENESS * (Math.abs(b.u()) + Math.abs(b.v())));
    return turn.dot(turn) <= LIKENESS * LIKENESS
        && Math.abs(a.u() - b.u()) + Math.abs(a.v() - b.v()) <= slack;
  }

  private Face face(Plane plane, Skin skin) {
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
    return new Face(plane, edges.toArray(), triangles, skin);
  }

  private Vec3 corner(int corner) {
    return mesh.point(adjacency.start(corner));
  }

  private Vec3 twiceArea(int triangle) {
    int side = 3 * triangle;
    return Outlines.cross(
        mesh.points(), adjacency.start(side), adjacency.start(side + 1), adjacency.start(side + 2));
  }
}
