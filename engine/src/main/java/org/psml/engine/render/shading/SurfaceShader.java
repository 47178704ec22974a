package org.psml.engine.render.shading;

import org.psml.engine.geometry.math.Vec3;
import org.psml.engine.render.bvh.Ray;
import org.psml.engine.render.scene.RayHit;
import org.psml.engine.render.shape.Direction;
import org.psml.engine.render.shape.SurfacePoint;
import org.psml.engine.render.texture.Texel;

/** Lights one point of a surface, and adds it to a sample. For one thread. */
final class SurfaceShader {
  /** The point, with its normals toward the viewer. */
  final SurfacePoint point = new SurfacePoint();

  /** The opacity there. */
  double opacity;

  private final Daylight daylight;
  private final Rgb base = new Rgb();
  private final Rgb ambient = new Rgb();
  private final Rgb light = new Rgb();
  private final Texel texel = new Texel();

  SurfaceShader(Daylight daylight) {
    this.daylight = daylight;
  }

  /**
   * Reads the surface at a hit.
   *
   * @param spot the width over which textures are averaged
   */
  void read(RayHit hit, Ray ray, SurfaceMaterial material, double spot, boolean ownColours) {
    hit.describe(material.isTextured, point);
    take(material);
    if (ownColours && point.hasTint) {
      tint(point.tint);
    }
    if (material.isTextured) {
      double slant = Math.max(0.05, Math.abs(point.geometric.dot(ray)));
      applyImages(material, spot * point.uvDensity / Math.sqrt(slant));
    }
    if (!hit.isFront()) {
      point.geometric.negate();
      point.normal.negate();
    }
  }

  /** Reads the face that a section lays open. It has the mean colour of the texture. */
  void readCut(SurfaceMaterial material, Vec3 normal) {
    point.geometric.set(normal.x(), normal.y(), normal.z());
    point.normal.set(point.geometric);
    take(material);
    if (material.colours != null) {
      material.colours.sample(0, 0, 1, texel);
      tint(texel);
    }
  }

  private void take(SurfaceMaterial material) {
    base.set(material.base);
    ambient.set(material.ambient);
    opacity = material.opacity;
  }

  private void tint(Texel by) {
    base.multiply(by.red, by.green, by.blue);
    ambient.multiply(by.red, by.green, by.blue);
  }

  private void applyImages(SurfaceMaterial material, double spot) {
    if (material.colours != null) {
      material.colours.sample(point.u, point.v, spot, texel);
      tint(texel);
      opacity *= texel.alpha;
    }
    if (material.normals != null) {
      material.normals.sample(point.u, point.v, spot, texel);
      double u = (2 * texel.red - 1) * material.material.bumpWeight();
      double v = (2 * texel.green - 1) * material.material.bumpWeight();
      double out = Math.max(0.05, 2 * texel.blue - 1);
      Direction n = point.normal;
      n.setUnit(
          out * n.x + u * point.alongU.x + v * point.alongV.x,
          out * n.y + u * point.alongU.y + v * point.alongV.y,
          out * n.z + u * point.alongU.z + v * point.alongV.z);
    }
  }

  /** Whether the sun could reach the point, so that a shadow ray is worth its cost. */
  boolean facesSun() {
    return point.normal.dot(daylight.sun) > 0 && point.geometric.dot(daylight.sun) > 0;
  }

  /** Adds a share of the surface's colour, unlit. */
  void addFlat(double weight, Rgb sum) {
    sum.add(base, weight);
  }

  /** Adds a share of the light that the surface sends back from the sky. */
  void addSky(double weight, Rgb sum) {
    daylight.sky(point.normal, light);
    sum.addProduct(ambient, light, weight);
  }

  /**
   * Adds the sun's light, the surface's own, and what it mirrors.
   *
   * @param weight the share of the pixel that the surface covers
   * @param shine the share that it mirrors over, which for glass is more
   */
  void addDirect(
      Ray ray, SurfaceMaterial material, double sunlit, double weight, double shine, Rgb sum) {
    Direction n = point.normal;
    Direction sun = daylight.sun;
    double cosine = n.dot(sun);
    double facing = -n.dot(ray);
    sum.add(material.emissive, weight);
    if (sunlit > 0) {
      sum.addProduct(base, Daylight.SUN, weight * sunlit * cosine);
      // The GGX distribution about the half vector, scaled to 1 at its peak.
      double half = (cosine + facing) * (cosine + facing) / (2.000001 - 2 * sun.dot(ray));
      double peak = material.roughness / (half * (material.roughness - 1) + 1);
      sum.addProduct(
          material.specular, Daylight.SUN, shine * sunlit * Math.min(1, 4 * cosine) * peak * peak);
    }
    if (material.gloss > 0.01) {
      // Schlick's Fresnel term, with a sky that is bright above the horizon.
      double grazing = 1 - Math.min(1, Math.abs(facing));
      double fresnel = 0.07 + 0.6 * grazing * grazing * grazing * grazing;
      double height = Math.max(0, Math.min(1, 0.6 + 1.5 * (ray.dy + 2 * facing * n.y)));
      sum.add(material.specular, shine * fresnel * (0.3 + height));
    }
  }
}
