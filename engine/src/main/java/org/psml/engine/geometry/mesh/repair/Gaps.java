package org.psml.engine.geometry.mesh.repair;

import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.stream.IntStream;
import org.psml.engine.geometry.Bounds;
import org.psml.engine.geometry.math.DisjointSets;
import org.psml.engine.geometry.math.Vec3;

/**
 * The openings of a mesh. The rim of one opening hangs together, and the largest has the longest.
 *
 * @param rimSides the sides along which no other face runs
 * @param largest the box round the largest's rim; round all the mesh if it has no rim
 */
@SuppressWarnings("ArrayRecordComponent") // bulk data, never compared
public record Gaps(int count, int[] rimSides, Bounds largest) {
  static Gaps of(EdgeIndex edges) {
    VectorList points = edges.table.points;
    int[] rim =
        IntStream.range(0, edges.sideCount())
            .filter(side -> edges.degree(edges.edgeOf(side)) == 1)
            .toArray();
    DisjointSets loops = new DisjointSets(rim.length == 0 ? 0 : points.size());
    Arrays.stream(rim).forEach(side -> loops.join(edges.start(side), edges.end(side)));
    Map<Integer, Double> lengths = new LinkedHashMap<>();
    Map<Integer, Bounds> boxes = new HashMap<>();
    for (int side : rim) {
      Vec3 from = points.get(edges.start(side));
      Vec3 to = points.get(edges.end(side));
      int loop = loops.find(edges.start(side));
      lengths.merge(loop, to.minus(from).length(), Double::sum);
      boxes.merge(loop, Bounds.at(from).union(Bounds.at(to)), Bounds::union);
    }
    Bounds largest =
        lengths.entrySet().stream()
            .max(Map.Entry.comparingByValue())
            .map(longest -> boxes.get(longest.getKey()))
            .orElseGet(() -> edges.table.bounds(edges.triangles));
    return new Gaps(lengths.size(), rim, largest);
  }
}
