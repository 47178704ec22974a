package org.psml.engine.project;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.nio.file.attribute.FileTime;
import org.jspecify.annotations.Nullable;
import org.psml.engine.base.Storage;

/** What tells one version of a file from the next without reading it. */
record FileStamp(@Nullable FileTime modified, long size, @Nullable Object identity) {
  private static final FileStamp NONE = new FileStamp(null, -1, null);

  /** Files that are missing, and those that ship with the product, all have one stamp. */
  static FileStamp of(Path file) {
    if (Storage.isShipped(file)) {
      return NONE;
    }
    try {
      BasicFileAttributes facts = Files.readAttributes(file, BasicFileAttributes.class);
      return new FileStamp(facts.lastModifiedTime(), facts.size(), facts.fileKey());
    } catch (IOException missing) {
      return NONE;
    }
  }
}
