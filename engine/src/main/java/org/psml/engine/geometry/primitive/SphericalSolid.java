package org.psml.engine.geometry.primitive;

import java.util.Optional;
import org.psml.engine.base.Hasher;
import org.psml.engine.geometry.Bounds;
import org.psml.engine.geometry.FacetedMesh;
import org.psml.engine.geometry.Mesh;
import org.psml.engine.geometry.PlacedSolid;
import org.psml.engine.geometry.math.Rotation;
import org.psml.engine.geometry.math.Tolerance;

/**
 * A sphere or any piece of one: a cell of radius, theta and phi.
 *
 * @param phiStart where the cell begins, from the bottom pole
 * @param phi the angle that it spans from there
 * @param stretchY the stretch along y
 */
record SphericalSolid(
    double outer, double inner, double phiStart, double phi, double stretchY, AngularSweep sweep)
    implements RoundSolid {
  /** The shape, with what is within rounding of the centre or of a pole put there. */
  static SphericalSolid of(
      double outer,
      double inner,
      double phiStart,
      double phi,
      double stretchY,
      AngularSweep sweep) {
    SliceRange range = SliceRange.of(Math.PI, phiStart, phi);
    double hollow = inner <= outer * Tolerance.RELATIVE ? 0 : inner;
    return new SphericalSolid(outer, hollow, range.from(), range.size(), stretchY, sweep);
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
  public double[] radii() {
    double first = fromAxis(phiStart);
    double last = fromAxis(phiStart + phi);
    double widest =
        phiStart <= Math.PI / 2 && phiStart + phi >= Math.PI / 2 ? 1 : Math.max(first, last);
    return new double[] {inner * Math.min(first, last), outer * widest};
  }

  @Override
  public Bounds bounds() {
    double[] radii = radii();
    double bottom = level(phiStart);
    double top = level(phiStart + phi);
    return sweep.bounds(
        radii[0],
        radii[1],
        stretchY * bottom * (bottom < 0 ? outer : inner),
        stretchY * top * (top > 0 ? outer : inner));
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
    return sweep.theta() * band * cubes / 3 * sweep.depth() * stretchY;
  }

  @Override
  public double area() {
    if (!sweep.isCircular() || stretchY != 1) {
      return RoundSolid.super.area();
    }
    double end = phiStart + phi;
    double shells = (outer * outer + inner * inner) * (level(end) - level(phiStart));
    double squares = (outer - inner) * (outer + inner);
    double cones = squares / 2 * (fromAxis(phiStart) + fromAxis(end));
    return sweep.theta() * (shells + cones) + (sweep.isFull() ? 0 : squares * phi);
  }

  @Override
  public double extent(Axis axis) {
    return switch (axis) {
      case R -> outer - inner;
      case THETA -> sweep.theta();
      case PHI -> phi;
      default -> throw PrimitiveErrors.noAxis(this, axis);
    };
  }

  @Override
  public PlacedSolid slice(Axis axis, double from, double size) {
    SliceRange range = SliceRange.of(extent(axis), from, size);
    if (axis == Axis.THETA) {
      return sector(range);
    }
    if (axis == Axis.PHI) {
      return place(
          of(outer, inner, phiStart + range.from(), range.size(), stretchY, sweep),
          Rotation.NONE,
          0);
    }
    double near = inner + range.from();
    double far = range.rest() == 0 ? outer : near + range.size();
    return place(of(far, near, phiStart, phi, stretchY, sweep), Rotation.NONE, 0);
  }

  @Override
  public SphericalSolid grown(double across, double up, AngularSweep about) {
    return new SphericalSolid(
        outer * across, inner * across, phiStart, phi, stretchY * (up / across), about);
  }

  /** Both walls are cut at the same angles, so the thinnest shell keeps its share of the volume. */
  @Override
  public Mesh mesh(int segments) {
    return mesher(segments).mesh();
  }

  @Override
  public Optional<FacetedMesh> facetedMesh(int segments) {
    return Optional.of(mesher(segments).facetedMesh());
  }

  private RevolutionMesher mesher(int segments) {
    int steps = AngularSweep.steps(phi, segments);
    MeshProfile profile = new MeshProfile();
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
    return new RevolutionMesher(profile, sweep, bounds().centre(), segments);
  }

  private void arcPoint(
      MeshProfile profile, double radius, double angle, int side, boolean goesOn) {
    double out = fromAxis(angle);
    double up = level(angle);
    profile.add(
        new MeshProfile.Point(
            radius * out, radius * up * stretchY, side * out, side * up / stretchY, goesOn));
  }

  @Override
  public void addTo(Hasher hasher) {
    sweep.addTo(hasher.add(4L).add(outer).add(inner).add(phiStart).add(phi).add(stretchY));
  }
}
