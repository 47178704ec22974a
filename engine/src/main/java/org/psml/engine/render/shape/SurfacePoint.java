package org.psml.engine.render.shape;

import org.psml.engine.geometry.math.Rotation;
import org.psml.engine.render.bvh.Ray;
import org.psml.engine.render.texture.Texel;

/** What shading needs to know of a point on a surface. It is overwritten for each use. */
public final class SurfacePoint {
  /** The outward unit normal of the true surface. */
  public final Direction geometric = new Direction();

  /** The unit normal to shade with, which is smooth across the facets of a curved mesh. */
  public final Direction normal = new Direction();

  /** The unit vectors along which u and v grow. */
  public final Direction alongU = new Direction();

  public final Direction alongV = new Direction();

  public double u;
  public double v;

  /** How far u and v go in one unit of length. */
  public double uvDensity;

  /** The linear colour that an import gives its vertices, if it has any. */
  public final Texel tint = new Texel();

  public boolean hasTint;

  private double edgeSquared;
  private double facing;

  /** The distance to the nearest sharp edge, as it appears across the ray. */
  public double edgeDistance() {
    return Math.sqrt(edgeSquared);
  }

  /** Begins a description, once the geometric normal is set. */
  void begin(Ray ray) {
    normal.set(geometric);
    double cosine = geometric.dot(ray);
    facing = cosine * cosine + 1e-12;
    edgeSquared = Double.POSITIVE_INFINITY;
    uvDensity = 1;
    hasTint = false;
  }

  /**
   * Notes an edge at a distance along the surface. Seen at a slant, the distance shrinks by the
   * factor {@code sqrt(1 + (m·d / n·d)²)}, for the ray d and the unit vector m toward the edge.
   */
  void edge(double distance, double towardDotRay) {
    edgeSquared =
        Math.min(
            edgeSquared, distance * distance * facing / (facing + towardDotRay * towardDotRay));
  }

  /**
   * Sets the directions of u and v on a flat face, as {@link org.psml.engine.geometry.TextureAxes}
   * has them.
   */
  void flatAxes() {
    Direction n = geometric;
    if (n.x * n.x + n.z * n.z < 1e-12) {
      alongU.set(1, 0, 0);
    } else {
      alongU.setUnit(n.z, 0, -n.x);
    }
    alongV.set(n.y * alongU.z, n.z * alongU.x - n.x * alongU.z, -n.y * alongU.x);
  }

  /** Takes all directions into an outer frame. */
  public void turn(Rotation rotation, boolean textured) {
    geometric.turn(rotation);
    normal.turn(rotation);
    if (textured) {
      alongU.turn(rotation);
      alongV.turn(rotation);
    }
  }
}
