package org.psml.engine.render.shape;

import org.psml.engine.render.bvh.BvhCursor;
import org.psml.engine.render.bvh.IndexPolicy;
import org.psml.engine.render.bvh.Ray;

/** A ray in a solid's frame, and the point where it was last found to meet that solid. */
public final class ShapeQuery {
  public final Ray ray = new Ray();
  public final IndexPolicy policy;

  /** Half the size of the solid's box. */
  public double halfX;

  public double halfY;
  public double halfZ;

  public double distance;

  /** Which face, side or triangle was met, in the shape's own numbering. */
  public int part;

  /** Whether the surface was met from outside. */
  public boolean front;

  final BvhCursor cursor = new BvhCursor();

  /** Where the ray enters and leaves the solid's box, after {@link #meetsBox}. */
  double near;

  double far;

  public ShapeQuery() {
    this(IndexPolicy.exact());
  }

  public ShapeQuery(IndexPolicy policy) {
    this.policy = policy;
  }

  boolean meetsBox(double from, double to) {
    double x = -ray.ox * ray.inverseX;
    double y = -ray.oy * ray.inverseY;
    double z = -ray.oz * ray.inverseZ;
    double reachX = halfX * Math.abs(ray.inverseX);
    double reachY = halfY * Math.abs(ray.inverseY);
    double reachZ = halfZ * Math.abs(ray.inverseZ);
    near = Math.max(Math.max(x - reachX, y - reachY), z - reachZ);
    far = Math.min(Math.min(x + reachX, y + reachY), z + reachZ);
    return near <= far && near <= to && far >= from;
  }

  void found(double at, int which, boolean fromOutside) {
    distance = at;
    part = which;
    front = fromOutside;
  }
}
