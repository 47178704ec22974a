package org.psml.examples;

import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.SplittableRandom;
import java.util.function.DoubleBinaryOperator;
import javax.imageio.ImageIO;

/**
 * Draws the textures of the examples and the standard grammars from noise; each one tiles. From the
 * project's root, run {@code java
 * example-projects/src/test/java/org/psml/examples/TextureMaker.java}.
 */
public final class TextureMaker {
  private static final int SIZE = 256;
  private static final String STD = "../engine/src/main/resources/org/psml/std/textures/";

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
    draw(
        STD + "stone.png",
        (u, v) ->
            0.92 + 0.1 * clouds(u, v, 3, 4) + 0.07 * noise(u, v, 96, 96) - pits(u, v, 48) / 2);
    draw(
        "cathedral/textures/ashlar.png",
        (u, v) -> 0.93 + 0.08 * clouds(u, v, 2, 5) + 0.05 * noise(u, v, 64, 64));
    draw(STD + "wood.png", TextureMaker::grain);
    draw("bookcase/textures/wood.png", (u, v) -> grain(v, u));
    draw(
        "mayan-house/textures/limestone.png",
        (u, v) -> 0.9 + 0.18 * clouds(u, v, 3, 3) + 0.08 * noise(u, v, 64, 64) - pits(u, v, 40));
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
    Path file = Path.of("example-projects", name).normalize();
    Files.createDirectories(file.getParent());
    ImageIO.write(image, "png", file.toFile());
  }

  /** Wood, with its grain along v. */
  private static double grain(double u, double v) {
    double rings = Math.sin(2 * Math.PI * (14 * u + 1.6 * clouds(u, v, 4, 1)));
    return 0.88 + 0.05 * rings + 0.14 * noise(u, v, 128, 4);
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
