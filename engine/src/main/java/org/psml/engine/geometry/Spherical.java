package org.psml.engine.geometry;

import org.psml.engine.base.Hasher;

/**
 * A sphere or any piece of one: a cell of radius, theta and phi.
 *
 * @param phiStart where the cell begins, from the bottom pole
 * @param phi the angle that it spans from there
 * @param tallness the stretch along y
 */
record Spherical(
    double outer, double inner, double phiStart, double phi, double tallness, Sweep sweep)
    implements Primitive {
  /** The shape, with what is within rounding of the centre or of a pole put there. */
  static Spherical of(
      double outer, double inner, double phiStart, double phi, double tallness, Sweep sweep) {
    Span span = Span.of(Math.PI, phiStart, phi);
    double hollow = inner <= outer * Tolerance.RELATIVE ? 0 : inner;
    return new Spherical(outer, hollow, span.from(), span.size(), tallness, sweep);
  }

  @Override
  public ShapeType type() {
    if (!sweep.isFull() || phi < Math.PI) {
      return ShapeType.SPHERICAL_SECTOR;
    }
    return inner > 0 ? ShapeType.SPHERICAL_RING : ShapeType.SPHERE;
  }

  @Override
  public CoordinateSystem system() {
    return CoordinateSystem.SPHERICAL;
  }

  @Override
  public Vec3 size() {
    return bounds().size();
  }

  Bounds bounds() {
    double end = phiStart + phi;
    double first = fromAxis(phiStart);
    double last = fromAxis(end);
    double widest = phiStart <= Math.PI / 2 && end >= Math.PI / 2 ? 1 : Math.max(first, last);
    double bottom = level(phiStart);
    double top = level(end);
    return sweep.bounds(
        inner * Math.min(first, last),
        outer * widest,
        tallness * bottom * (bottom < 0 ? outer : inner),
        tallness * top * (top > 0 ? outer : inner));
  }

  /** How far from the axis the unit sphere is at this phi; exactly 0 at the top pole too. */
  private static double fromAxis(double angle) {
    return angle > Math.PI - 1e-14 ? 0 : StrictMath.sin(angle);
  }

  /** The y of the unit sphere at this phi; exactly 0 on the equator. */
  private static double level(double angle) {
    return Math.abs(angle - Math.PI / 2) < 1e-14 ? 0 : -StrictMath.cos(angle);
  }

  @Override
  public double volume() {
    double cubes = (outer - inner) * (outer * outer + outer * inner + inner * inner);
    double band = 2 * StrictMath.sin(phiStart + phi / 2) * StrictMath.sin(phi / 2);
    return sweep.theta() * band * cubes / 3 * sweep.depth() * tallness;
  }

  @Override
  public double extent(Axis axis) {
    return switch (axis) {
      case R -> outer - inner;
      case THETA -> sweep.theta();
      case PHI -> phi;
      default -> throw Faults.noAxis(this, axis);
    };
  }

  @Override
  public Placed slice(Axis axis, double from, double size) {
    Span span = Span.of(extent(axis), from, size);
    if (axis == Axis.THETA) {
      Sweep.Sector sector = sweep.sector(span);
      return place(grown(sector.growth(), 1, sector.sweep()), sector.turn());
    }
    if (axis == Axis.PHI) {
      return place(
          of(outer, inner, phiStart + span.from(), span.size(), tallness, sweep), Rotation.NONE);
    }
    double near = inner + span.from();
    double far = span.rest() == 0 ? outer : near + span.size();
    return place(of(far, near, phiStart, phi, tallness, sweep), Rotation.NONE);
  }

  private Placed place(Spherical piece, Rotation turn) {
    return Sweep.place(piece, piece.bounds(), turn, 0, bounds());
  }

  @Override
  public Primitive scaled(double x, double y, double z) {
    Faults.checkFactors(x, y, z);
    return grown(x, y, sweep.deepened(z / x));
  }

  private Spherical grown(double across, double up, Sweep about) {
    return new Spherical(
        outer * across, inner * across, phiStart, phi, tallness * (up / across), about);
  }

  @Override
  public double outerRadius() {
    return outer;
  }

  @Override
  public double innerRadius() {
    return inner;
  }

  @Override
  public double theta() {
    return sweep.theta();
  }

  /** Both walls are cut at the same angles, so the thinnest shell keeps its share of the volume. */
  @Override
  public Mesh mesh(int segments) {
    int steps = Sweep.steps(phi, segments);
    Profile profile = new Profile();
    if (inner == 0) {
      profile.corner(0, 0);
    }
    for (int i = 0; i <= steps; i++) {
      arcPoint(profile, outer, phiStart + phi * i / steps, 1, i < steps);
    }
    if (inner == 0) {
      profile.fillAsFan();
    } else {
      for (int i = steps; i >= 0; i--) {
        arcPoint(profile, inner, phiStart + phi * i / steps, -1, i > 0);
      }
      profile.fillAsStrip();
    }
    return new Lathe(profile, sweep, bounds().centre(), segments).mesh();
  }

  private void arcPoint(Profile profile, double radius, double angle, int side, boolean goesOn) {
    double out = fromAxis(angle);
    double up = level(angle);
    profile.add(
        new Profile.Point(
            radius * out, radius * up * tallness, side * out, side * up / tallness, goesOn));
  }

  @Override
  public void addTo(Hasher hasher) {
    sweep.addTo(hasher.add(4L).add(outer).add(inner).add(phiStart).add(phi).add(tallness));
  }
}
