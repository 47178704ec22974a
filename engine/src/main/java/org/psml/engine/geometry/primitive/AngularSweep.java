package org.psml.engine.geometry.primitive;

import org.jspecify.annotations.Nullable;
import org.psml.engine.base.Hasher;
import org.psml.engine.geometry.Bounds;
import org.psml.engine.geometry.math.Rotation;
import org.psml.engine.geometry.math.Tolerance;
import org.psml.engine.geometry.math.Vec3;

/**
 * How a round shape goes about its axis: through which angle, and how it is stretched.
 *
 * <p>A full turn starts on +x; anything less lies evenly about +x. The round shape's point (x, z)
 * is then stretched to {@code (x + shear z, depth z)}. A sector of an ellipse is lopsided in its
 * own axes, hence the shear. This form is general: a sector is turned until its middle lies on +x,
 * and the stretch along x goes into the radii, which are measured there.
 *
 * @param lowX the least x on the stretched arc of radius 1
 * @param highX the greatest x on it
 * @param highZ the greatest z on it, and the negative of the least
 */
record AngularSweep(
    double theta, double shear, double depth, double lowX, double highX, double highZ) {
  static final double TURN = 2 * Math.PI;
  static final AngularSweep FULL = of(TURN, 0, 1);

  /**
   * A part of a sweep.
   *
   * @param turn its axes in those of the whole
   * @param growth the factor on radii, now that they are measured along another x
   */
  record Sector(AngularSweep sweep, Rotation turn, double growth) {}

  static AngularSweep of(double theta, double shear, double depth) {
    double angle = theta >= TURN * (1 - Tolerance.RELATIVE) ? TURN : theta;
    double half = angle / 2;
    double cos = StrictMath.cos(half);
    double sin = angle == TURN ? 0 : StrictMath.sin(half);
    double lean = Math.abs(shear);
    double peakAngle = lean == 0 ? 0 : StrictMath.atan(lean);
    double peak = Math.sqrt(1 + lean * lean);
    return new AngularSweep(
        angle,
        shear + 0.0,
        depth,
        Math.PI - peakAngle <= half ? -peak : cos - lean * sin,
        peakAngle <= half ? peak : cos + lean * sin,
        depth * (half >= Math.PI / 2 ? 1 : sin));
  }

  boolean isCircular() {
    return shear == 0 && depth == 1;
  }

  /**
   * The surface of a polygon that is swept so, by Pappus: each edge's length times the way of its
   * middle, and the polygon itself at both ends.
   *
   * @param rings r, y pairs
   */
  double areaSweptBy(double[][] rings) {
    double swept = 0;
    double twiceSection = 0;
    for (double[] ring : rings) {
      for (int i = 0; i < ring.length; i += 2) {
        int next = (i + 2) % ring.length;
        swept +=
            StrictMath.hypot(ring[next] - ring[i], ring[next + 1] - ring[i + 1])
                * (ring[i] + ring[next])
                / 2;
        twiceSection += ring[i] * ring[next + 1] - ring[next] * ring[i + 1];
      }
    }
    return theta * swept + (isFull() ? 0 : Math.abs(twiceSection));
  }

  boolean isFull() {
    return theta == TURN;
  }

  double start() {
    return isFull() ? 0 : -theta / 2;
  }

  AngularSweep deepened(double factor) {
    return factor == 1 ? this : of(theta, shear, depth * factor);
  }

  /** The box, about the axis, of a profile that spans these distances from it and these heights. */
  Bounds bounds(double nearest, double farthest, double bottom, double top) {
    double low = lowX * (lowX < 0 ? farthest : nearest);
    return new Bounds(low, bottom, -highZ * farthest, highX * farthest, top, highZ * farthest);
  }

  Sector sector(SliceRange range) {
    if (range.isWhole()) {
      return new Sector(this, Rotation.NONE, 1);
    }
    Rotation round = Rotation.euler(0, start() + range.from() + range.size() / 2, 0);
    if (shear == 0 && depth == 1) {
      return new Sector(of(range.size(), 0, 1), round, 1);
    }
    Vec3 middle = stretch(round.xx(), round.zx());
    Vec3 across = stretch(round.xz(), round.zz());
    double growth = middle.length();
    Vec3 x = middle.unit();
    return new Sector(
        of(range.size(), across.dot(x) / growth, depth / (growth * growth)),
        new Rotation(x.x(), 0, -x.z(), 0, 1, 0, x.z(), 0, x.x()),
        growth);
  }

  Vec3 stretch(double x, double z) {
    return new Vec3(x + shear * z, 0, depth * z);
  }

  void addTo(Hasher hasher) {
    hasher.add(theta).add(shear).add(depth);
  }

  /** Into how many equal steps an angle is cut, at so many to a full turn. */
  static int steps(double angle, int segments) {
    return Math.max(1, (int) Math.ceil(angle / TURN * Math.max(3, segments) - 1e-6));
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof AngularSweep that
        && Double.compare(theta, that.theta) == 0
        && Double.compare(shear, that.shear) == 0
        && Double.compare(depth, that.depth) == 0
        && Double.compare(lowX, that.lowX) == 0
        && Double.compare(highX, that.highX) == 0
        && Double.compare(highZ, that.highZ) == 0;
  }

  @Override
  public int hashCode() {
    int hash = Double.hashCode(theta);
    hash = 31 * hash + Double.hashCode(shear);
    hash = 31 * hash + Double.hashCode(depth);
    hash = 31 * hash + Double.hashCode(lowX);
    hash = 31 * hash + Double.hashCode(highX);
    return 31 * hash + Double.hashCode(highZ);
  }
}
