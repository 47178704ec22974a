package org.psml.engine.render.shape;

import org.psml.engine.geometry.math.Vec3;
import org.psml.engine.geometry.primitive.RevolvedOutline;
import org.psml.engine.render.bvh.Ray;

/**
 * A profile turned about y, met by formula: its straight sides make cones, cylinders and rings, its
 * arcs make spheres, and a part of a turn ends in two flat faces.
 *
 * <p>Rays are taken into the space in which the solid is not stretched. That map is linear, so
 * distances along a ray stay as they are.
 */
final class RevolvedShape implements RayShape {
  /** The parts that are the flat ends on the side of -z and of +z. Other parts are walls. */
  private static final int LOW_END = -1;

  private static final int HIGH_END = -2;

  private final RevolvedWall[] walls;
  private final boolean full;
  private final double halfAngle;
  private final double cos;
  private final double sin;
  private final double shear;
  private final double depth;
  private final double stretchY;
  private final Vec3 centre;

  RevolvedShape(RevolvedOutline outline) {
    walls = RevolvedWall.of(outline);
    halfAngle = outline.theta() / 2;
    full = halfAngle >= Math.PI;
    cos = StrictMath.cos(halfAngle);
    sin = StrictMath.sin(halfAngle);
    shear = outline.shear();
    depth = outline.depth();
    stretchY = outline.stretchY();
    centre = outline.centre();
  }

  @Override
  public boolean intersect(ShapeQuery query, double from, double to) {
    if (!query.meetsBox(from, to)) {
      return false;
    }
    // Squares lose their digits far from the solid, so the ray starts at its box.
    Ray ray = query.ray;
    double start = query.near;
    double z = (ray.oz + start * ray.dz + centre.z()) / depth;
    double x = ray.ox + start * ray.dx + centre.x() - shear * z;
    double y = (ray.oy + start * ray.dy + centre.y()) / stretchY;
    double dz = ray.dz / depth;
    double dx = ray.dx - shear * dz;
    double dy = ray.dy / stretchY;
    double lastY = y + (query.far - start) * dy;
    double lowY = Math.min(y, lastY);
    double highY = Math.max(y, lastY);
    double least = from - start;
    double best = to - start;
    boolean met = false;
    double radialA = dx * dx + dz * dz;
    double radialB = x * dx + z * dz;
    double radialC = x * x + z * z;
    for (int part = 0; part < walls.length; part++) {
      RevolvedWall wall = walls[part];
      if (!wall.spans(lowY, highY)) {
        continue;
      }
      // The wall is where radial r² + square y² + 2 linear y + constant = 0, and less inside.
      double a = wall.radial * radialA + wall.square * dy * dy;
      double b = wall.radial * radialB + (wall.square * y + wall.linear) * dy;
      double c = wall.radial * radialC + (wall.square * y + 2 * wall.linear) * y + wall.constant;
      double discriminant = b * b - a * c;
      if (discriminant < 0) {
        continue;
      }
      double q = -(b + Math.copySign(Math.sqrt(discriminant), b));
      for (int root = 0; root < 2; root++) {
        double t = root == 0 ? c / q : q / a;
        if (t >= least && t < best && holds(wall, x + t * dx, y + t * dy, z + t * dz)) {
          best = t;
          met = true;
          query.found(start + t, part, a * t + b < 0);
        }
      }
    }
    for (int side = -1; !full && side <= 1; side += 2) {
      double approach = side * cos * dz - sin * dx;
      double t = (sin * x - side * cos * z) / approach;
      if (t >= least
          && t < best
          && profileHolds(cos * (x + t * dx) + side * sin * (z + t * dz), y + t * dy)) {
        best = t;
        met = true;
        query.found(start + t, side < 0 ? LOW_END : HIGH_END, approach < 0);
      }
    }
    return met;
  }

  private boolean holds(RevolvedWall wall, double x, double y, double z) {
    double r = Math.sqrt(x * x + z * z);
    return (full || x >= r * cos) && wall.holds(r, y);
  }

  private boolean profileHolds(double r, double y) {
    boolean inside = false;
    for (RevolvedWall wall : walls) {
      inside ^= wall.passesOutside(r, y);
    }
    return inside && r >= 0;
  }

  @Override
  public void describe(ShapeQuery query, boolean textured, SurfacePoint point) {
    Ray ray = query.ray;
    double z = (ray.oz + query.distance * ray.dz + centre.z()) / depth;
    double x = ray.ox + query.distance * ray.dx + centre.x() - shear * z;
    double y = (ray.oy + query.distance * ray.dy + centre.y()) / stretchY;
    double r = Math.sqrt(x * x + z * z);
    if (query.part < 0) {
      describeEnd(ray, query.part == LOW_END ? -1 : 1, r, y, textured, point);
      return;
    }
    RevolvedWall wall = walls[query.part];
    double outX = r > 0 ? x / r : 1;
    double outZ = r > 0 ? z / r : 0;
    double normalR = wall.normalR(r);
    double normalY = wall.normalY(y);
    setNormal(point.geometric, normalR * outX, normalY, normalR * outZ);
    point.begin(ray);
    edge(point, ray, wall.toCorner(r, y), -normalY * outX, normalR, -normalY * outZ);
    if (!full && cos * x + sin * Math.abs(z) > 0) {
      edge(point, ray, sin * x - cos * Math.abs(z), outZ, 0, -outX);
    }
    if (textured && wall.isLevel()) {
      point.flatAxes();
      point.u = x + shear * z;
      point.v = -normalY * depth * z;
    } else if (textured) {
      double angle = StrictMath.atan2(-z, x);
      double turned = full ? (angle < 0 ? angle + 2 * Math.PI : angle) : angle + halfAngle;
      double sense = Math.copySign(1, normalR);
      point.u = sense * wall.widest * turned * (1 + depth) / 2;
      point.v = wall.fromBottom(r, y);
      point.alongU.setUnit(sense * (outZ - shear * outX), 0, -sense * depth * outX);
      Direction n = point.geometric;
      Direction u = point.alongU;
      point.alongV.set(n.y * u.z, n.z * u.x - n.x * u.z, -n.y * u.x);
    }
  }

  private void describeEnd(
      Ray ray, int side, double r, double y, boolean textured, SurfacePoint point) {
    setNormal(point.geometric, -sin, 0, side * cos);
    point.begin(ray);
    double nearest = Double.POSITIVE_INFINITY;
    double farthest = 0;
    double bottom = Double.POSITIVE_INFINITY;
    for (RevolvedWall wall : walls) {
      double normalR = wall.normalR(r);
      edge(point, ray, wall.distance(r, y), normalR * cos, wall.normalY(y), normalR * side * sin);
      nearest = Math.min(nearest, wall.narrowest);
      farthest = Math.max(farthest, wall.widest);
      bottom = Math.min(bottom, wall.bottom);
    }
    if (Math.abs(cos) > 1e-9) {
      edge(point, ray, r, cos, 0, side * sin);
    }
    if (textured) {
      point.flatAxes();
      double growth = point.alongU.dot(cos + shear * side * sin, 0, depth * side * sin);
      point.u = growth * (r - (growth > 0 ? nearest : farthest));
      point.v = (y - bottom) * stretchY;
    }
  }

  private void setNormal(Direction normal, double x, double y, double z) {
    normal.setUnit(x, y / stretchY, (z - shear * x) / depth);
  }

  /** Notes an edge at a distance along a unit vector, both measured before stretching. */
  private void edge(SurfacePoint point, Ray ray, double distance, double x, double y, double z) {
    double sx = x + shear * z;
    double sy = y * stretchY;
    double sz = z * depth;
    double length = Math.sqrt(sx * sx + sy * sy + sz * sz);
    if (length > 0) {
      point.edge(distance * length, (sx * ray.dx + sy * ray.dy + sz * ray.dz) / length);
    }
  }
}
