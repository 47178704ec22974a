package org.psml.engine.exchange.image;

import java.awt.image.BufferedImage;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import javax.imageio.ImageIO;
import javax.imageio.stream.ImageOutputStream;
import javax.imageio.stream.MemoryCacheImageInputStream;
import javax.imageio.stream.MemoryCacheImageOutputStream;
import org.psml.engine.base.Storage;
import org.psml.engine.geometry.math.Vec3;

/** Image files in the forms that glTF takes. */
public final class TextureEncoder {
  /** At weight 1, white stands this share of the image's width above black. */
  private static final double RELIEF = 0.02;

  private TextureEncoder() {}

  public static boolean isJpeg(byte[] content) {
    return content.length > 0 && content[0] == (byte) 0xFF;
  }

  /** A file's own bytes if it is a PNG or a JPEG, and else its picture as a PNG. */
  public static byte[] pngOrJpeg(Path file) throws IOException {
    byte[] content = bytes(file);
    boolean isPng = content.length > 0 && content[0] == (byte) 0x89;
    return isPng || isJpeg(content) ? content : png(decode(content, file));
  }

  /** The normals of a height map, as a PNG with green pointing up. */
  public static byte[] normalMap(Path file) throws IOException {
    BufferedImage heights = decode(bytes(file), file);
    int width = heights.getWidth();
    int height = heights.getHeight();
    BufferedImage normals = new BufferedImage(width, height, BufferedImage.TYPE_INT_RGB);
    for (int y = 0; y < height; y++) {
      for (int x = 0; x < width; x++) {
        double left = (level(heights, x - 1, y) - level(heights, x + 1, y)) * RELIEF * width / 2;
        double below = (level(heights, x, y + 1) - level(heights, x, y - 1)) * RELIEF * height / 2;
        Vec3 normal = new Vec3(left, below, 1).unit();
        normals.setRGB(
            x, y, channel(normal.x()) << 16 | channel(normal.y()) << 8 | channel(normal.z()));
      }
    }
    return png(normals);
  }

  private static double level(BufferedImage image, int x, int y) {
    int rgb = image.getRGB(Math.floorMod(x, image.getWidth()), Math.floorMod(y, image.getHeight()));
    return (((rgb >> 16) & 255) + ((rgb >> 8) & 255) + (rgb & 255)) / (3 * 255.0);
  }

  private static int channel(double part) {
    return (int) Math.round(127.5 * (part + 1));
  }

  public static byte[] bytes(Path file) throws IOException {
    try (InputStream stream = Storage.open(file)) {
      return stream.readAllBytes();
    } catch (IOException fault) {
      throw new IOException(
          file.getFileName() + " cannot be read: " + Storage.reason(fault), fault);
    }
  }

  private static BufferedImage decode(byte[] content, Path file) throws IOException {
    try {
      BufferedImage image =
          ImageIO.read(new MemoryCacheImageInputStream(new ByteArrayInputStream(content)));
      if (image == null) {
        throw new IOException("it is no image");
      }
      return image;
    } catch (IOException | RuntimeException fault) {
      throw new IOException(file.getFileName() + " is damaged: " + fault.getMessage(), fault);
    }
  }

  private static byte[] png(BufferedImage image) throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (ImageOutputStream stream = new MemoryCacheImageOutputStream(bytes)) {
      ImageIO.write(image, "png", stream);
    }
    return bytes.toByteArray();
  }
}
