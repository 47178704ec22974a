package org.psml.engine.render;

import java.util.BitSet;

/**
 * The elements that are lit up, by their numbers in the order of {@link
 * org.psml.engine.model.Branch#elements()}. They are tinted and outlined where they are visible.
 */
public record Highlight(BitSet selected, BitSet hovered) {
  public static final Highlight NONE = new Highlight(new BitSet(), new BitSet());

  private static final int TINT = 0x2F8CFF;
  private static final int OUTLINE = 0x0F6BFF;

  /** Lights up a picture, given the element in each of its pixels. */
  void paint(int[] argb, int[] elements, int width) {
    paint(hovered, 50, argb, elements, width);
    paint(selected, 128, argb, elements, width);
  }

  private static void paint(BitSet lit, int strength, int[] argb, int[] elements, int width) {
    for (int i = 0; !lit.isEmpty() && i < elements.length; i++) {
      if (holds(lit, elements, i)) {
        int x = i % width;
        boolean inner =
            (x == 0 || holds(lit, elements, i - 1))
                && (x == width - 1 || holds(lit, elements, i + 1))
                && (i < width || holds(lit, elements, i - width))
                && (i >= elements.length - width || holds(lit, elements, i + width));
        argb[i] = inner ? mix(argb[i], TINT, strength) : mix(argb[i], OUTLINE, strength + 90);
      }
    }
  }

  private static boolean holds(BitSet lit, int[] elements, int pixel) {
    return elements[pixel] >= 0 && lit.get(elements[pixel]);
  }

  /** Lays a colour over a pixel, with a strength out of 256. */
  private static int mix(int pixel, int colour, int strength) {
    int redBlue = (pixel & 0xFF00FF) * (256 - strength) + (colour & 0xFF00FF) * strength;
    int green = (pixel & 0xFF00) * (256 - strength) + (colour & 0xFF00) * strength;
    return 0xFF000000 | ((redBlue >>> 8) & 0xFF00FF) | ((green >>> 8) & 0xFF00);
  }
}
