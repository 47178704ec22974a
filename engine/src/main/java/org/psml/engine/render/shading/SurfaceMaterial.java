package org.psml.engine.render.shading;

import org.jspecify.annotations.Nullable;
import org.psml.engine.model.Material;
import org.psml.engine.render.texture.Texture;
import org.psml.engine.render.texture.TextureCache;

/** A material in the terms of shading: linear colours, decoded images and a roughness. */
final class SurfaceMaterial {
  final Material material;
  final Rgb base;
  final Rgb ambient;
  final Rgb emissive;
  final Rgb specular;
  final double opacity;

  /** The square of the GGX width. */
  final double roughness;

  /** From 0 to 1: how much of the sky it mirrors. */
  final double gloss;

  final @Nullable Texture colours;
  final @Nullable Texture normals;
  final boolean isTextured;

  /** Whether its texture has holes. */
  final boolean isMasked;

  final int serial;

  SurfaceMaterial(Material material, TextureCache textures, int serial) {
    this.material = material;
    this.serial = serial;
    base = new Rgb(material.baseColour());
    ambient = material.ambient() == null ? base : new Rgb(material.ambientColour());
    emissive = new Rgb(material.emissive());
    specular = new Rgb(material.specular());
    opacity = 1 - material.transparency();
    // The width whose highlight is that of the Phong exponent (Walter and others, 2007).
    roughness = Math.max(0.002, 2 / (material.shininess() + 2));
    gloss = specular.sum() / 3;
    colours = textures.colours(material);
    normals = material.bumpWeight() == 0 ? null : textures.normals(material);
    isTextured = colours != null || normals != null;
    isMasked = colours != null && colours.hasAlpha();
  }
}
