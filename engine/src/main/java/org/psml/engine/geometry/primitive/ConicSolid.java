package org.psml.engine.geometry.primitive;

import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.psml.engine.base.Hasher;
import org.psml.engine.geometry.Bounds;
import org.psml.engine.geometry.FacetedMesh;
import org.psml.engine.geometry.Mesh;
import org.psml.engine.geometry.PlacedSolid;
import org.psml.engine.geometry.math.Rotation;
import org.psml.engine.geometry.math.Tolerance;

/**
 * A cylinder, a cone or any piece of one: a convex profile swept about y.
 *
 * <p>The profile lies between two parallel lines, which start at the radii {@code inner} and {@code
 * outer} on the wider end and come {@code taper} nearer to the axis on their way to the other. The
 * inner line may reach the axis before that, and the profile then follows the axis.
 *
 * @param inverted whether the wider end is the top
 */
record ConicSolid(
    double outer, double inner, double taper, double height, boolean inverted, AngularSweep sweep)
    implements RoundSolid {
  /** The shape, with radii that are within rounding of the axis or of each other made equal. */
  static ConicSolid of(
      double outer,
      double inner,
      double taper,
      double height,
      boolean inverted,
      AngularSweep sweep) {
    double hollow = inner <= outer * Tolerance.RELATIVE ? 0 : inner;
    double fall = Tolerance.snap(taper, outer);
    return new ConicSolid(outer, hollow, fall, height, inverted && fall > 0, sweep);
  }

  @Override
  public ShapeType type() {
    boolean full = sweep.isFull();
    if (taper == 0) {
      if (inner > 0) {
        return full ? ShapeType.CYLINDRICAL_RING : ShapeType.CYLINDRICAL_FAN;
      }
      return full ? ShapeType.CYLINDER : ShapeType.CYLINDRICAL_SECTOR;
    }
    if (inner > 0) {
      return full ? ShapeType.CONIC_RING : ShapeType.CONIC_FAN;
    }
    if (!full) {
      return ShapeType.CONIC_SECTOR;
    }
    return taper == outer ? ShapeType.CONE : ShapeType.CONIC_FRUSTUM;
  }

  @Override
  public CoordinateSystem system() {
    return CoordinateSystem.ROTARY;
  }

  @Override
  public Bounds bounds() {
    return sweep.bounds(Math.max(0, inner - taper), outer, -height / 2, height / 2);
  }

  @Override
  public double[] radii() {
    return new double[] {Math.max(0, inner - taper), outer};
  }

  /** The share of the height, from the wider end, over which there is an inner surface. */
  private double hollowFraction() {
    return inner == 0 ? 0 : inner >= taper ? 1 : inner / taper;
  }

  @Override
  public double volume() {
    double share = hollowFraction();
    double shell = (outer - inner) * (outer + inner - taper * share);
    double wide = outer - taper * share;
    double narrow = outer - taper;
    double core = (wide * wide + wide * narrow + narrow * narrow) / 3;
    return sweep.theta() / 2 * sweep.depth() * height * (shell * share + core * (1 - share));
  }

  @Override
  public double area() {
    double narrowInner = Math.max(0, inner - taper);
    double[] profile = {
      inner,
      0,
      outer,
      0,
      outer - taper,
      height,
      narrowInner,
      height,
      narrowInner,
      height * hollowFraction()
    };
    return sweep.isCircular()
        ? sweep.areaSweptBy(new double[][] {profile})
        : RoundSolid.super.area();
  }

  @Override
  public double extent(Axis axis) {
    return switch (axis) {
      case R -> outer - inner;
      case THETA -> sweep.theta();
      case Y -> height;
      default -> throw PrimitiveErrors.noAxis(this, axis);
    };
  }

  @Override
  public PlacedSolid slice(Axis axis, double from, double size) {
    SliceRange range = SliceRange.of(extent(axis), from, size);
    return switch (axis) {
      case R -> shell(range);
      case Y -> layer(range);
      default -> sector(range);
    };
  }

  private PlacedSolid shell(SliceRange range) {
    double near = inner + range.from();
    double far = range.rest() == 0 ? outer : near + range.size();
    double tall = far >= taper ? height : height * (far / taper);
    ConicSolid piece = of(far, near, taper, tall, inverted, sweep);
    return place(piece, Rotation.NONE, (inverted ? height - tall : tall - height) / 2);
  }

  private PlacedSolid layer(SliceRange range) {
    double lost = taper * ((inverted ? range.rest() : range.from()) / height);
    double beyond = taper * ((inverted ? range.from() : range.rest()) / height);
    double fall = taper * (range.size() / height);
    // Counted from the narrow end, so that a small tip stays a cone.
    double far = lost == 0 ? outer : (outer - taper) + beyond + fall;
    ConicSolid piece = of(far, inner - lost, fall, range.size(), inverted, sweep);
    return place(piece, Rotation.NONE, (range.from() - range.rest()) / 2);
  }

  @Override
  public ConicSolid grown(double across, double up, AngularSweep about) {
    return new ConicSolid(
        outer * across, inner * across, taper * across, height * up, inverted, about);
  }

  @Override
  public Mesh mesh(int segments) {
    return mesher(segments).mesh();
  }

  @Override
  public Optional<FacetedMesh> facetedMesh(int segments) {
    return Optional.of(mesher(segments).facetedMesh());
  }

  private RevolutionMesher mesher(int segments) {
    double wideEnd = inverted ? height / 2 : -height / 2;
    double gap = inner - taper;
    double slack = outer * Tolerance.RELATIVE / 2;
    MeshProfile profile = new MeshProfile();
    profile.corner(inner, wideEnd);
    profile.corner(outer, wideEnd);
    if (taper < outer) {
      profile.corner(outer - taper, -wideEnd);
    }
    profile.corner(gap > slack ? gap : 0, -wideEnd);
    if (inner > 0 && gap < -slack) {
      profile.corner(0, wideEnd * (1 - 2 * hollowFraction()));
    }
    if (inverted) {
      profile.reverse();
    }
    profile.fillAsFan();
    return new RevolutionMesher(profile, sweep, bounds().centre(), segments);
  }

  @Override
  public void addTo(Hasher hasher) {
    sweep.addTo(hasher.add(3L).add(outer).add(inner).add(taper).add(height).add(inverted));
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof ConicSolid that
        && Double.compare(outer, that.outer) == 0
        && Double.compare(inner, that.inner) == 0
        && Double.compare(taper, that.taper) == 0
        && Double.compare(height, that.height) == 0
        && inverted == that.inverted
        && sweep.equals(that.sweep);
  }

  @Override
  public int hashCode() {
    int hash = Double.hashCode(outer);
    hash = 31 * hash + Double.hashCode(inner);
    hash = 31 * hash + Double.hashCode(taper);
    hash = 31 * hash + Double.hashCode(height);
    hash = 31 * hash + Boolean.hashCode(inverted);
    return 31 * hash + sweep.hashCode();
  }
}
