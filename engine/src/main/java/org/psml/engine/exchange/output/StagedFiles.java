package org.psml.engine.exchange.output;

import java.io.BufferedOutputStream;
import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.channels.FileChannel;
import java.nio.charset.StandardCharsets;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.atomic.AtomicLong;
import org.jspecify.annotations.Nullable;
import org.psml.engine.base.Storage;

/** A set of files that replace their targets together, or not at all. */
public final class StagedFiles implements AutoCloseable {
  private static final AtomicLong SERIAL = new AtomicLong();

  private final Set<Path> sources;
  private final Map<Path, Path> staged = new LinkedHashMap<>();
  private final List<Path> backups = new ArrayList<>();
  private final List<Path> newFolders = new ArrayList<>();

  public StagedFiles() {
    this(Set.of());
  }

  /** A staging that refuses to replace the files that a model reads. */
  public StagedFiles(Set<Path> sources) {
    this.sources = sources;
  }

  /** Gives the content of a file. */
  @FunctionalInterface
  public interface Content {
    void writeTo(OutputStream out) throws IOException;
  }

  /** Replaces one file; if that fails, the old one is whole, and the message is for the user. */
  public static void write(Path target, Content content) throws IOException {
    try (StagedFiles files = new StagedFiles()) {
      files.add(target, content);
      files.commit();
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
  public OutputStream open(Path target) throws IOException {
    Path real = Files.exists(target) ? target.toRealPath() : target.toAbsolutePath().normalize();
    if (Files.exists(real) && !Files.isRegularFile(real)) {
      throw new FileSystemException(target.toString(), null, "it is not a plain file");
    }
    if (Files.exists(real) && !Files.isWritable(real)) {
      throw new AccessDeniedException(target.toString());
    }
    if (Files.exists(real) && isSource(real)) {
      throw new FileSystemException(
          target.toString(),
          null,
          "that would replace " + real.getFileName() + ", which the model reads");
    }
    makeFolder(real.getParent());
    Path temporary = staged.computeIfAbsent(real, StagedFiles::temporaryFor);
    OutputStream stream = Files.newOutputStream(temporary);
    if (Files.exists(real)
        && real.getFileSystem().supportedFileAttributeViews().contains("posix")) {
      Files.setPosixFilePermissions(temporary, Files.getPosixFilePermissions(real));
    }
    return new BufferedOutputStream(stream, 1 << 16);
  }

  private boolean isSource(Path file) throws IOException {
    for (Path source : sources) {
      if (!Storage.isShipped(source) && Files.exists(source) && Files.isSameFile(source, file)) {
        return true;
      }
    }
    return false;
  }

  /** A short name, since the target's own may be as long as a name can be. */
  private static Path temporaryFor(Path target) {
    return target.resolveSibling(
        ".psml-" + ProcessHandle.current().pid() + "-" + SERIAL.incrementAndGet() + ".tmp");
  }

  public Writer openText(Path target) throws IOException {
    return new BufferedWriter(
        new OutputStreamWriter(open(target), StandardCharsets.UTF_8), 1 << 16);
  }

  private void makeFolder(@Nullable Path folder) throws IOException {
    if (folder != null && !Files.exists(folder)) {
      makeFolder(folder.getParent());
      newFolders.add(0, Files.createDirectory(folder));
    }
  }

  /**
   * Puts every file in place, and returns where. Their streams must be closed. If one cannot be
   * moved, as when another program holds it open on Windows, those before it are put back.
   */
  public List<Path> commit() throws IOException {
    for (Path temporary : staged.values()) {
      sync(temporary);
    }
    Map<Path, Optional<Path>> replaced = new LinkedHashMap<>();
    for (Map.Entry<Path, Path> file : staged.entrySet()) {
      Path target = file.getKey();
      try {
        Optional<Path> backup =
            staged.size() > 1 && Files.isRegularFile(target)
                ? Optional.of(backUp(target))
                : Optional.empty();
        Files.move(file.getValue(), target, StandardCopyOption.ATOMIC_MOVE);
        replaced.put(target, backup);
      } catch (IOException fault) {
        putBack(replaced);
        throw new IOException("cannot write " + target + ": " + Storage.reason(fault), fault);
      }
    }
    List<Path> written = List.copyOf(staged.keySet());
    staged.clear();
    newFolders.clear();
    return written;
  }

  /** Without this, a power cut after the rename can leave an empty file in place of the old one. */
  private static void sync(Path file) throws IOException {
    try (FileChannel channel = FileChannel.open(file, StandardOpenOption.WRITE)) {
      channel.force(true);
    }
  }

  private Path backUp(Path target) throws IOException {
    Path backup = temporaryFor(target);
    backups.add(backup);
    try {
      return Files.createLink(backup, target);
    } catch (IOException | UnsupportedOperationException noLinks) {
      return Files.copy(target, backup, StandardCopyOption.COPY_ATTRIBUTES);
    }
  }

  private static void putBack(Map<Path, Optional<Path>> replaced) throws IOException {
    for (Map.Entry<Path, Optional<Path>> file : replaced.entrySet()) {
      if (file.getValue().isPresent()) {
        Files.move(file.getValue().get(), file.getKey(), StandardCopyOption.ATOMIC_MOVE);
      } else {
        Files.delete(file.getKey());
      }
    }
  }

  /** Removes all that was not committed. */
  @Override
  public void close() throws IOException {
    for (Path temporary : staged.values()) {
      if (Files.exists(temporary)) {
        Files.delete(temporary);
      }
    }
    for (Path backup : backups) {
      Files.deleteIfExists(backup);
    }
    for (Path folder : newFolders) {
      Files.deleteIfExists(folder);
    }
  }
}
