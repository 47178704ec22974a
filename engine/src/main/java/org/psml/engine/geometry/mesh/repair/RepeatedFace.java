package org.psml.engine.geometry.mesh.repair;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.psml.engine.base.LargeArrays;
import org.psml.engine.geometry.math.DisjointSets;
import org.psml.engine.geometry.math.Vec3;

/**
 * Copies of one face, as a two-sided export, a careless one, or two solids that touch leave them.
 * The copies have the same outline and the same points, but may be cut into triangles differently.
 *
 * @param fronts the triangles of the copy that was written first, and of each that faces its way
 * @param backs those of each copy that faces the other way
 */
record RepeatedFace(List<int[]> fronts, List<int[]> backs) {
  /** The cosine of the angle between normals at which a surface has folded back on itself. */
  private static final double FOLD = -0.98;

  static List<RepeatedFace> among(EdgeIndex edges) {
    TriangleTable table = edges.table;
    double[] normals = LargeArrays.doubles(3 * edges.triangles.length, edges.cancellation);
    for (int t = 0; t < edges.triangles.length; t++) {
      table.twiceArea(edges.triangles[t]).unit().putIn(normals, 3 * t);
    }
    if (IntStream.range(0, edges.sideCount())
        .allMatch(side -> continues(side, edges.twin(side), normals))) {
      return List.of(); // no face has an outline
    }
    DisjointSets faces = edges.joinedBy(side -> continues(side, edges.twin(side), normals));
    long[] outlines = new long[edges.triangles.length];
    for (int t = 0; t < outlines.length; t++) {
      outlines[faces.find(t)] += table.outlineHash(edges.triangles[t]);
    }
    long[] sorted =
        Arrays.stream(outlines).filter(hash -> hash != 0).map(Math::abs).sorted().toArray();
    Set<Long> shared = new HashSet<>();
    for (int i = 1; i < sorted.length; i++) {
      if (sorted[i] == sorted[i - 1]) {
        shared.add(sorted[i]);
      }
    }
    Map<List<Long>, RepeatedFace> found = new LinkedHashMap<>();
    edges
        .gather(faces::find, t -> shared.contains(Math.abs(outlines[faces.find(t)])))
        .forEach(
            (face, copy) ->
                found
                    .computeIfAbsent(
                        List.of(
                            Math.abs(outlines[face]),
                            copy.length == 1 ? 0 : table.placesHash(copy)),
                        key -> new RepeatedFace(new ArrayList<>(), new ArrayList<>()))
                    .add(copy, table));
    return found.values().stream()
        .filter(face -> face.fronts.size() + face.backs.size() > 1)
        .toList();
  }

  /** Whether a surface goes on beyond a side, and does not fold back there. */
  private static boolean continues(int side, int twin, double[] normals) {
    return twin >= 0
        && !(Vec3.at(normals, side - side % 3).dot(Vec3.at(normals, twin - twin % 3)) < FOLD);
  }

  private void add(int[] copy, TriangleTable table) {
    boolean front = fronts.isEmpty() || table.outlineHash(copy) == table.outlineHash(first());
    (front ? fronts : backs).add(copy);
  }

  int[] first() {
    return fronts.get(0);
  }

  /** The triangles of all copies. */
  IntStream triangles() {
    return Stream.concat(fronts.stream(), backs.stream()).flatMapToInt(Arrays::stream);
  }

  /** The copies that are left when each back has cancelled a front. */
  List<int[]> uncancelled() {
    int surplus = fronts.size() - backs.size();
    return surplus > 0 ? fronts.subList(0, surplus) : backs.subList(0, -surplus);
  }
}
