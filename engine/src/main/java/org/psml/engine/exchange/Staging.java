package org.psml.engine.exchange;

import java.io.BufferedOutputStream;
import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.psml.engine.base.Storage;

/** A set of files that replace their targets together, or not at all. */
public final class Staging implements AutoCloseable {
  private final Map<Path, Path> staged = new LinkedHashMap<>();
  private final List<Path> newFolders = new ArrayList<>();

  /** Gives the content of a file. */
  @FunctionalInterface
  public interface Content {
    void writeTo(OutputStream out) throws IOException;
  }

  /** Replaces one file; if that fails, the old one is whole, and the message is for the user. */
  public static void write(Path target, Content content) throws IOException {
    try (Staging staging = new Staging()) {
      staging.add(target, content);
      staging.commit();
    }
  }

  /** Writes a file that {@link #commit} will move to {@code target}. */
  public void add(Path target, Content content) throws IOException {
    try (OutputStream out = open(target)) {
      content.writeTo(out);
    } catch (IOException fault) {
      throw new IOException("cannot write " + target + ": " + Storage.reason(fault), fault);
    }
  }

  /** Opens a file that {@link #commit} will move to {@code target}. Makes missing folders. */
  OutputStream open(Path target) throws IOException {
    Path real = Files.exists(target) ? target.toRealPath() : target.toAbsolutePath().normalize();
    if (Files.exists(real) && !Files.isRegularFile(real)) {
      throw new FileSystemException(target.toString(), null, "it is not a plain file");
    }
    if (Files.exists(real) && !Files.isWritable(real)) {
      throw new AccessDeniedException(target.toString());
    }
    makeFolder(real.getParent());
    Path temporary =
        real.resolveSibling(
            "." + real.getFileName() + "." + ProcessHandle.current().pid() + ".tmp");
    OutputStream stream = Files.newOutputStream(temporary);
    staged.put(real, temporary);
    if (Files.exists(real)
        && real.getFileSystem().supportedFileAttributeViews().contains("posix")) {
      Files.setPosixFilePermissions(temporary, Files.getPosixFilePermissions(real));
    }
    return new BufferedOutputStream(stream, 1 << 16);
  }

  Writer openText(Path target) throws IOException {
    return new BufferedWriter(
        new OutputStreamWriter(open(target), StandardCharsets.UTF_8), 1 << 16);
  }

  private void makeFolder(@Nullable Path folder) throws IOException {
    if (folder != null && !Files.exists(folder)) {
      makeFolder(folder.getParent());
      newFolders.add(0, Files.createDirectory(folder));
    }
  }

  /** Puts every file in place, and returns where. Their streams must be closed. */
  public List<Path> commit() throws IOException {
    for (Map.Entry<Path, Path> file : staged.entrySet()) {
      Files.move(file.getValue(), file.getKey(), StandardCopyOption.ATOMIC_MOVE);
    }
    List<Path> written = List.copyOf(staged.keySet());
    staged.clear();
    newFolders.clear();
    return written;
  }

  /** Removes all that was not committed. */
  @Override
  public void close() throws IOException {
    for (Path temporary : staged.values()) {
      Files.deleteIfExists(temporary);
    }
    for (Path folder : newFolders) {
      Files.deleteIfExists(folder);
    }
  }
}
