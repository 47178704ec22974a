package org.psml.app.studio.dialog;

import java.nio.file.Path;
import java.util.Optional;

/** The questions that the studio asks in windows of their own. */
public interface Dialogs {
  Optional<Path> fileToOpen(Path folder);

  Optional<Path> folderToOpen(Path folder);

  /** Asks for a file with the same ending as a proposed one. */
  Optional<Path> fileToWrite(String title, Path proposal);

  /** Returns one of the answers; the last is that of closing the question. */
  String ask(String question, String detail, String... answers);

  /** Says why something was not done. */
  void refuse(String what, String reason);
}
