package org.psml.engine.geometry.operation;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import org.psml.engine.geometry.PlacedSolid;
import org.psml.engine.geometry.math.Pose;
import org.psml.engine.geometry.math.Rotation;
import org.psml.engine.geometry.math.Tolerance;
import org.psml.engine.geometry.math.Vec3;
import org.psml.engine.geometry.polygon.Region;
import org.psml.engine.geometry.primitive.FreeFormSolids;
import org.psml.engine.geometry.primitive.Primitive;
import org.psml.engine.geometry.skeleton.StraightSkeleton;

/**
 * An upright prism, cut into a wall along each edge and what is left inside. A wall is what its
 * edge sweeps as the outline moves inward, so walls meet in mitres, also where they close a narrow
 * wing between them.
 *
 * @param walls in the order of their edges
 * @param core null if the walls leave nothing; an outline's edges keep their numbers in it
 * @param edgeCount how many edges the outline has, also those without length
 */
public record MitredWalls(List<Wall> walls, @Nullable PlacedSolid core, int edgeCount) {
  /** A wall, which has y up and +z outward. */
  public record Wall(int edge, PlacedSolid placed) {}

  public static MitredWalls of(Primitive shape, double thickness) {
    Region plan = PlanSkeleton.planOf(shape, "sides");
    Operands.requirePositive(thickness, "the thickness of the walls");
    double height = shape.size().y();
    Map<Integer, Strip> strips = new TreeMap<>();
    List<double[]> core = new ArrayList<>();
    List<int[]> coreEdges = new ArrayList<>();
    for (PlanSkeleton part : PlanSkeleton.of(plan, new BitSet(), thickness)) {
      for (StraightSkeleton.Face face : part.skeleton().faces()) {
        strips
            .computeIfAbsent(
                part.numbers()[face.edge()],
                edge -> new Strip(new Vec3(face.nx(), 0, face.nz()), new ArrayList<>()))
            .rings()
            .addAll(part.rings(face));
      }
      part.skeleton().core().forEach(face -> core.addAll(part.rings(face)));
      coreEdges.addAll(part.coreEdgeNumbers());
    }
    List<Wall> walls = new ArrayList<>();
    strips.forEach((edge, strip) -> walls.add(new Wall(edge, strip.wall(thickness, height))));
    int count = plan.numbering().count();
    Region inside =
        plan.hasGivenNumbers()
            ? Region.numbered(
                core.toArray(double[][]::new),
                new Region.Numbering(coreEdges.toArray(int[][]::new), count))
            : Region.of(core);
    return new MitredWalls(
        walls, inside.isEmpty() ? null : FreeFormSolids.uprightPrism(inside, height), count);
  }

  /** What one edge sweeps, in the plan. */
  private record Strip(Vec3 outward, List<double[]> rings) {
    /** Its outer and inner side are put exactly in line, so that its bricks are equal boxes. */
    PlacedSolid wall(double thickness, double height) {
      Vec3 along = new Vec3(outward.z(), 0, -outward.x());
      double front = Double.NEGATIVE_INFINITY;
      double reach = 0;
      for (double[] ring : rings) {
        for (int i = 0; i < ring.length; i += 2) {
          front = Math.max(front, outward.x() * ring[i] + outward.z() * ring[i + 1]);
          reach = Math.max(reach, Math.abs(ring[i]) + Math.abs(ring[i + 1]));
        }
      }
      double slack = Math.min(thickness / 1000, Tolerance.RELATIVE * reach);
      List<double[]> turned = new ArrayList<>();
      for (double[] ring : rings) {
        double[] local = new double[ring.length];
        for (int i = 0; i < ring.length; i += 2) {
          double depth = front - (outward.x() * ring[i] + outward.z() * ring[i + 1]);
          local[i] = along.x() * ring[i] + along.z() * ring[i + 1];
          local[i + 1] = depth <= slack ? 0 : depth >= thickness - slack ? -thickness : -depth;
        }
        turned.add(local);
      }
      Pose frame =
          Pose.of(Rotation.ofAxes(along, new Vec3(0, 1, 0), outward), outward.times(front));
      return FreeFormSolids.uprightPrism(Region.of(turned), height).within(frame);
    }
  }
}
