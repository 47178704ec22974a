package org.psml.engine.tune;

import java.nio.file.Path;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The texts that controls read and change. */
public interface TextBuffers {
  /** A file's text as it is now; empty if there is no such file. */
  String text(Path file);

  /** A file's text as it was last saved. */
  String savedText(Path file);

  /**
   * Replaces the texts of some files, as one step to undo.
   *
   * @param gesture changes in a row with the same gesture, such as a drag, are one step together
   */
  void change(Map<Path, String> texts, @Nullable Object gesture);
}
