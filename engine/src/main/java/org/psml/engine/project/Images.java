package org.psml.engine.project;

import java.io.IOException;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.Iterator;
import java.util.Locale;
import java.util.Set;
import javax.imageio.ImageIO;
import javax.imageio.ImageReader;
import javax.imageio.stream.FileImageInputStream;
import javax.imageio.stream.ImageInputStream;
import org.psml.engine.base.Storage;

/** Tells from its header whether a file is an image that can be shown. */
final class Images {
  private static final long MOST_PIXELS = 8192L * 8192;
  private static final Set<String> FORMATS = Set.of("png", "jpeg", "gif", "bmp");

  private Images() {}

  static void check(Path file) throws IOException {
    if (!Storage.exists(file)) {
      throw new NoSuchFileException(file.toString());
    }
    if (Storage.isShipped(file)) {
      return;
    }
    try (ImageInputStream stream = new FileImageInputStream(file.toFile())) {
      Iterator<ImageReader> readers = ImageIO.getImageReaders(stream);
      ImageReader reader = readers.hasNext() ? readers.next() : null;
      if (reader == null || !FORMATS.contains(reader.getFormatName().toLowerCase(Locale.ROOT))) {
        throw new IOException("it is not a PNG, JPEG, GIF or BMP image");
      }
      reader.setInput(stream);
      checkSize(reader);
    }
  }

  private static void checkSize(ImageReader reader) throws IOException {
    long width;
    long height;
    try {
      width = reader.getWidth(0);
      height = reader.getHeight(0);
    } catch (IOException | RuntimeException fault) {
      throw new IOException("the file is damaged (" + fault.getMessage() + ")", fault);
    } finally {
      reader.dispose();
    }
    if (width * height > MOST_PIXELS) {
      throw new IOException(
          "it has " + width + " x " + height + " pixels, and the limit is 8192 x 8192");
    }
  }
}
