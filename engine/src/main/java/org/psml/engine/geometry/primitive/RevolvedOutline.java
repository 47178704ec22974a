package org.psml.engine.geometry.primitive;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.psml.engine.geometry.Bounds;
import org.psml.engine.geometry.Solid;
import org.psml.engine.geometry.math.Vec3;

/**
 * The exact surface of a round solid: a profile that is turned about y, stretched, and moved.
 *
 * <p>A whole turn starts on +x; anything less lies evenly about +x. The turned point (x, y, z) lies
 * at {@code (x + shear z, stretchY y, depth z) - centre} in the solid's frame.
 *
 * @param sides of the profile, anticlockwise in the half-plane of radius and y
 */
public record RevolvedOutline(
    List<Side> sides, double theta, double shear, double depth, double stretchY, Vec3 centre) {
  /** A straight side, or an arc about the origin. */
  public record Side(double fromR, double fromY, double toR, double toY, boolean arc) {}

  /** The outline of a solid; null if it is not round. */
  public static @Nullable RevolvedOutline of(Solid solid) {
    if (solid instanceof ConicSolid cone) {
      return of(sides(cone), cone.sweep(), 1, cone.bounds());
    }
    if (solid instanceof SphericalSolid cell) {
      return of(sides(cell), cell.sweep(), cell.stretchY(), cell.bounds());
    }
    return null;
  }

  private static RevolvedOutline of(
      List<Side> sides, AngularSweep sweep, double stretchY, Bounds box) {
    List<Side> real =
        sides.stream().filter(side -> side.fromR != side.toR || side.fromY != side.toY).toList();
    return new RevolvedOutline(
        real, sweep.theta(), sweep.shear(), sweep.depth(), stretchY, box.centre());
  }

  private static List<Side> sides(ConicSolid cone) {
    double wide = cone.inverted() ? cone.height() / 2 : -cone.height() / 2;
    double gap = cone.inner() - cone.taper();
    double innerEnd = gap >= 0 ? -wide : wide * (1 - 2 * cone.inner() / cone.taper());
    double[] r = {
      cone.inner(), cone.outer(), cone.outer() - cone.taper(), Math.max(0, gap), Math.max(0, gap)
    };
    double[] y = {wide, wide, -wide, -wide, innerEnd};
    List<Side> sides = new ArrayList<>();
    int step = cone.inverted() ? -1 : 1;
    for (int i = 0; i < r.length; i++) {
      int from = Math.floorMod(i * step, r.length);
      int to = Math.floorMod(from + step, r.length);
      sides.add(new Side(r[from], y[from], r[to], y[to], false));
    }
    return sides;
  }

  private static List<Side> sides(SphericalSolid cell) {
    double end = cell.phiStart() + cell.phi();
    double lowR = StrictMath.sin(cell.phiStart());
    double lowY = -StrictMath.cos(cell.phiStart());
    double highR = end > Math.PI - 1e-14 ? 0 : StrictMath.sin(end);
    double highY = -StrictMath.cos(end);
    double in = cell.inner();
    double out = cell.outer();
    return List.of(
        new Side(in * lowR, in * lowY, out * lowR, out * lowY, false),
        new Side(out * lowR, out * lowY, out * highR, out * highY, true),
        new Side(out * highR, out * highY, in * highR, in * highY, false),
        new Side(in * highR, in * highY, in * lowR, in * lowY, true));
  }
}
