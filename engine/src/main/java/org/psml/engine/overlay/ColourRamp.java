package org.psml.engine.overlay;

import java.util.List;
import org.psml.engine.model.Colour;

/** The colours by which analyses show a quantity, from blue to red. */
public final class ColourRamp {
  /** As 0xRRGGBB, at even distances. */
  public static final List<Integer> STOPS = List.of(0x3B6FD4, 0xE9E4D0, 0xF0A030, 0xC62828);

  private ColourRamp() {}

  /** The colour at a share of the scale, from 0 to 1. */
  public static Colour colour(double share) {
    return Colour.ofPacked(packed(share));
  }

  /** The same as 0xRRGGBB. */
  public static int packed(double share) {
    double at = Math.max(0, Math.min(1, share)) * (STOPS.size() - 1);
    int below = Math.min(STOPS.size() - 2, (int) at);
    return Colour.mix(STOPS.get(below), STOPS.get(below + 1), (int) (256 * (at - below)))
        & 0xFFFFFF;
  }
}
