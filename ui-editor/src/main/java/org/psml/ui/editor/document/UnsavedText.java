package org.psml.ui.editor.document;

import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import org.psml.engine.base.Digest;
import org.psml.engine.project.TextFile;

/**
 * The text of a file that was not saved.
 *
 * @param base a digest of the version on disk that it was made from
 * @param stored the file as it was last read, unless it was UTF-8 with line feeds. If the file is
 *     gone at the restore, this still tells how to store the text.
 */
public record UnsavedText(Path file, String base, String text, @Nullable TextFile stored) {
  public static String digest(String text) {
    Digest digest = Digest.of(text);
    return "%016x%016x".formatted(digest.high(), digest.low());
  }
}
