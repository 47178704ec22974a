package org.psml.engine.render.texture;

/** A filtered value of a texture, overwritten for each use. Each part runs from 0 to 1. */
public final class Texel {
  public float red;
  public float green;
  public float blue;
  public float alpha;
}
