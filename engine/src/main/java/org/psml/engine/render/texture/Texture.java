package org.psml.engine.render.texture;

import java.util.Arrays;

/** A repeating image with its mipmaps, read with trilinear filtering. As in OBJ, v runs upward. */
public final class Texture {
  private final int width;
  private final int height;
  private final boolean isColour;
  private final boolean hasAlpha;
  private final int[][] levels;

  /**
   * A texture of ARGB pixels, top row first.
   *
   * @param isColour whether the pixels are sRGB colours, to be read as linear ones, and not data
   */
  public Texture(int[] pixels, int width, boolean isColour) {
    this.width = width;
    this.height = pixels.length / width;
    this.isColour = isColour;
    hasAlpha = Arrays.stream(pixels).anyMatch(pixel -> pixel >>> 24 != 255);
    levels = new int[32 - Integer.numberOfLeadingZeros(Math.max(width, height))][];
    levels[0] = pixels;
    Texel texel = new Texel();
    for (int level = 1; level < levels.length; level++) {
      int across = Math.max(1, width >> level);
      int down = Math.max(1, height >> level);
      levels[level] = new int[across * down];
      for (int i = 0; i < across * down; i++) {
        int row = i / across;
        clear(texel);
        addBilinear(level - 1, (i % across + 0.5) / across, (row + 0.5) / down, 1, texel);
        finish(texel);
        levels[level][i] =
            (Math.round(texel.alpha * 255) << 24)
                | (encode(texel.red) << 16)
                | (encode(texel.green) << 8)
                | encode(texel.blue);
      }
    }
  }

  /** Whether any pixel is less than opaque. */
  public boolean hasAlpha() {
    return hasAlpha;
  }

  public int width() {
    return width;
  }

  public int height() {
    return height;
  }

  /** The full-size image as ARGB, top row first. The array must not be changed. */
  public int[] pixels() {
    return levels[0];
  }

  int pixelCount() {
    return width * height;
  }

  /** Reads the mean over a spot whose width is a share of the image's. */
  public void sample(double u, double v, double spot, Texel texel) {
    double x = u - Math.floor(u);
    double y = Math.ceil(v) - v;
    double pixels = spot * Math.max(width, height);
    int level = Math.getExponent(pixels);
    clear(texel);
    if (level < 0 || level >= levels.length - 1) {
      addBilinear(level < 0 ? 0 : levels.length - 1, x, y, 1, texel);
    } else {
      float coarse = (float) (pixels / (1 << level) - 1);
      addBilinear(level, x, y, 1 - coarse, texel);
      addBilinear(level + 1, x, y, coarse, texel);
    }
    finish(texel);
  }

  private void addBilinear(int level, double x, double y, float weight, Texel texel) {
    int across = Math.max(1, width >> level);
    int down = Math.max(1, height >> level);
    double column = x * across + 0.5;
    double row = y * down + 0.5;
    int right = (int) column;
    int lower = (int) row;
    float toRight = (float) (column - right);
    float toLower = (float) (row - lower);
    int left = right == 0 ? across - 1 : right - 1;
    int upper = lower == 0 ? down - 1 : lower - 1;
    right = right == across ? 0 : right;
    lower = lower == down ? 0 : lower;
    int[] pixels = levels[level];
    add(pixels[upper * across + left], weight * (1 - toRight) * (1 - toLower), texel);
    add(pixels[upper * across + right], weight * toRight * (1 - toLower), texel);
    add(pixels[lower * across + left], weight * (1 - toRight) * toLower, texel);
    add(pixels[lower * across + right], weight * toRight * toLower, texel);
  }

  /** Colours are weighted by their alpha, or those of invisible pixels would tint the rest. */
  private void add(int pixel, float weight, Texel texel) {
    float share = hasAlpha ? weight * ((pixel >>> 24) + 1e-3f) / 255.001f : weight;
    texel.red += share * decode(pixel >> 16);
    texel.green += share * decode(pixel >> 8);
    texel.blue += share * decode(pixel);
    texel.alpha += share;
  }

  private void finish(Texel texel) {
    if (hasAlpha) {
      texel.red /= texel.alpha;
      texel.green /= texel.alpha;
      texel.blue /= texel.alpha;
    } else {
      texel.alpha = 1;
    }
  }

  private float decode(int level) {
    return isColour ? Srgb.linearOfByte(level) : (level & 255) * (1 / 255f);
  }

  private int encode(float value) {
    return isColour ? Srgb.byteOf(value) : Math.min(255, Math.round(value * 255));
  }

  private static void clear(Texel texel) {
    texel.red = 0;
    texel.green = 0;
    texel.blue = 0;
    texel.alpha = 0;
  }
}
