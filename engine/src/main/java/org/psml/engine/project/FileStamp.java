package org.psml.engine.project;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.Map;
import java.util.Objects;
import java.util.zip.CRC32;
import org.psml.engine.base.Storage;

/**
 * What tells one version of a file from the next, mostly without reading it.
 *
 * <p>File systems keep time in ticks of up to two seconds, and two saves of equal length within one
 * tick look alike. So the stamp of a file that has only just changed also has a sum of its bytes.
 */
final class FileStamp {
  private static final long TICK_MILLIS = 2000;
  private static final int MOST_BYTES_SUMMED = 1 << 20;
  private static final long NO_CHECKSUM = -1;

  /** Where there is one, the time of the last change of any kind, which no program can set back. */
  private static final String ATTRIBUTES =
      FileSystems.getDefault().supportedFileAttributeViews().contains("unix")
          ? "unix:size,lastModifiedTime,fileKey,isRegularFile,ctime"
          : "size,lastModifiedTime,fileKey,isRegularFile";

  private final Path file;
  private final Map<String, Object> attributes;
  private final long checksum;

  /** Files that are missing, and those that ship with the product, have no facts. */
  FileStamp(Path file) {
    this.file = file;
    this.attributes = attributesOf(file);
    this.checksum = isFresh() ? checksum() : NO_CHECKSUM;
  }

  /** Whether the file is still as it was. */
  boolean isCurrent() {
    return attributes.equals(attributesOf(file))
        && (checksum == NO_CHECKSUM || checksum == checksum());
  }

  private static Map<String, Object> attributesOf(Path file) {
    try {
      return Storage.isShipped(file) ? Map.of() : Files.readAttributes(file, ATTRIBUTES);
    } catch (IOException missing) {
      return Map.of();
    }
  }

  private boolean isFresh() {
    return attributes.get("lastModifiedTime") instanceof FileTime modified
        && Math.abs(System.currentTimeMillis() - modified.toMillis()) <= TICK_MILLIS;
  }

  private long checksum() {
    if (!(attributes.get("size") instanceof Long size)
        || !Objects.equals(attributes.get("isRegularFile"), true)) {
      return NO_CHECKSUM;
    }
    try (InputStream stream = Files.newInputStream(file)) {
      CRC32 bytes = new CRC32();
      bytes.update(stream.readNBytes((int) Math.min(size, MOST_BYTES_SUMMED)));
      return bytes.getValue();
    } catch (IOException unreadable) {
      return NO_CHECKSUM;
    }
  }
}
