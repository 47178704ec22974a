package org.psml.engine.fit;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.psml.engine.geometry.TextureAxes;
import org.psml.engine.geometry.math.Rotation;
import org.psml.engine.geometry.math.Vec3;
import org.psml.engine.render.scene.RayCaster;
import org.psml.engine.render.scene.Scene;
import org.psml.engine.render.shape.SurfacePoint;

/**
 * Measures from points to the part of a model's surface that can be seen. For one thread, which
 * needs a stack as deep as the scene's nesting.
 *
 * <p>The nearest face of any solid will not do: within a wall every point is near some joint, so a
 * model that is too large would fit everything. So rays come from outside through the point. Each
 * meets a visible face, and a second ray finds whether that face reaches to the foot of the point's
 * perpendicular. The distance is exact for a point over a flat face, and never too small.
 */
final class VisibleSurface {
  /**
   * Toward the faces, edges and corners of a cube, turned a little so that none runs along a joint.
   */
  private static final List<Vec3> DIRECTIONS =
      IntStream.range(0, 27)
          .mapToObj(i -> new Vec3(i % 3 - 1, Math.floorDiv(i, 3) % 3 - 1, Math.floorDiv(i, 9) - 1))
          .filter(way -> way.length() > 0)
          .map(way -> Rotation.euler(0.05, 0.11, 0.07).apply(way.unit()))
          .toList();

  static final int ALL_DIRECTIONS = DIRECTIONS.size();

  /**
   * Of the last point: its distance, which is negative behind the surface, and infinite if unknown.
   */
  double distance;

  /** The number of the element that it is nearest to. */
  int element;

  /** The direction from outside in which that was found; null if there is none. */
  @Nullable Vec3 view;

  private final RayCaster caster;
  private final Vec3 centre;
  private final double radius;
  private final List<Vec3> stations;
  private final SurfacePoint surface = new SurfacePoint();
  private final double[] outwardness = new double[ALL_DIRECTIONS];

  /** With stations, the surface is what is seen from those, besides from outside. */
  VisibleSurface(Scene scene, List<Vec3> stations) {
    caster = new RayCaster(scene, null);
    centre = scene.bounds().centre();
    radius = scene.bounds().size().length() / 2;
    this.stations = stations;
  }

  /**
   * Tries a direction that has served before, and then so many others, the most outward first. It
   * stops at a distance that is near enough.
   */
  void measure(Vec3 point, @Nullable Vec3 earlier, int directions, double near) {
    view = null;
    distance = Double.POSITIVE_INFINITY;
    element = -1;
    Vec3 outward = point.minus(centre);
    double far = 1.01 * radius + outward.length();
    if (!stations.isEmpty()) {
      stations.stream()
          .sorted(Comparator.comparingDouble(station -> station.minus(point).length()))
          .limit(3)
          .forEach(
              station -> look(point, station.minus(point).unit(), station.minus(point).length()));
    }
    if (Math.abs(distance) > near && earlier != null) {
      lookFromOutside(point, earlier, far);
    }
    if (Math.abs(distance) > near && outward.length() > 0) {
      lookFromOutside(point, outward.unit(), far);
    }
    Arrays.setAll(outwardness, i -> DIRECTIONS.get(i).dot(outward));
    for (int tried = 0; tried < directions && Math.abs(distance) > near; tried++) {
      int next = 0;
      for (int i = 1; i < outwardness.length; i++) {
        next = outwardness[i] > outwardness[next] ? i : next;
      }
      outwardness[next] = Double.NEGATIVE_INFINITY;
      lookFromOutside(point, DIRECTIONS.get(next), far);
    }
  }

  private void lookFromOutside(Vec3 point, Vec3 toward, double from) {
    double before = Math.abs(distance);
    look(point, toward, from);
    view = Math.abs(distance) < 0.99 * before ? toward : view;
  }

  /** Looks at a point from so far off in a direction. */
  private void look(Vec3 point, Vec3 toward, double from) {
    if (!cast(point.plus(toward.times(from)), toward.times(-1), Double.POSITIVE_INFINITY)) {
      return;
    }
    double along = caster.hit.distance() - from;
    caster.hit.describe(false, surface);
    Vec3 normal = new Vec3(surface.geometric.x, surface.geometric.y, surface.geometric.z);
    normal = normal.dot(toward) < 0 ? normal.times(-1) : normal;
    double square = along * normal.dot(toward);
    offer(along);
    if (Math.abs(square) < 0.999 * Math.abs(distance) && Math.abs(along) < 6 * Math.abs(square)) {
      double lift = 0.5 * Math.abs(along) + 1e-9 * radius;
      if (cast(point.plus(normal.times(lift - square)), normal.times(-1), 1.5 * lift)
          && caster.hit.isFront()) {
        offer(caster.hit.distance() - lift + square);
      }
    }
  }

  private void offer(double found) {
    if (Math.abs(found) < Math.abs(distance)) {
      distance = found;
      element = caster.hit.number();
    }
  }

  private boolean cast(Vec3 origin, Vec3 direction, double length) {
    caster.ray.setOrigin(origin.x(), origin.y(), origin.z());
    caster.ray.setDirection(direction.x(), direction.y(), direction.z());
    caster.start(0, length);
    return caster.next(RayCaster.SOLIDS);
  }

  /** The element that a random ray from the sky, or from a station, meets first; else -1. */
  int randomlySeen(SplittableRandom random) {
    Vec3 way = new Vec3(random.nextGaussian(), random.nextGaussian(), random.nextGaussian()).unit();
    Vec3 origin;
    if (stations.isEmpty()) {
      way = new Vec3(way.x(), -Math.abs(way.y()), way.z());
      TextureAxes across = TextureAxes.facing(way);
      origin =
          centre
              .minus(way.times(radius))
              .plus(across.u().times(random.nextDouble(-radius, radius)))
              .plus(across.v().times(random.nextDouble(-radius, radius)));
    } else {
      origin = stations.get(random.nextInt(stations.size()));
    }
    return cast(origin, way, Double.POSITIVE_INFINITY) ? caster.hit.number() : -1;
  }
}
