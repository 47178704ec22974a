package org.psml.engine.render.shading;

import org.psml.engine.geometry.TextureAxes;
import org.psml.engine.geometry.math.Vec3;
import org.psml.engine.render.bvh.Ray;
import org.psml.engine.render.scene.RayCaster;
import org.psml.engine.render.scene.RayHit;
import org.psml.engine.render.scene.Scene;
import org.psml.engine.render.shape.Direction;
import org.psml.engine.render.shape.SurfacePoint;
import org.psml.engine.render.texture.Texel;
import org.psml.engine.render.view.Camera;
import org.psml.engine.render.view.RenderOptions;
import org.psml.engine.render.view.VoidMode;

/**
 * The light of a picture: a warm sun with a soft shadow, a cool sky over a warm ground, and the
 * rays that find out how much of each a point sees. For one thread.
 */
final class Daylight {
  static final Rgb SUN = new Rgb(0.86, 0.79, 0.68);

  private static final Rgb ZENITH = new Rgb(0.44, 0.49, 0.58);
  private static final Rgb NADIR = new Rgb(0.36, 0.33, 0.29);

  /** Light from the viewer's side, which tells apart faces that the sun does not reach. */
  private static final double FILL = 0.34;

  /** The sun's radius in radians. It is larger than the true one, for softer shadows. */
  private static final double SUN_RADIUS = 0.022;

  /** Less light than this is none. */
  private static final double DARK = 0.02;

  final Direction sun = new Direction();

  private final Direction fill = new Direction();
  private final Vec3[] onDisc = new Vec3[SamplePattern.COUNT];
  private final RayCaster caster;
  private final MaterialResolver materials;
  private final int obstacles;
  private final double groundLevel;
  private final double lift;
  private final SurfacePoint point = new SurfacePoint();
  private final Texel texel = new Texel();

  Daylight(
      Scene scene,
      Camera camera,
      RenderOptions options,
      MaterialResolver materials,
      double groundLevel) {
    this.materials = materials;
    this.groundLevel = groundLevel;
    caster = new RayCaster(scene, options.section());
    obstacles =
        scene.voids() == VoidMode.HIDDEN || scene.voids() == VoidMode.SEE_THROUGH
            ? RayCaster.SOLIDS
            : RayCaster.VOIDS;
    lift = 16 * scene.tolerance();
    Vec3 toSun = options.sun().direction(camera);
    sun.set(toSun.x(), toSun.y(), toSun.z());
    Vec3 toFill = camera.right().times(0.5).minus(camera.forward()).unit();
    fill.set(toFill.x(), toFill.y(), toFill.z());
    TextureAxes axes = TextureAxes.facing(toSun);
    for (int i = 0; i < onDisc.length; i++) {
      Vec3 aside =
          axes.u()
              .times(SamplePattern.DISC[2 * i])
              .plus(axes.v().times(SamplePattern.DISC[2 * i + 1]));
      onDisc[i] = toSun.plus(aside.times(SUN_RADIUS)).unit();
    }
  }

  /** The light that falls on a surface that sees all of the sky and the ground. */
  void sky(Direction normal, Rgb light) {
    double up = 0.5 + 0.5 * normal.y;
    double gain = 1 - FILL / 4 + FILL * Math.max(0, normal.dot(fill));
    light.set(0, 0, 0);
    light.add(ZENITH, gain * up);
    light.add(NADIR, gain * (1 - up));
  }

  /** Makes the following rays start just off the surface that a ray meets at a distance. */
  void standAt(Ray ray, double distance, Direction normal) {
    double off = lift + 1e-14 * Math.abs(distance);
    caster.ray.setOrigin(
        ray.ox + distance * ray.dx + off * normal.x,
        ray.oy + distance * ray.dy + off * normal.y,
        ray.oz + distance * ray.dz + off * normal.z);
  }

  /** The share of the light from one point of the sun that arrives. Point 0 is near its centre. */
  double sunlit(int point) {
    Vec3 way = onDisc[point];
    caster.ray.setDirection(way.x(), way.y(), way.z());
    return transmitted(Double.POSITIVE_INFINITY);
  }

  /** The share of the light from one direction of the sky that gets past all within a distance. */
  double openness(Direction n, int direction, double reach) {
    // The basis about the normal is that of Duff and others (2017).
    double sign = Math.copySign(1, n.z);
    double a = -1 / (sign + n.z);
    double b = n.x * n.y * a;
    double x = SamplePattern.SKY[4 * direction];
    double y = SamplePattern.SKY[4 * direction + 1];
    double z = SamplePattern.SKY[4 * direction + 2];
    Ray ray = caster.ray;
    ray.setDirection(
        x * (1 + sign * n.x * n.x * a) + y * b + z * n.x,
        x * sign * b + y * (sign + n.y * n.y * a) + z * n.y,
        -x * sign * n.x - y * n.y + z * n.z);
    double length = reach * SamplePattern.SKY[4 * direction + 3];
    // The ground near by shades a wall's foot, but it is bright, and so only by half.
    double open = ray.oy + length * ray.dy < groundLevel ? 0.55 : 1;
    return open * transmitted(length);
  }

  private double transmitted(double length) {
    caster.start(0, length);
    if (!caster.any(obstacles)) {
      return 1;
    }
    SurfaceMaterial first = materials.of(caster.hit);
    if (first.opacity >= 1 && !first.isMasked) {
      return 0;
    }
    double through = 1;
    while (through > DARK && caster.next(obstacles)) {
      through *= 1 - opacity(caster.hit);
    }
    return through > DARK ? through : 0;
  }

  private double opacity(RayHit hit) {
    SurfaceMaterial material = materials.of(hit);
    if (material.isMasked && material.colours != null) {
      hit.describe(true, point);
      material.colours.sample(point.u, point.v, 0, texel);
      return material.opacity * texel.alpha;
    }
    return material.opacity >= 1 || hit.isFront() || !hit.isClosed() ? material.opacity : 0;
  }
}
