package org.psml.engine.physics;

import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.PriorityQueue;
import java.util.function.Predicate;
import org.psml.engine.assembly.MeshMeasures;
import org.psml.engine.csg.BooleanKernel;
import org.psml.engine.csg.CsgBody;
import org.psml.engine.csg.Operand;
import org.psml.engine.csg.overlay.Operation;
import org.psml.engine.geometry.Mesh;
import org.psml.engine.geometry.PlacedSolid;
import org.psml.engine.geometry.Solid;
import org.psml.engine.geometry.math.Pose;
import org.psml.engine.geometry.math.Rotation;
import org.psml.engine.geometry.math.Vec3;
import org.psml.engine.geometry.primitive.Primitive;

/**
 * Cuts solids into parts that are nearly convex, since Bullet collides only convex shapes.
 *
 * <p>A solid is convex if no point of it lies before the plane of any face. So the worst part is
 * cut along such a plane, again and again. Corners and holes come out exactly, and curved hollows
 * to a tolerance. What is left of a curve is filled in, which keeps the whole of an arch stone's
 * joints. Only where another solid fits the hollow is it shaved off instead.
 */
final class ConvexDecomposer {
  private static final int MOST_PARTS = 96;
  private static final int MOST_PLANES_TRIED = 256;

  private static final int MOST_SHAVINGS = 12;

  /** Relative to the solid's size: a hollow this shallow counts as flat. */
  private static final double FLAT = 1e-5;

  /** Relative to the solid's size: a part whose hollow is this shallow is cut no further. */
  private static final double TOLERANCE = 0.01;

  /** A convex part; the pose is in the whole solid's frame. */
  record ConvexPart(Mesh mesh, Pose pose) {}

  /** A part, with the plane of the face before which most of it lies. */
  private record Piece(
      PlacedSolid placed, Mesh mesh, Vec3 normal, double offset, double depth, int number) {}

  private final BooleanKernel kernel;
  private final int segments;
  private final Map<Solid, List<ConvexPart>> known = new HashMap<>();
  private final Predicate<Solid> mayFill;
  private int count;

  ConvexDecomposer(BooleanKernel kernel, int segments, Predicate<Solid> mayFill) {
    this.mayFill = mayFill;
    this.kernel = kernel;
    this.segments = segments;
  }

  List<ConvexPart> of(Solid solid) {
    return known.computeIfAbsent(solid, this::cut);
  }

  private List<ConvexPart> cut(Solid solid) {
    double tolerance = TOLERANCE * solid.size().length();
    PriorityQueue<Piece> pieces =
        new PriorityQueue<>(
            Comparator.comparingDouble(Piece::depth).reversed().thenComparingInt(Piece::number));
    pieces.add(piece(new PlacedSolid(solid, Pose.IDENTITY)));
    for (int cuts = 1; cuts < MOST_PARTS && pieces.element().depth() > tolerance; cuts++) {
      Piece worst = pieces.remove();
      for (Operation side : List.of(Operation.INTERSECTION, Operation.DIFFERENCE)) {
        half(worst, side).map(this::piece).ifPresent(pieces::add);
      }
    }
    double flat = FLAT * solid.size().length();
    boolean fills = pieces.element().depth() > flat && mayFill.test(solid);
    return pieces.stream()
        .sorted(Comparator.comparingInt(Piece::number))
        .map(piece -> fills || piece.depth() > tolerance ? piece : shaved(piece, flat))
        .map(piece -> new ConvexPart(piece.mesh(), piece.placed().pose()))
        .toList();
  }

  private Piece shaved(Piece rough, double flat) {
    Piece piece = rough;
    for (int i = 0; i < MOST_SHAVINGS && piece.depth() > flat; i++) {
      piece = half(piece, Operation.DIFFERENCE).map(this::piece).orElse(piece);
    }
    return piece;
  }

  private Optional<PlacedSolid> half(Piece piece, Operation side) {
    double reach = 2 * piece.placed().solid().size().length();
    Vec3 z = piece.normal();
    Vec3 x = z.cross(Math.abs(z.y()) < 0.9 ? new Vec3(0, 1, 0) : new Vec3(1, 0, 0)).unit();
    Vec3 y = z.cross(x);
    Rotation turn = new Rotation(x.x(), y.x(), z.x(), x.y(), y.y(), z.y(), x.z(), y.z(), z.z());
    Operand before =
        new Operand(
            CsgBody.of(Primitive.box(reach, reach, reach)),
            Pose.of(turn, z.times(piece.offset() + reach / 2)));
    Operand whole = new Operand(CsgBody.of(piece.placed().solid()), Pose.IDENTITY);
    return kernel
        .evaluate(kernel.apply(List.of(whole), side, List.of(before)).get(0))
        .map(placed -> new PlacedSolid(placed.solid(), piece.placed().pose().times(placed.pose())));
  }

  private Piece piece(PlacedSolid placed) {
    Mesh mesh = placed.solid().mesh(segments);
    Piece worst = new Piece(placed, mesh, Vec3.ZERO, 0, 0, ++count);
    int stride = mesh.triangleCount() / MOST_PLANES_TRIED + 1;
    double leastArea = 1e-9 * placed.solid().size().dot(placed.solid().size());
    for (int triangle = 0; triangle < mesh.triangleCount(); triangle += stride) {
      Vec3 area = MeshMeasures.area(mesh, triangle);
      if (area.length() <= leastArea) {
        continue;
      }
      Vec3 normal = area.unit();
      double offset = normal.dot(mesh.point(mesh.corners()[9 * triangle]));
      double before = 0;
      double behind = 0;
      for (int point = 0; point < mesh.pointCount(); point++) {
        double distance = normal.dot(mesh.point(point)) - offset;
        before = Math.max(before, distance);
        behind = Math.max(behind, -distance);
      }
      if (before > worst.depth() && behind > 0) {
        worst = new Piece(placed, mesh, normal, offset, before, count);
      }
    }
    return worst;
  }
}
