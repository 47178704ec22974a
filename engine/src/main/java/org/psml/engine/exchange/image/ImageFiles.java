package org.psml.engine.exchange.image;

import java.io.ByteArrayInputStream;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import org.psml.engine.base.Storage;

/** Tells whether a file is an image that can be shown. Its size is judged from its header. */
public final class ImageFiles {
  private static final int MOST_PIXELS_A_SIDE = 8192;

  private ImageFiles() {}

  /** Throws, with a reason for the user, if a file is no image that can be shown. */
  public static void check(Path file) throws IOException {
    if (!Storage.exists(file)) {
      throw new NoSuchFileException(file.toString());
    }
    if (!Storage.isShipped(file)) {
      check(() -> Storage.open(file));
    }
  }

  /** Like {@link #check(Path)}, for an image inside another file. */
  public static void check(byte[] content) throws IOException {
    check(() -> new ByteArrayInputStream(content));
  }

  private static void check(ImageDecoder.Opener opener) throws IOException {
    ImageIntegrity.Header header = header(opener);
    if (header == null || !header.portable()) {
      ImageDecoder.decode(opener);
    }
  }

  /** The header of a PNG or a JPEG that is whole and not too large; null for other formats. */
  static ImageIntegrity.@Nullable Header header(ImageDecoder.Opener opener) throws IOException {
    ImageIntegrity.Header header;
    InputStream stream = opener.open();
    try (stream) {
      header = ImageIntegrity.scan(stream);
    } catch (IOException fault) {
      throw damaged(fault);
    }
    if (header != null) {
      checkSize(header.width(), header.height());
    }
    return header;
  }

  static IOException damaged(Exception fault) {
    boolean cut = fault instanceof EOFException || fault.getMessage() == null;
    return new IOException(
        "the file is damaged (" + (cut ? "it is cut short" : fault.getMessage()) + ")", fault);
  }

  static boolean isTooLarge(long width, long height) {
    return (double) width * (double) height > MOST_PIXELS_A_SIDE * MOST_PIXELS_A_SIDE;
  }

  static void checkSize(long width, long height) throws IOException {
    if (isTooLarge(width, height)) {
      throw new IOException(
          "it has " + width + " x " + height + " pixels, and the limit is 8192 x 8192");
    }
    if (width == 0 || height == 0) {
      throw new IOException("it has no pixels");
    }
  }
}
