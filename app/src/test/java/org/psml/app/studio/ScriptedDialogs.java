package org.psml.app.studio;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.Function;
import org.psml.app.studio.dialog.Dialogs;

/** Stands in for the system's dialogs: gives prepared answers, and notes what it was told. */
final class ScriptedDialogs implements Dialogs {
  final List<String> refusals = new CopyOnWriteArrayList<>();
  final List<String> questions = new CopyOnWriteArrayList<>();
  volatile Path file;
  volatile String text;
  volatile String answer = "Cancel";

  @Override
  public Optional<Path> fileToOpen(Path folder) {
    return Optional.ofNullable(file);
  }

  @Override
  public Optional<Path> fileToRead(String title, Path folder) {
    return Optional.ofNullable(file);
  }

  @Override
  public Optional<Path> folderToOpen(Path folder) {
    return Optional.ofNullable(file);
  }

  @Override
  public Optional<Path> fileToWrite(String title, Path proposal) {
    return Optional.of(file == null ? proposal : file);
  }

  @Override
  public String ask(String question, String detail, String... answers) {
    questions.add(question);
    return answer;
  }

  /** Gives the prepared text, or else the proposal. An objection is noted, and cancels. */
  @Override
  public Optional<String> askText(
      String question,
      String detail,
      String proposal,
      String action,
      Function<String, Optional<String>> objection) {
    questions.add(question);
    String typed = text == null ? proposal : text;
    Optional<String> refused = objection.apply(typed);
    refused.ifPresent(refusals::add);
    return refused.isPresent() ? Optional.empty() : Optional.of(typed);
  }

  @Override
  public void refuse(String what, String reason) {
    refusals.add(what + ": " + reason);
  }
}
