package org.psml.engine.project;

import java.io.BufferedInputStream;
import java.io.DataInputStream;
import java.io.EOFException;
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

/** Tells whether a file is an image that can be shown. Its size is judged from its header. */
final class ImageFileCheck {
  private static final long MOST_PIXELS = 8192L * 8192;
  private static final Set<String> FORMATS = Set.of("png", "jpeg", "gif", "bmp");

  private ImageFileCheck() {}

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
      try {
        checkSize(reader);
        checkWhole(file, reader);
      } finally {
        reader.dispose();
      }
    }
  }

  private static void checkWhole(Path file, ImageReader reader) throws IOException {
    try (DataInputStream in = new DataInputStream(new BufferedInputStream(Storage.open(file)))) {
      switch (reader.getFormatName().toLowerCase(Locale.ROOT)) {
        case "png" -> ImageIntegrity.checkPng(in);
        case "jpeg" -> ImageIntegrity.checkJpeg(in);
        default -> reader.read(0);
      }
    } catch (IOException | RuntimeException fault) {
      throw damaged(fault);
    }
  }

  private static IOException damaged(Exception fault) {
    String why = fault instanceof EOFException ? "it is cut short" : fault.getMessage();
    return new IOException("the file is damaged (" + why + ")", fault);
  }

  private static void checkSize(ImageReader reader) throws IOException {
    long width;
    long height;
    try {
      width = reader.getWidth(0);
      height = reader.getHeight(0);
    } catch (IOException | RuntimeException fault) {
      throw damaged(fault);
    }
    if (width * height > MOST_PIXELS) {
      throw new IOException(
          "it has " + width + " x " + height + " pixels, and the limit is 8192 x 8192");
    }
  }
}
