package org.psml.engine.geometry.operation;

import java.util.Arrays;
import org.psml.engine.geometry.Bounds;
import org.psml.engine.geometry.Mesh;
import org.psml.engine.geometry.PlacedSolid;
import org.psml.engine.geometry.math.PointWelder;
import org.psml.engine.geometry.math.Pose;
import org.psml.engine.geometry.math.Rotation;
import org.psml.engine.geometry.math.Tolerance;
import org.psml.engine.geometry.math.Vec3;
import org.psml.engine.geometry.polyhedron.QuickHullBridge;
import org.psml.engine.geometry.primitive.FreeFormSolids;

/** The convex hull of solids. Curved ones count as their meshes do. */
public final class ConvexHullBuilder {
  private final PointWelder points;
  private final Vec3 centre;
  private final int segments;

  /** A hull of solids that lie within a box. */
  public ConvexHullBuilder(Bounds within, int segments) {
    this.points = new PointWelder(Tolerance.RELATIVE * within.size().length(), 64);
    this.centre = within.centre();
    this.segments = segments;
  }

  /** Takes a solid in, and returns how many points its mesh had. */
  public int add(PlacedSolid placed) {
    Mesh mesh = placed.solid().mesh(segments);
    for (int i = 0; i < mesh.pointCount(); i++) {
      add(placed.pose().apply(mesh.point(i)));
    }
    return mesh.pointCount();
  }

  public void add(Vec3 point) {
    points.add(point.minus(centre));
  }

  public PlacedSolid build() {
    double[] all = Arrays.copyOf(points.coordinates(), 3 * points.size());
    PlacedSolid hull = FreeFormSolids.polyhedron(QuickHullBridge.hull(all));
    return new PlacedSolid(hull.solid(), Pose.of(Rotation.NONE, centre).times(hull.pose()));
  }
}
