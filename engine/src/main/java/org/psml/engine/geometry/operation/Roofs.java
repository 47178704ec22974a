package org.psml.engine.geometry.operation;

import java.util.Arrays;
import java.util.BitSet;
import org.psml.engine.base.Wording;
import org.psml.engine.geometry.GeometryException;
import org.psml.engine.geometry.PlacedSolid;
import org.psml.engine.geometry.math.Vec3;
import org.psml.engine.geometry.polygon.EdgeList;
import org.psml.engine.geometry.polygon.Region;
import org.psml.engine.geometry.polyhedron.BoundaryBuilder;
import org.psml.engine.geometry.polyhedron.FlatFace;
import org.psml.engine.geometry.primitive.FreeFormSolids;
import org.psml.engine.geometry.primitive.Primitive;
import org.psml.engine.geometry.skeleton.StraightSkeleton;

/** Cuts an upright prism down to the roof that stands on its floor. */
public final class Roofs {
  private Roofs() {}

  /**
   * The roof, which is flat where it would rise above the shape.
   *
   * @param gables the numbers of the edges on which the roof is upright
   */
  public static PlacedSolid within(Primitive shape, double pitch, double[] gables) {
    Region plan = PlanSkeleton.planOf(shape, "roof");
    if (!(pitch > 0 && pitch < Math.PI / 2)) {
      throw new GeometryException(
          "the pitch of a roof is in radians, and must lie between 0 and pi / 2, not "
              + Wording.number(pitch));
    }
    double height = shape.size().y();
    double rise = StrictMath.tan(pitch);
    double sin = StrictMath.sin(pitch);
    double cos = StrictMath.cos(pitch);
    double limit = height / rise;
    BoundaryBuilder builder = new BoundaryBuilder();
    int first = 0;
    for (PlanSkeleton part : PlanSkeleton.of(plan, edges(gables, plan), limit)) {
      StraightSkeleton skeleton = part.skeleton();
      double[] points = skeleton.points();
      for (int i = 0; i < points.length; i += 3) {
        double y = points[i + 1] >= limit ? height : points[i + 1] * rise;
        builder.addPoint(new Vec3(points[i], y - height / 2, points[i + 2]));
      }
      for (StraightSkeleton.Face face : skeleton.floor()) {
        builder.addFace(face(face, first, new Vec3(0, -1, 0)));
      }
      for (StraightSkeleton.Face face : skeleton.faces()) {
        Vec3 normal =
            face.upright()
                ? new Vec3(face.nx(), 0, face.nz())
                : new Vec3(face.nx() * sin, cos, face.nz() * sin);
        builder.addFace(face(face, first, normal));
      }
      for (StraightSkeleton.Face face : skeleton.core()) {
        builder.addFace(face(face, first, new Vec3(0, 1, 0)));
      }
      first += points.length / 3;
    }
    return FreeFormSolids.polyhedron(builder.build());
  }

  private static FlatFace face(StraightSkeleton.Face face, int firstPoint, Vec3 normal) {
    EdgeList edges = new EdgeList();
    for (int[] loop : face.loops()) {
      edges.addLoop(Arrays.stream(loop).map(point -> point + firstPoint).toArray());
    }
    return new FlatFace(normal, edges.toArray());
  }

  private static BitSet edges(double[] numbers, Region plan) {
    BitSet edges = new BitSet();
    int count = plan.numbering().count();
    for (double number : numbers) {
      if (!(number >= 0 && number < count && number == Math.rint(number))) {
        throw new GeometryException(
            "there is no edge %s for a gable; this outline has the edges 0 to %s"
                .formatted(Wording.number(number), count - 1));
      }
      edges.set((int) number);
    }
    return edges;
  }
}
