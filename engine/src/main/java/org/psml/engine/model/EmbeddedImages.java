package org.psml.engine.model;

import java.nio.file.Path;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * The images that a mesh file carries inside it. Each goes by a path at which there is no file, and
 * whose name holds a digest of the content; so equal paths mean equal images.
 */
public final class EmbeddedImages {
  public static final EmbeddedImages NONE = new EmbeddedImages(Map.of());

  private final Map<Path, byte[]> contents;

  public EmbeddedImages(Map<Path, byte[]> contents) {
    this.contents = Map.copyOf(contents);
  }

  /** The bytes of an image, which nobody may write to; null if it is an ordinary file. */
  public byte @Nullable [] content(Path image) {
    return contents.get(image);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof EmbeddedImages images
        && contents.keySet().equals(images.contents.keySet());
  }

  @Override
  public int hashCode() {
    return contents.keySet().hashCode();
  }

  @Override
  public String toString() {
    return contents.keySet().stream().sorted().toList().toString();
  }
}
