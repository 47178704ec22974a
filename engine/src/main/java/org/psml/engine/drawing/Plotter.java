package org.psml.engine.drawing;

import java.io.IOException;
import java.util.List;

/** Draws on paper. Lengths are millimetres from the top left corner, and colours are 0xRRGGBB. */
public interface Plotter {
  /** Separate lines, each as x and y of both ends. */
  void lines(List<double[]> lines, double width, int colour) throws IOException;

  /** Rings of x, y pairs, filled by parity and outlined. */
  void shape(List<double[]> rings, int fill, double width, int outline) throws IOException;

  /** Black text whose baseline's middle is at a point; if turned, it reads from the bottom up. */
  void text(String text, double x, double y, double size, boolean turned) throws IOException;

  /** The size that texts should have at least, where they have room. Paper needs none. */
  default double legibleSize() {
    return 0;
  }
}
