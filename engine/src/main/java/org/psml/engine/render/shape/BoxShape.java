package org.psml.engine.render.shape;

import org.psml.engine.geometry.Solid;
import org.psml.engine.geometry.primitive.Primitive;
import org.psml.engine.geometry.primitive.ShapeType;
import org.psml.engine.render.bvh.Ray;

/** Any box. Its size is that of the query, so a million unlike bricks need only one of these. */
public final class BoxShape implements RayShape {
  public static final BoxShape ANY = new BoxShape();

  private BoxShape() {}

  public static boolean fits(Solid solid) {
    return solid instanceof Primitive primitive && primitive.type() == ShapeType.BOX;
  }

  @Override
  public boolean intersect(ShapeQuery query, double from, double to) {
    if (!query.meetsBox(from, to)) {
      return false;
    }
    boolean front = query.near >= from;
    query.found(front ? query.near : query.far, 0, front);
    return query.distance <= to;
  }

  @Override
  public void describe(ShapeQuery query, boolean textured, SurfacePoint point) {
    Ray ray = query.ray;
    double x = ray.ox + query.distance * ray.dx;
    double y = ray.oy + query.distance * ray.dy;
    double z = ray.oz + query.distance * ray.dz;
    double gapX = query.halfX - Math.abs(x);
    double gapY = query.halfY - Math.abs(y);
    double gapZ = query.halfZ - Math.abs(z);
    if (gapX <= gapY && gapX <= gapZ) {
      point.geometric.set(Math.copySign(1, x), 0, 0);
      edges(point, ray, gapY, ray.dy, gapZ, ray.dz);
    } else if (gapY <= gapZ) {
      point.geometric.set(0, Math.copySign(1, y), 0);
      edges(point, ray, gapX, ray.dx, gapZ, ray.dz);
    } else {
      point.geometric.set(0, 0, Math.copySign(1, z));
      edges(point, ray, gapX, ray.dx, gapY, ray.dy);
    }
    if (textured) {
      point.flatAxes();
      point.u = fromCorner(point.alongU, query, x, y, z);
      point.v = fromCorner(point.alongV, query, x, y, z);
    }
  }

  private static void edges(
      SurfacePoint point, Ray ray, double gap, double along, double otherGap, double otherAlong) {
    point.begin(ray);
    point.edge(gap, along);
    point.edge(otherGap, otherAlong);
  }

  private static double fromCorner(Direction axis, ShapeQuery query, double x, double y, double z) {
    return axis.dot(x, y, z) + Math.abs(axis.dot(query.halfX, query.halfY, query.halfZ));
  }
}
