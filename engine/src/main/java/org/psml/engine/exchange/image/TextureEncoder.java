package org.psml.engine.exchange.image;

import java.awt.image.BufferedImage;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import javax.imageio.ImageIO;
import javax.imageio.stream.ImageOutputStream;
import javax.imageio.stream.MemoryCacheImageOutputStream;
import org.jspecify.annotations.Nullable;
import org.psml.engine.model.Material;

/** The images of a material as files, in the forms that other programs take. */
public final class TextureEncoder {
  /** What an image's alpha channel does. */
  public enum Alpha {
    NONE,
    CUT_OUT,
    BLENDED
  }

  /** The bytes of a PNG or a JPEG. */
  @SuppressWarnings("ArrayRecordComponent") // bulk data, never compared
  public record Encoded(byte[] content, boolean isJpeg, Alpha alpha) {}

  private TextureEncoder() {}

  /**
   * The texture with the alpha map merged in; null if the material has neither. A PNG or JPEG that
   * any program can read keeps its bytes.
   */
  public static @Nullable Encoded colours(Material material) throws IOException {
    Path texture = material.texture();
    if (texture != null && material.alphaMap() == null) {
      byte[] content = Textures.bytes(material, texture);
      ImageIntegrity.Header header = ImageFiles.header(() -> new ByteArrayInputStream(content));
      if (header != null && header.portable()) {
        return new Encoded(
            content,
            header.isJpeg(),
            header.mayHaveAlpha() ? alphaOf(Textures.colours(material)) : Alpha.NONE);
      }
    }
    return png(Textures.colours(material));
  }

  /** The bump map as normals, with green pointing up; null if there is none. */
  public static @Nullable Encoded normals(Material material) throws IOException {
    return png(Textures.normals(material));
  }

  /**
   * The opacity; null if the material's images have none. It is both the grey level and the alpha
   * channel, since readers of MTL files disagree on which of them {@code map_d} means.
   */
  public static @Nullable Encoded opacity(Material material) throws IOException {
    Bitmap colours = Textures.colours(material);
    if (colours == null || !colours.hasAlpha()) {
      return null;
    }
    int[] levels =
        Arrays.stream(colours.argb()).map(pixel -> (pixel >>> 24) * 0x01010101).toArray();
    return png(new Bitmap(colours.width(), colours.height(), levels));
  }

  /** One of a material's images, as it is stored. */
  public static byte[] bytes(Material material, Path image) throws IOException {
    return Textures.bytes(material, image);
  }

  private static Alpha alphaOf(@Nullable Bitmap image) {
    return image == null || !image.hasAlpha()
        ? Alpha.NONE
        : image.isCutOut() ? Alpha.CUT_OUT : Alpha.BLENDED;
  }

  private static @Nullable Encoded png(@Nullable Bitmap bitmap) throws IOException {
    if (bitmap == null) {
      return null;
    }
    Alpha alpha = alphaOf(bitmap);
    BufferedImage image =
        new BufferedImage(
            bitmap.width(),
            bitmap.height(),
            alpha == Alpha.NONE ? BufferedImage.TYPE_INT_RGB : BufferedImage.TYPE_INT_ARGB);
    image.setRGB(0, 0, bitmap.width(), bitmap.height(), bitmap.argb(), 0, bitmap.width());
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (ImageOutputStream stream = new MemoryCacheImageOutputStream(bytes)) {
      ImageIO.write(image, "png", stream);
    }
    return new Encoded(bytes.toByteArray(), false, alpha);
  }
}
