package org.psml.engine.project;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.psml.engine.base.Source;
import org.psml.engine.exchange.image.ImageFiles;
import org.psml.engine.syntax.AttributeFile;
import org.psml.engine.syntax.ClassFile;

/** What was made of the latest version of each file, so that an edit parses only the edited one. */
final class ParsedFileCache {

  private final Map<Path, ClassFile> classes = new HashMap<>();
  private final Map<Path, AttributeFile> attributes = new HashMap<>();
  private final Map<Path, FileStamp> goodImages = new HashMap<>();
  private final Map<Path, CachedMeshFile> meshes = new HashMap<>();
  private final Map<Path, CachedOutlineFile> outlines = new HashMap<>();

  ClassFile classFile(Source source) {
    return requireNonNull(
        classes.compute(
            source.path(),
            (path, old) ->
                old != null && old.source().equals(source) ? old : ClassFile.parse(source)));
  }

  AttributeFile attributeFile(Source source) {
    return requireNonNull(
        attributes.compute(
            source.path(),
            (path, old) ->
                old != null && old.source().equals(source) ? old : AttributeFile.parse(source)));
  }

  CachedMeshFile meshFile(Path file) {
    return meshes.computeIfAbsent(file, unused -> new CachedMeshFile());
  }

  CachedOutlineFile outlineFile(Path file) {
    return outlines.computeIfAbsent(file, unused -> new CachedOutlineFile());
  }

  /** Forgets the files that a model no longer uses. */
  void retainOnly(Set<Path> used) {
    Stream.of(classes, attributes, goodImages, meshes, outlines)
        .forEach(cache -> cache.keySet().retainAll(used));
  }

  void checkImage(Path file) throws IOException {
    FileStamp known = goodImages.get(file);
    if (known == null || !known.isCurrent()) {
      FileStamp stamp = new FileStamp(file);
      ImageFiles.check(file);
      goodImages.put(file, stamp);
    }
  }
}
