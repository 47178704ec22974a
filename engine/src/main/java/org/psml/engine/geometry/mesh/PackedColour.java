package org.psml.engine.geometry.mesh;

import org.psml.engine.geometry.math.Vec3;

/** Vertex colours, as 0xRRGGBB in sRGB, and as vectors whose parts run from 0 to 255. */
public final class PackedColour {
  public static final int WHITE = 0xFFFFFF;

  private PackedColour() {}

  public static int pack(Vec3 colour) {
    return level(colour.x()) << 16 | level(colour.y()) << 8 | level(colour.z());
  }

  public static Vec3 unpack(int colour) {
    return new Vec3((colour >> 16) & 255, (colour >> 8) & 255, colour & 255);
  }

  private static int level(double part) {
    return (int) Math.max(0, Math.min(255, Math.round(part)));
  }
}
