package org.psml.engine.physics;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.psml.engine.csg.BooleanKernel;
import org.psml.engine.csg.CsgBody;
import org.psml.engine.csg.overlay.Operation;
import org.psml.engine.geometry.Bounds;
import org.psml.engine.geometry.math.DisjointSets;
import org.psml.engine.geometry.primitive.CoordinateSystem;
import org.psml.engine.geometry.primitive.Primitive;

/**
 * Finds the stones that overlap at the start, and joins them into clumps.
 *
 * <p>A solver would throw overlapping bodies apart, and letting them pass through each other would
 * drop a roof through the wall that it is sunk into. So each clump moves as one rigid body.
 */
final class OverlapFinder {
  /** An overlap thinner than this share of the smaller stone's size is a touch. */
  private static final double SLACK = 1e-4;

  private final List<SimulatedSolid> stones;
  private final BooleanKernel kernel;
  private final int segments;
  private final DisjointSets joined;
  private final List<QuakeRecording.Overlap> found = new ArrayList<>();

  OverlapFinder(
      List<SimulatedSolid> stones, Set<String> fixed, BooleanKernel kernel, int segments) {
    this.stones = stones;
    this.kernel = kernel;
    this.segments = segments;
    this.joined = new DisjointSets(stones.size());
    List<Integer> fromLow =
        IntStream.range(0, stones.size())
            .boxed()
            .sorted(Comparator.comparingDouble(i -> stones.get(i).bounds().minX()))
            .toList();
    for (int i = 0; i < fromLow.size(); i++) {
      SimulatedSolid one = stones.get(fromLow.get(i));
      Bounds inner = one.bounds().grown(-1e-9 * one.bounds().size().length());
      for (int j = i + 1;
          j < fromLow.size() && stones.get(fromLow.get(j)).bounds().minX() < inner.maxX();
          j++) {
        SimulatedSolid other = stones.get(fromLow.get(j));
        boolean bothFixed =
            fixed.contains(one.element().label()) && fixed.contains(other.element().label());
        if (!bothFixed && inner.overlaps(other.bounds()) && overlap(one, other)) {
          found.add(
              one.number() < other.number()
                  ? new QuakeRecording.Overlap(one.path(), other.path())
                  : new QuakeRecording.Overlap(other.path(), one.path()));
          joined.join(fromLow.get(i), fromLow.get(j));
        }
      }
    }
  }

  private boolean overlap(SimulatedSolid one, SimulatedSolid other) {
    CsgBody shared =
        kernel
            .apply(List.of(one.operand()), Operation.INTERSECTION, List.of(other.operand()))
            .get(0);
    double size =
        Math.min(one.element().solid().size().length(), other.element().solid().size().length());
    double slack = SLACK * size + facetDepth(one) + facetDepth(other);
    return kernel
        .evaluate(shared)
        .filter(placed -> MeshMeasures.thickness(placed.solid().mesh(segments)) > slack)
        .isPresent();
  }

  /** How far the flat sides of a round stone's mesh stray from its true surface. */
  private double facetDepth(SimulatedSolid solid) {
    return solid.element().solid() instanceof Primitive primitive
            && primitive.system() != CoordinateSystem.CARTESIAN
        ? primitive.outerRadius() * (1 - StrictMath.cos(Math.PI / segments))
        : 0;
  }

  List<QuakeRecording.Overlap> found() {
    return List.copyOf(found);
  }

  /** Every stone, alone or with those that it is joined to. */
  List<List<SimulatedSolid>> rigidGroups() {
    Map<Integer, List<SimulatedSolid>> byLeader = new LinkedHashMap<>();
    for (int i = 0; i < stones.size(); i++) {
      byLeader.computeIfAbsent(joined.find(i), unused -> new ArrayList<>()).add(stones.get(i));
    }
    return List.copyOf(byLeader.values());
  }
}
