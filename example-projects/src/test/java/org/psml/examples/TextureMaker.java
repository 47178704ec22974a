package org.psml.examples;

import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.SplittableRandom;
import java.util.function.DoubleBinaryOperator;
import javax.imageio.ImageIO;

/**
 * Draws the examples' textures from noise; each one tiles. From the project's root, run {@code java
 * example-projects/src/test/java/org/psml/examples/TextureMaker.java}.
 */
public final class TextureMaker {
  private static final int SIZE = 256;

  private TextureMaker() {}

  public static void main(String[] args) throws IOException {
    draw(
        "brickwork/textures/clay.png",
        (u, v) -> 0.84 + 0.2 * clouds(u, v, 4, 4) + 0.1 * noise(u, v, 128, 128) - pits(u, v, 64));
    draw(
        "brickwork/textures/sandstone.png",
        (u, v) -> 0.88 + 0.13 * clouds(u, v, 2, 16) + 0.07 * noise(u, v, 128, 128));
    draw(
        "brickwork/textures/granite.png",
        (u, v) -> 0.8 + 0.14 * clouds(u, v, 3, 3) + 0.26 * noise(u, v, 96, 96) - pits(u, v, 80));
  }

  /** Writes a grey image, for a colour to tint. */
  private static void draw(String name, DoubleBinaryOperator level) throws IOException {
    BufferedImage image = new BufferedImage(SIZE, SIZE, BufferedImage.TYPE_BYTE_GRAY);
    for (int y = 0; y < SIZE; y++) {
      for (int x = 0; x < SIZE; x++) {
        double value = level.applyAsDouble((double) x / SIZE, (double) y / SIZE);
        image.getRaster().setSample(x, y, 0, (int) (255 * Math.max(0, Math.min(1, value))));
      }
    }
    Path file = Path.of("example-projects", name);
    Files.createDirectories(file.getParent());
    ImageIO.write(image, "png", file.toFile());
  }

  private static double pits(double u, double v, int cells) {
    return 2 * Math.max(0, noise(v, u, cells, cells) - 0.36);
  }

  private static double clouds(double u, double v, int across, int up) {
    double sum = 0;
    for (int octave = 0; octave < 4; octave++) {
      sum += noise(u, v, across << octave, up << octave) * Math.pow(0.6, octave);
    }
    return sum;
  }

  /** Smooth noise from -0.5 to 0.5, on a grid that wraps round. */
  private static double noise(double u, double v, int across, int up) {
    int x = (int) (u * across);
    int y = (int) (v * up);
    double low = blend(corner(x, y, across, up), corner(x + 1, y, across, up), u * across - x);
    double high =
        blend(corner(x, y + 1, across, up), corner(x + 1, y + 1, across, up), u * across - x);
    return blend(low, high, v * up - y);
  }

  private static double corner(int x, int y, int across, int up) {
    return new SplittableRandom((x % across) + 1000L * (y % up) + 1_000_000L * across).nextDouble()
        - 0.5;
  }

  private static double blend(double from, double to, double t) {
    return from + (to - from) * t * t * (3 - 2 * t);
  }
}
