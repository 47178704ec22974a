package org.psml.engine.exchange.image;

import java.awt.color.ColorSpace;
import java.awt.image.BufferedImage;
import java.awt.image.DataBuffer;
import java.awt.image.Raster;
import java.io.IOException;
import java.io.InputStream;
import java.util.Arrays;
import java.util.Iterator;
import java.util.Locale;
import java.util.Set;
import javax.imageio.ImageIO;
import javax.imageio.ImageReader;
import javax.imageio.stream.ImageInputStream;
import javax.imageio.stream.MemoryCacheImageInputStream;

/**
 * Decodes images through ImageIO, to which TwelveMonkeys adds TGA, TIFF and the rarer BMP and JPEG.
 */
final class ImageDecoder {
  /** Gives the content of an image, as often as it is asked. */
  @FunctionalInterface
  interface Opener {
    InputStream open() throws IOException;
  }

  private static final Set<String> FORMATS =
      Set.of("png", "jpeg", "gif", "bmp", "tga", "tiff", "tif", "bigtiff");

  private ImageDecoder() {}

  static BufferedImage decode(Opener opener) throws IOException {
    try (InputStream bytes = opener.open();
        ImageInputStream stream = new MemoryCacheImageInputStream(bytes)) {
      ImageReader reader = readerFor(stream);
      try {
        reader.setInput(stream);
        ImageFiles.checkSize(guarded(() -> reader.getWidth(0)), guarded(() -> reader.getHeight(0)));
        return guarded(() -> reader.read(0));
      } finally {
        reader.dispose();
      }
    }
  }

  private static ImageReader readerFor(ImageInputStream stream) throws IOException {
    for (Iterator<ImageReader> readers = ImageIO.getImageReaders(stream); readers.hasNext(); ) {
      ImageReader reader = readers.next();
      if (FORMATS.contains(reader.getFormatName().toLowerCase(Locale.ROOT))) {
        return reader;
      }
    }
    throw new IOException("it is not a PNG, JPEG, GIF, BMP, TGA or TIFF image");
  }

  private interface Read<T> {
    T get() throws IOException;
  }

  /** Decoders answer a damaged file with unchecked exceptions of any kind. */
  private static <T> T guarded(Read<T> read) throws IOException {
    try {
      return read.get();
    } catch (IOException | RuntimeException fault) {
      throw ImageFiles.damaged(fault);
    }
  }

  static Bitmap toBitmap(BufferedImage image) {
    int width = image.getWidth();
    int[] argb = new int[width * image.getHeight()];
    if (!isGrey(image)) {
      image.getRGB(0, 0, width, image.getHeight(), argb, 0, width);
    } else {
      float[] greys = band(image, 0);
      float[] alphas = image.getColorModel().hasAlpha() ? band(image, 1) : null;
      for (int i = 0; i < argb.length; i++) {
        int alpha = alphas == null ? 255 : Math.round(255 * alphas[i]);
        argb[i] = alpha << 24 | Math.round(255 * greys[i]) * 0x010101;
      }
    }
    Bitmap bitmap = new Bitmap(width, image.getHeight(), argb);
    // Programs write 32-bit BMP and TGA with a fourth byte of 0 that they do not mean as alpha.
    if (Arrays.stream(argb).allMatch(pixel -> pixel >>> 24 == 0)
        && Arrays.stream(argb).anyMatch(pixel -> pixel != 0)) {
      Arrays.setAll(argb, i -> argb[i] | 0xFF000000);
    }
    return bitmap;
  }

  /** The lightness of each pixel from 0 to 1, with all 16 bits of a grey image that has them. */
  static float[] levels(BufferedImage image) {
    if (isGrey(image)) {
      return band(image, 0);
    }
    int[] argb = toBitmap(image).argb();
    float[] levels = new float[argb.length];
    for (int i = 0; i < argb.length; i++) {
      levels[i] = Bitmap.lightness(argb[i]) / 255f;
    }
    return levels;
  }

  /** Java takes grey samples for linear light, and getRGB would put a gamma curve on them. */
  private static boolean isGrey(BufferedImage image) {
    return image.getColorModel().getColorSpace().getType() == ColorSpace.TYPE_GRAY;
  }

  private static float[] band(BufferedImage image, int band) {
    Raster raster = image.getRaster();
    float[] samples =
        raster.getSamples(0, 0, raster.getWidth(), raster.getHeight(), band, (float[]) null);
    int bits = image.getColorModel().getComponentSize(band);
    boolean fractions = raster.getTransferType() == DataBuffer.TYPE_FLOAT;
    float most = fractions ? 1 : (float) (Math.pow(2, bits) - 1);
    for (int i = 0; i < samples.length; i++) {
      samples[i] = Math.max(0, Math.min(1, samples[i] / most));
    }
    return samples;
  }
}
