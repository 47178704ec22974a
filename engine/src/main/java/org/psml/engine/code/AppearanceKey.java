package org.psml.engine.code;

import java.util.Locale;

/** The keys of {@code appearance}. */
public enum AppearanceKey {
  COLOR,
  MATERIAL,
  AMBIENT,
  EMISSIVE,
  DIFFUSE,
  SPECULAR,
  SHININESS,
  BUMP,
  BUMPMAP,
  BUMPWEIGHT,
  TEXTURE,
  TINT,
  TRANSPARENCY;

  public String word() {
    return name().toLowerCase(Locale.ROOT);
  }
}
