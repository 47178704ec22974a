package org.psml.engine.assist.edit;

import java.nio.file.Path;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * The outcome of a rename.
 *
 * @param texts the new text of each file that changes, by the path that it has before any move
 * @param places how often the name was replaced
 * @param queries how many paths were changed so that they still find the renamed nodes
 * @param move the file that must get another name too, if any
 */
public record RenameResult(
    Map<Path, String> texts, int places, int queries, @Nullable FileMove move) {
  /** A file's old and new path. */
  public record FileMove(Path from, Path to) {}
}
