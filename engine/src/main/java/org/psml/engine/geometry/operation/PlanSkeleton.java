package org.psml.engine.geometry.operation;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.psml.engine.geometry.GeometryException;
import org.psml.engine.geometry.polygon.EdgeList;
import org.psml.engine.geometry.polygon.Region;
import org.psml.engine.geometry.primitive.FreeFormSolids;
import org.psml.engine.geometry.primitive.Primitive;
import org.psml.engine.geometry.primitive.ShapeType;
import org.psml.engine.geometry.skeleton.SkeletonException;
import org.psml.engine.geometry.skeleton.StraightSkeleton;

/**
 * The straight skeleton of one connected part of a plan.
 *
 * @param numbers for each of the skeleton's edges, its number in the plan
 */
@SuppressWarnings("ArrayRecordComponent") // never compared
record PlanSkeleton(StraightSkeleton skeleton, int[] numbers) {
  /** The plan of a box or an upright prism; for any other shape, an error that names a function. */
  static Region planOf(Primitive shape, String function) {
    return FreeFormSolids.planOf(shape)
        .orElseThrow(
            () ->
                new GeometryException(
                    function
                        + " needs a box or an upright prism, but this is a "
                        + shape.type().word()
                        + (shape.type() == ShapeType.POLYHEDRON
                            ? " whose plan changes with its height"
                            : "")));
  }

  /**
   * The skeleton of each part of a plan.
   *
   * @param gables the numbers of the edges that stand still
   * @param limit how far the other edges move inward
   */
  static List<PlanSkeleton> of(Region plan, BitSet gables, double limit) {
    List<PlanSkeleton> skeletons = new ArrayList<>();
    for (Region part : plan.numberedParts()) {
      int[] numbers =
          Arrays.stream(part.numbering().edges()).flatMapToInt(Arrays::stream).toArray();
      BitSet still = new BitSet();
      for (int edge = 0; edge < numbers.length; edge++) {
        still.set(edge, gables.get(numbers[edge]));
      }
      try {
        skeletons.add(new PlanSkeleton(StraightSkeleton.of(part.rings(), still, limit), numbers));
      } catch (SkeletonException failed) {
        throw new GeometryException(String.valueOf(failed.getMessage()));
      }
    }
    return skeletons;
  }

  /** A face seen from above, as rings in x and z that have its inside on their left. */
  List<double[]> rings(StraightSkeleton.Face face) {
    List<double[]> rings = new ArrayList<>();
    for (int[] loop : face.loops()) {
      double[] ring = new double[2 * loop.length];
      for (int i = 0; i < loop.length; i++) {
        int point = loop[loop.length - 1 - i];
        ring[2 * i] = skeleton.points()[3 * point];
        ring[2 * i + 1] = skeleton.points()[3 * point + 2];
      }
      rings.add(ring);
    }
    return rings;
  }

  /**
   * For each of the {@link #rings} of the core, the number of the edge that each of its own came
   * from.
   */
  List<int[]> coreEdgeNumbers() {
    Map<Long, Integer> sweptBy = new HashMap<>();
    for (StraightSkeleton.Face face : skeleton.faces()) {
      for (int[] loop : face.loops()) {
        for (int i = 0; i < loop.length; i++) {
          sweptBy.put(EdgeList.key(loop[i], loop[(i + 1) % loop.length]), numbers[face.edge()]);
        }
      }
    }
    List<int[]> rings = new ArrayList<>();
    for (StraightSkeleton.Face face : skeleton.core()) {
      for (int[] loop : face.loops()) {
        int last = loop.length - 1;
        int[] ring = new int[loop.length];
        Arrays.setAll(
            ring,
            i ->
                requireNonNull(
                    sweptBy.get(
                        EdgeList.key(loop[last - i], loop[i == last ? last : last - i - 1]))));
        rings.add(ring);
      }
    }
    return rings;
  }
}
