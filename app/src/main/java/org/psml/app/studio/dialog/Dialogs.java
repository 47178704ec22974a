package org.psml.app.studio.dialog;

import java.nio.file.Path;
import java.util.Optional;
import java.util.function.Function;

/** The questions that the studio asks. Each but {@link #refuse} waits for its answer. */
public interface Dialogs {
  Optional<Path> fileToOpen(Path folder);

  /** Asks for a file of any kind. */
  Optional<Path> fileToRead(String title, Path folder);

  Optional<Path> folderToOpen(Path folder);

  /** Asks for a file with the same ending as a proposed one. */
  Optional<Path> fileToWrite(String title, Path proposal);

  /** Returns one of the answers; the last is that of closing the question. */
  String ask(String question, String detail, String... answers);

  /**
   * Asks for a line of text until there is no objection to it, or the user cancels.
   *
   * @param action the title of the button that confirms
   */
  Optional<String> askText(
      String question,
      String detail,
      String proposal,
      String action,
      Function<String, Optional<String>> objection);

  /** Says why something was not done, or not done as expected. */
  void refuse(String what, String reason);
}
