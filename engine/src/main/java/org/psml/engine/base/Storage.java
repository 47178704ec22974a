package org.psml.engine.base;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.text.Normalizer;
import java.util.Locale;
import java.util.stream.Stream;

/**
 * Reads the files of a model. A user's file has an absolute path. A relative path, which starts
 * with {@link #STANDARD}, names a file that ships inside the product.
 */
public final class Storage {
  /** The folder of the standard grammars. */
  public static final Path STANDARD = Path.of("std");

  private Storage() {}

  public static boolean isShipped(Path file) {
    return !file.isAbsolute();
  }

  /**
   * The file that a name in another file means. Backslashes part folders, as slashes do. A name
   * that can be no file's, or that is a network share's, gives a path at which there is none.
   */
  public static Path beside(Path namer, String name) {
    try {
      String plain = name.replace('\\', '/');
      plain = plain.startsWith("//") ? plain.replaceFirst("/+", "/") : plain;
      return asStored(namer.resolveSibling(plain).normalize());
    } catch (InvalidPathException impossible) {
      return namer.resolve("nowhere");
    }
  }

  /**
   * A path with its accents composed or taken apart, as the disk has them. macOS takes them apart,
   * and they stay so in a copy on a system that tells the two forms from each other.
   */
  public static Path asStored(Path file) {
    Path folder = file.getParent();
    if (folder == null
        || isShipped(file)
        || file.toString().chars().allMatch(c -> c < 128)
        || Files.exists(file)) {
      return file;
    }
    Path stored = asStored(folder);
    String name = String.valueOf(file.getFileName());
    return Stream.of(Normalizer.Form.NFC, Normalizer.Form.NFD)
        .map(form -> Normalizer.normalize(name, form))
        .flatMap(form -> within(stored, form))
        .filter(Files::exists)
        .findFirst()
        .orElse(stored.resolve(file.getFileName()));
  }

  private static Stream<Path> within(Path folder, String name) {
    try {
      return Stream.of(folder.resolve(name));
    } catch (InvalidPathException beyondTheLocale) {
      return Stream.of();
    }
  }

  public static InputStream open(Path file) throws IOException {
    if (!isShipped(file)) {
      return Files.newInputStream(file);
    }
    InputStream stream =
        file.startsWith(STANDARD) ? Storage.class.getResourceAsStream(resource(file)) : null;
    if (stream == null) {
      throw new NoSuchFileException(file.toString());
    }
    return stream;
  }

  /** Whether there is a plain file at a path. */
  public static boolean exists(Path file) {
    return isShipped(file)
        ? file.startsWith(STANDARD) && Storage.class.getResource(resource(file)) != null
        : Files.isRegularFile(file);
  }

  /** Whether a file's name ends so, in any letter case. */
  public static boolean hasEnding(Path file, String ending) {
    return String.valueOf(file.getFileName()).toLowerCase(Locale.ROOT).endsWith(ending);
  }

  /** Why a file could not be read or written, in plain words. */
  public static String reason(IOException fault) {
    if (fault instanceof NoSuchFileException) {
      return "there is no such file or folder";
    }
    if (fault instanceof AccessDeniedException) {
      return "permission denied";
    }
    String reason =
        fault instanceof FileSystemException system ? system.getReason() : fault.getMessage();
    return reason == null ? "the system refused" : reason;
  }

  private static String resource(Path file) {
    return "/org/psml/" + file.toString().replace('\\', '/');
  }

  /** A file's name without its ending. */
  public static String stem(Path file) {
    return String.valueOf(file.getFileName()).replaceFirst("\\.[^.]*$", "");
  }
}
