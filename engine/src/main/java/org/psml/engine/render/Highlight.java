package org.psml.engine.render;

import java.util.BitSet;
import org.psml.engine.model.Colour;

/**
 * The elements that are lit up, by their numbers in the order of {@link
 * org.psml.engine.model.Branch#elements()}. They are tinted and outlined where they are visible.
 */
public record Highlight(BitSet elements) {
  public static final Highlight NONE = new Highlight(new BitSet());

  private static final int TINT = 0x2F8CFF;
  private static final int OUTLINE = 0x0F6BFF;

  /** Lights up a picture, given the number of the element in each of its pixels. */
  void paint(int[] argb, int[] numbers, int width) {
    for (int i = 0; !elements.isEmpty() && i < numbers.length; i++) {
      if (holds(numbers[i])) {
        int x = i % width;
        boolean inner =
            (x == 0 || holds(numbers[i - 1]))
                && (x == width - 1 || holds(numbers[i + 1]))
                && (i < width || holds(numbers[i - width]))
                && (i >= numbers.length - width || holds(numbers[i + width]));
        argb[i] = inner ? Colour.mix(argb[i], TINT, 176) : Colour.mix(argb[i], OUTLINE, 218);
      }
    }
  }

  private boolean holds(int number) {
    return number >= 0 && elements.get(number);
  }
}
