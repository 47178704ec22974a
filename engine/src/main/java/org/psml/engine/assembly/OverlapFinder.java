package org.psml.engine.assembly;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.psml.engine.base.Cancellation;
import org.psml.engine.base.Digest;
import org.psml.engine.csg.BooleanCache;
import org.psml.engine.csg.BooleanKernel;
import org.psml.engine.csg.CsgBody;
import org.psml.engine.csg.overlay.Operation;
import org.psml.engine.geometry.Mesh;
import org.psml.engine.geometry.math.Vec3;
import org.psml.engine.geometry.primitive.CoordinateSystem;
import org.psml.engine.geometry.primitive.Primitive;

/** Tells whether two members share more than a touch, and remembers the answer for like pairs. */
final class OverlapFinder {
  /** Up to this many triangles, a search for a parting plane is cheaper than a Boolean. */
  private static final int FEW = 200;

  private final BooleanKernel kernel;
  private final int segments;
  private final Map<Digest, Boolean> known = new HashMap<>();

  OverlapFinder(int segments, Cancellation cancellation) {
    this.segments = segments;
    kernel = new BooleanCache().kernel(segments, cancellation);
  }

  /** The flat sides of round stones that fit each other do cross a little, which does not count. */
  boolean overlap(Member one, Member other) {
    return overlap(one, other, facetDepth(one) + facetDepth(other));
  }

  boolean overlap(Member one, Member other, double allowance) {
    double touch = Math.min(one.tolerance(), other.tolerance());
    if (!one.bounds().grown(-touch / 2).overlaps(other.bounds())) {
      return false;
    }
    double slack = touch + allowance;
    return known.computeIfAbsent(
        one.keyWith(other),
        unused ->
            !parts(one, other, slack) && !parts(other, one, slack) && share(one, other, slack));
  }

  /** Whether a plane along some face of the first has each member on one side. */
  private static boolean parts(Member one, Member other, double slack) {
    Mesh mesh = one.mesh();
    if (mesh.triangleCount() > FEW) {
      return false;
    }
    double[] theirs = other.mesh().pointsAt(one.poseOf(other));
    for (int triangle = 0; triangle < mesh.triangleCount(); triangle++) {
      Vec3 normal = mesh.twiceArea(triangle).unit();
      if (normal.length() > 0
          && reach(mesh.points(), normal) + reach(theirs, normal.times(-1)) <= slack) {
        return true;
      }
    }
    return false;
  }

  private static double reach(double[] points, Vec3 way) {
    double most = Double.NEGATIVE_INFINITY;
    for (int i = 0; i < points.length; i += 3) {
      most =
          Math.max(most, way.x() * points[i] + way.y() * points[i + 1] + way.z() * points[i + 2]);
    }
    return most;
  }

  private boolean share(Member one, Member other, double slack) {
    CsgBody shared =
        kernel
            .apply(List.of(one.operand()), Operation.INTERSECTION, List.of(other.operand()))
            .get(0);
    return kernel
        .evaluate(shared)
        .filter(placed -> MeshMeasures.thickness(placed.solid().mesh(segments)) > slack)
        .isPresent();
  }

  /** How far the flat sides of a round stone's mesh stray from its true surface. */
  private double facetDepth(Member member) {
    return member.element().solid() instanceof Primitive primitive
            && primitive.system() != CoordinateSystem.CARTESIAN
        ? primitive.outerRadius() * (1 - StrictMath.cos(Math.PI / segments))
        : 0;
  }
}
