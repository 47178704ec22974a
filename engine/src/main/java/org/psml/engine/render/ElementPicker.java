package org.psml.engine.render;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.psml.engine.base.Workers;
import org.psml.engine.geometry.math.Vec3;
import org.psml.engine.model.Branch;
import org.psml.engine.model.Element;
import org.psml.engine.render.bvh.IndexPolicy;
import org.psml.engine.render.bvh.Ray;
import org.psml.engine.render.scene.RayCaster;
import org.psml.engine.render.scene.Scene;
import org.psml.engine.render.shading.LayerRule;
import org.psml.engine.render.shape.SurfacePoint;
import org.psml.engine.render.view.Camera;
import org.psml.engine.render.view.RenderOptions;
import org.psml.engine.render.view.VoidMode;

/** Tells which element a ray meets first, of those that the picture shows. For any thread. */
public final class ElementPicker {
  /**
   * A point on an element.
   *
   * @param normal the unit normal, toward the ray's origin
   * @param number the element's place in the order of {@link Branch#elements()}
   * @param trail the part indices from the root to its terminal
   * @param onCut whether the point is on the face that a section lays open
   */
  public record Pick(
      Vec3 point,
      Vec3 normal,
      double distance,
      int number,
      List<Integer> trail,
      Element element,
      boolean onCut) {}

  /** Up to this nesting of indexes, any thread's stack will do. */
  private static final int SHALLOW = 200;

  private ElementPicker() {}

  /** What a camera sees at a point of its picture; null for the background and the ground. */
  public static @Nullable Pick pick(
      Scene scene, RenderOptions options, Camera camera, double x, double y) {
    return pick(
        scene, options, camera.rayOrigin(x, y), camera.rayDirection(x, y), LayerRule.near(camera));
  }

  /** What a ray meets. A solid that holds the origin is passed over. */
  public static @Nullable Pick pick(
      Scene scene, RenderOptions options, Vec3 origin, Vec3 direction) {
    return pick(scene, options, origin, direction.unit(), 0);
  }

  private static @Nullable Pick pick(
      Scene scene, RenderOptions options, Vec3 origin, Vec3 direction, double near) {
    // With no grain, a sketch's indexes give exact hits, and the caller waits for no finer ones.
    RayCaster caster = new RayCaster(scene.with(IndexPolicy.sketch(0)), options.section());
    caster.ray.setOrigin(origin.x(), origin.y(), origin.z());
    caster.ray.setDirection(direction.x(), direction.y(), direction.z());
    Supplier<Optional<Pick>> search =
        () -> {
          // A ghosted wall is picked only where no void shows through it.
          Optional<Pick> behind =
              scene.voids() == VoidMode.GHOSTED_WALLS
                  ? first(scene, options, caster, near, RayCaster.VOIDS)
                  : Optional.empty();
          return behind.or(
              () -> first(scene, options, caster, near, LayerRule.targets(scene.voids())));
        };
    return (scene.nesting() <= SHALLOW ? search.get() : Workers.call(search)).orElse(null);
  }

  private static Optional<Pick> first(
      Scene scene, RenderOptions options, RayCaster caster, double near, int targets) {
    caster.start(near, Double.POSITIVE_INFINITY);
    if (caster.cut(targets & RayCaster.SOLIDS) || caster.cut(targets & RayCaster.VOIDS)) {
      return Optional.of(describe(scene, caster, requireNonNull(options.section()).normal(), true));
    }
    while (caster.next(targets)) {
      if (!LayerRule.isExit(caster.hit)) {
        SurfacePoint point = new SurfacePoint();
        caster.hit.describe(false, point);
        Vec3 normal = new Vec3(point.geometric.x, point.geometric.y, point.geometric.z);
        return Optional.of(
            describe(scene, caster, caster.hit.isFront() ? normal : normal.times(-1), false));
      }
    }
    return Optional.empty();
  }

  private static Pick describe(Scene scene, RayCaster caster, Vec3 normal, boolean onCut) {
    Ray ray = caster.ray;
    double distance = caster.hit.distance();
    Vec3 point =
        new Vec3(ray.ox, ray.oy, ray.oz).plus(new Vec3(ray.dx, ray.dy, ray.dz).times(distance));
    List<Integer> trail = scene.model().trailTo(caster.hit.number());
    Branch branch = scene.model().root();
    for (int index : trail.subList(0, trail.size() - 1)) {
      branch = branch.child(index);
    }
    Element element = branch.element(trail.get(trail.size() - 1));
    return new Pick(point, normal, distance, caster.hit.number(), trail, element, onCut);
  }
}
