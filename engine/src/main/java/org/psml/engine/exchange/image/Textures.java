package org.psml.engine.exchange.image;

import java.awt.image.BufferedImage;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import org.psml.engine.base.Storage;
import org.psml.engine.geometry.math.Vec3;
import org.psml.engine.geometry.mesh.PackedColour;
import org.psml.engine.model.Material;

/** The images of a material, decoded. Nothing is cached. Exceptions have messages for the user. */
public final class Textures {
  /** At weight 1, white stands this share of the image's width above black. */
  private static final double RELIEF = 0.02;

  private Textures() {}

  /** The texture with the alpha map merged in; null if the material has neither. */
  public static @Nullable Bitmap colours(Material material) throws IOException {
    Path texture = material.texture();
    Path alphaMap = material.alphaMap();
    Bitmap colours = texture == null ? null : ImageDecoder.toBitmap(decode(material, texture));
    if (alphaMap == null || (colours != null && alphaMap.equals(texture) && colours.hasAlpha())) {
      return colours;
    }
    return masked(
        colours == null ? new Bitmap(1, 1, new int[] {-1}) : colours,
        ImageDecoder.toBitmap(decode(material, alphaMap)));
  }

  private static Bitmap masked(Bitmap colours, Bitmap mask) {
    Bitmap finer = mask.argb().length > colours.argb().length ? mask : colours;
    boolean byAlpha = mask.hasAlpha();
    int[] argb = new int[finer.argb().length];
    for (int i = 0; i < argb.length; i++) {
      int opacity = mask.resampled(i, finer.width(), finer.height());
      int alpha = byAlpha ? opacity >>> 24 : Bitmap.lightness(opacity);
      argb[i] = alpha << 24 | (colours.resampled(i, finer.width(), finer.height()) & 0xFFFFFF);
    }
    return new Bitmap(finer.width(), finer.height(), argb);
  }

  /** The bump map at weight 1 as normals, with green pointing up; null if there is none. */
  public static @Nullable Bitmap normals(Material material) throws IOException {
    if (material.bumpMap() == null) {
      return null;
    }
    BufferedImage image = decode(material, material.bumpMap());
    Bitmap given = ImageDecoder.toBitmap(image);
    return isNormalMap(given)
        ? given
        : slopes(ImageDecoder.levels(image), given.width(), given.height());
  }

  /**
   * Exporters write either kind after {@code map_Bump}. In a normal map nearly all pixels are unit
   * vectors that point out of the surface, and on average straight out.
   */
  static boolean isNormalMap(Bitmap image) {
    int stride = (image.argb().length / 4099) | 1;
    int samples = 0;
    int units = 0;
    Vec3 sum = Vec3.ZERO;
    for (int i = 0; i < image.argb().length; i += stride) {
      // Baked maps are black where no face lies.
      if ((image.argb()[i] & 0xFFFFFF) != 0) {
        Vec3 normal =
            PackedColour.unpack(image.argb()[i]).times(2 / 255.0).minus(new Vec3(1, 1, 1));
        samples++;
        units += normal.z() > 0 && Math.abs(normal.length() - 1) < 0.3 ? 1 : 0;
        sum = sum.plus(normal);
      }
    }
    return units > 0.8 * samples && sum.unit().z() > 0.7;
  }

  private static Bitmap slopes(float[] levels, int width, int height) {
    int[] argb = new int[levels.length];
    for (int y = 0; y < height; y++) {
      int row = y * width;
      int above = Math.floorMod(y - 1, height) * width;
      int below = (y + 1) % height * width;
      for (int x = 0; x < width; x++) {
        double across = levels[row + Math.floorMod(x - 1, width)] - levels[row + (x + 1) % width];
        double up = levels[below + x] - levels[above + x];
        Vec3 normal = new Vec3(across * RELIEF * width / 2, up * RELIEF * height / 2, 1).unit();
        argb[row + x] = 0xFF000000 | PackedColour.pack(normal.plus(new Vec3(1, 1, 1)).times(127.5));
      }
    }
    return new Bitmap(width, height, argb);
  }

  static BufferedImage decode(Material material, Path image) throws IOException {
    byte[] content = bytes(material, image);
    try {
      return ImageDecoder.decode(() -> new ByteArrayInputStream(content));
    } catch (IOException fault) {
      throw unreadable(image, fault);
    }
  }

  static byte[] bytes(Material material, Path image) throws IOException {
    byte[] embedded = material.embedded().content(image);
    if (embedded != null) {
      return embedded;
    }
    try (InputStream stream = Storage.open(image)) {
      return stream.readAllBytes();
    } catch (IOException fault) {
      throw unreadable(image, fault);
    }
  }

  static IOException unreadable(Path image, IOException fault) {
    return new IOException(
        image.getFileName() + " cannot be read: " + Storage.reason(fault), fault);
  }
}
