package org.psml.engine.project;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.psml.engine.base.Cancellation;
import org.psml.engine.base.Source;
import org.psml.engine.base.SourceError;
import org.psml.engine.base.Span;
import org.psml.engine.base.Storage;
import org.psml.engine.base.Wording;
import org.psml.engine.compile.context.ClassSource;
import org.psml.engine.derive.input.Assets;
import org.psml.engine.derive.input.ImportedMesh;
import org.psml.engine.outline.OutlineFile;
import org.psml.engine.syntax.AttributeFile;
import org.psml.engine.syntax.ClassFile;

/** One run's view of the files: buffers before the disk, and each file read at most once. */
final class FileSnapshot implements ClassSource, Assets {
  /** Parsing takes a few hundred bytes for each character. */
  private static final int MOST_CHARS = 2_000_000;

  private final Request request;
  private final ParsedFileCache parsed;
  private final Consumer<Path> beforeAccess;
  private final Map<Path, Boolean> accessed = new LinkedHashMap<>();
  private final Map<Path, Source> sources = new HashMap<>();

  FileSnapshot(Request request, ParsedFileCache parsed, Consumer<Path> beforeAccess) {
    this.beforeAccess = beforeAccess;
    this.request = request;
    this.parsed = parsed;
  }

  /** Every file that was read or looked for. */
  Set<Path> files() {
    return Collections.unmodifiableSet(new LinkedHashSet<>(accessed.keySet()));
  }

  @Override
  public boolean exists(Path file) {
    return accessed.computeIfAbsent(
        file,
        path -> {
          beforeAccess.accept(path);
          return request.buffers().containsKey(path) || Storage.exists(path);
        });
  }

  private void require(Path file) throws IOException {
    if (!exists(file)) {
      throw Files.exists(file) && !Storage.isShipped(file)
          ? new IOException("it is not a plain file")
          : new NoSuchFileException(file.toString());
    }
  }

  /** A model may read only its own kinds of file, so that no message can quote any other. */
  private void require(Path file, String ending) throws IOException {
    require(file);
    if (!Storage.hasEnding(file, ending)) {
      throw new IOException("its name does not end in " + ending);
    }
  }

  private Source source(Path file) throws IOException {
    Source source = sources.get(file);
    if (source == null) {
      require(file);
      String buffer = request.buffers().get(file);
      source = new Source(file, buffer != null ? buffer : TextFile.read(file).text());
      if (source.text().length() > MOST_CHARS) {
        throw new IOException("it has more than " + Wording.count(MOST_CHARS, "character"));
      }
      sources.put(file, source);
    }
    return source;
  }

  @Override
  public ClassFile classFile(Path file, Span use) {
    try {
      return parsed.classFile(source(file));
    } catch (IOException fault) {
      throw new SourceError(use, file.getFileName() + " cannot be read: " + Storage.reason(fault));
    }
  }

  @Override
  public AttributeFile attributes(Path file) throws IOException {
    require(file, ".properties");
    return parsed.attributeFile(source(file));
  }

  @Override
  public ImportedMesh mesh(Path file, Cancellation cancellation) throws IOException {
    require(file);
    return parsed.meshFile(file).read(file, cancellation, this::exists);
  }

  @Override
  public OutlineFile outlines(Path file, int segments, Cancellation cancellation)
      throws IOException {
    require(file);
    return parsed.outlineFile(file).read(file, segments, cancellation);
  }

  @Override
  public void checkImage(Path file) throws IOException {
    require(file);
    parsed.checkImage(file);
  }

  @Override
  public List<String> namesBeside(Path file) {
    Path folder = file.getParent();
    if (folder == null || Storage.isShipped(file)) {
      return List.of();
    }
    try (Stream<Path> files = Files.list(folder)) {
      return files.limit(10_000).map(each -> String.valueOf(each.getFileName())).toList();
    } catch (IOException | UncheckedIOException unreadable) {
      return List.of(); // only a hint is lost
    }
  }
}
