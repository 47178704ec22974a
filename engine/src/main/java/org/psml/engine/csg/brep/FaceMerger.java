package org.psml.engine.csg.brep;

import java.util.BitSet;
import java.util.Objects;
import org.psml.engine.base.Cancellation;
import org.psml.engine.base.Digest;
import org.psml.engine.base.LargeArrays;
import org.psml.engine.geometry.Bounds;
import org.psml.engine.geometry.Mesh;
import org.psml.engine.geometry.TextureAxes;
import org.psml.engine.geometry.math.DisjointSets;
import org.psml.engine.geometry.math.Pose;
import org.psml.engine.geometry.math.Vec3;
import org.psml.engine.geometry.mesh.EdgeAdjacency;
import org.psml.engine.geometry.mesh.MultiMaterialMesh;
import org.psml.engine.geometry.mesh.index.EdgeTable;

/**
 * Gathers the triangles of a closed mesh into flat faces, so that cuts leave no points on the
 * diagonals between them. Faces grow from the largest triangles, whose planes are the surest.
 */
public final class FaceMerger {
  private static final double FLATNESS = 1e-13;

  /** Triangles fall into so many classes of size, each with half the area of the last. */
  private static final int SIZES = 64;

  private final MultiMaterialMesh source;
  private final Mesh mesh;
  private final double[] points;
  private final EdgeAdjacency adjacency;
  private final LookComparison looks;
  private final Cancellation cancellation;
  private final double flatness;

  /** For each triangle, one more than the seed of the face that has taken it. */
  private final int[] owners;

  /** For each triangle, one more than the next of its face; a face begins with its seed. */
  private final int[] followers;

  /** The seeds that have one follower, whose look does not continue their own. */
  private final BitSet hasSecond = new BitSet();

  private final double[] normals;
  private int faceCount;

  private FaceMerger(MultiMaterialMesh source, Cancellation cancellation) {
    this.source = source;
    this.cancellation = cancellation;
    mesh = source.mesh();
    points = mesh.points();
    adjacency = EdgeAdjacency.of(mesh, cancellation);
    looks = new LookComparison(source);
    flatness = FLATNESS * Precision.size(Bounds.around(points));
    owners = new int[mesh.triangleCount()];
    followers = new int[owners.length];
    normals = LargeArrays.doubles(3 * owners.length, cancellation);
  }

  public static BoundaryRep merge(
      MultiMaterialMesh source, Digest solid, Cancellation cancellation) {
    FaceMerger merger = new FaceMerger(source, cancellation);
    merger.growAll(merger.largestFirst());
    return new BoundaryRep(source.mesh().points(), merger.faces(solid), cancellation);
  }

  /** Sizes count only roughly, so neighbours mostly stay together. It also notes the normals. */
  private int[] largestFirst() {
    int[] sizes = new int[owners.length];
    int largest = Integer.MIN_VALUE;
    for (int triangle = 0; triangle < sizes.length; triangle++) {
      cancellation.check();
      Vec3 area = twiceArea(triangle);
      area.putIn(normals, 3 * triangle);
      sizes[triangle] = Math.getExponent(area.dot(area)) >> 1;
      largest = Math.max(largest, sizes[triangle]);
    }
    int[] next = new int[SIZES + 1];
    for (int triangle = 0; triangle < sizes.length; triangle++) {
      sizes[triangle] = Math.min(SIZES - 1, largest - sizes[triangle]);
      next[sizes[triangle] + 1]++;
    }
    for (int size = 0; size < SIZES; size++) {
      next[size + 1] += next[size];
    }
    int[] order = new int[sizes.length];
    for (int triangle = 0; triangle < sizes.length; triangle++) {
      order[next[sizes[triangle]]++] = triangle;
    }
    return order;
  }

  private void growAll(int[] seeds) {
    for (int seed : seeds) {
      if (owners[seed] == 0) {
        cancellation.check();
        settleNormal(seed);
        grow(seed);
        faceCount++;
      }
    }
  }

  /** The plane holds the longest side even if the triangle has no area to tell its normal by. */
  private void settleNormal(int triangle) {
    int a = adjacency.start(3 * triangle);
    int b = adjacency.start(3 * triangle + 1);
    int c = adjacency.start(3 * triangle + 2);
    double ab = LoopMeasures.squaredDistance(points, a, b);
    double bc = LoopMeasures.squaredDistance(points, b, c);
    double ca = LoopMeasures.squaredDistance(points, c, a);
    int from = ab >= bc && ab >= ca ? a : bc >= ca ? b : c;
    Vec3 longest = mesh.point(from == a ? b : from == b ? c : a).minus(mesh.point(from));
    Vec3 normal = longest.cross(Vec3.at(normals, 3 * triangle)).cross(longest);
    double length = normal.length();
    if (length > 0) {
      normal.times(1 / length).putIn(normals, 3 * triangle);
    } else {
      TextureAxes.facing(longest.unit()).u().putIn(normals, 3 * triangle);
    }
  }

  private FacePlane planeOf(int seed) {
    return FacePlane.through(mesh.point(adjacency.start(3 * seed)), Vec3.at(normals, 3 * seed));
  }

  /** Takes in neighbours that continue the seed's look; or, failing any, one that does not. */
  private void grow(int seed) {
    double offset = planeOf(seed).offset();
    int second = seed;
    int last = seed;
    owners[seed] = seed + 1;
    for (int triangle = seed; triangle >= 0; triangle = followers[triangle] - 1) {
      for (int side = 3 * triangle; side < 3 * triangle + 3; side++) {
        int twin = adjacency.twin(side);
        if (twin < 0 || owners[twin / 3] != 0) {
          continue;
        }
        int tip = EdgeAdjacency.next(EdgeAdjacency.next(twin));
        if (liesIn(seed, offset, tip) && looks.hasNoSeam(side, twin)) {
          if (looks.continues(seed, tip)) {
            last = take(twin / 3, last);
          } else if (triangle == seed) {
            second = twin / 3;
          }
        }
      }
    }
    if (last == seed && second != seed) {
      take(second, seed);
      hasSecond.set(seed);
    }
  }

  private int take(int triangle, int last) {
    owners[triangle] = owners[last];
    followers[last] = triangle + 1;
    return triangle;
  }

  /** Whether the triangle of a corner lies in a seed's plane, given that its other two do. */
  private boolean liesIn(int seed, double offset, int corner) {
    Vec3 normal = Vec3.at(normals, 3 * seed);
    return Math.abs(normal.dot(mesh.point(adjacency.start(corner))) - offset) <= flatness
        && Vec3.at(normals, corner - corner % 3).dot(normal) >= -flatness * flatness / FLATNESS
        && Objects.equals(source.material(corner / 3), source.material(seed));
  }

  private FaceTable faces(Digest solid) {
    cancellation.check();
    DisjointSets smoothGroups = smoothGroups();
    // A face of n triangles has at most n + 2 edges.
    FaceTable faces =
        new FaceTable(faceCount, owners.length + 2 * faceCount, owners.length, cancellation);
    int number = faces.addSource(new FaceSource(source, solid, Pose.IDENTITY, false));
    for (int seed = 0; seed < owners.length; seed++) {
      if (owners[seed] == seed + 1) {
        cancellation.check();
        addOutline(seed, faces);
        int second = hasSecond.get(seed) ? followers[seed] - 1 : seed;
        faces.endFace(planeOf(seed), number, seed, second, smoothGroups.find(seed));
      }
    }
    return faces;
  }

  private void addOutline(int seed, FaceTable faces) {
    for (int triangle = seed; triangle >= 0; triangle = followers[triangle] - 1) {
      int first = 3 * triangle;
      faces.addTriangle(
          adjacency.start(first), adjacency.start(first + 1), adjacency.start(first + 2));
      for (int side = first; side < first + 3; side++) {
        int twin = adjacency.twin(side);
        if (twin < 0 || owners[twin / 3] != seed + 1) {
          faces.addEdge(adjacency.start(side), adjacency.end(side));
        }
      }
    }
  }

  private DisjointSets smoothGroups() {
    int[] ends = mesh.creases();
    EdgeTable creases = new EdgeTable(ends.length / 2);
    boolean[] isCreased = new boolean[mesh.pointCount()];
    for (int i = 0; i < ends.length; i += 2) {
      creases.add(ends[i], ends[i + 1]);
      isCreased[ends[i]] = true;
      isCreased[ends[i + 1]] = true;
    }
    DisjointSets smoothGroups = new DisjointSets(owners.length);
    for (int side = 0; side < 3 * owners.length; side++) {
      int twin = adjacency.twin(side);
      if (twin > side
          && (!isCreased[adjacency.start(side)]
              || creases.find(adjacency.start(side), adjacency.start(twin)) < 0)) {
        smoothGroups.join(side / 3, twin / 3);
      }
    }
    return smoothGroups;
  }

  private Vec3 twiceArea(int triangle) {
    int side = 3 * triangle;
    return LoopMeasures.cross(
        points, adjacency.start(side), adjacency.start(side + 1), adjacency.start(side + 2));
  }
}
