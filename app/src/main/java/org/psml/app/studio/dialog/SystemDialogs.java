package org.psml.app.studio.dialog;

import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Function;
import javafx.application.Platform;
import javafx.stage.DirectoryChooser;
import javafx.stage.FileChooser;
import javafx.stage.Stage;
import org.jspecify.annotations.Nullable;

/** Asks with the system's file choosers, and with cards inside the window. */
public record SystemDialogs(Stage owner) implements Dialogs {
  @Override
  public Optional<Path> fileToOpen(Path folder) {
    FileChooser chooser = chooser("Open", folder);
    chooser
        .getExtensionFilters()
        .addAll(
            new FileChooser.ExtensionFilter(
                "Models and attributes", "*.psm", "*.psml", "*.properties"),
            new FileChooser.ExtensionFilter("All files", "*"));
    return Optional.ofNullable(chooser.showOpenDialog(owner)).map(File::toPath);
  }

  @Override
  public Optional<Path> folderToOpen(Path folder) {
    DirectoryChooser chooser = new DirectoryChooser();
    chooser.setTitle("Open Folder");
    chooser.setInitialDirectory(nearestFolder(folder));
    return Optional.ofNullable(chooser.showDialog(owner)).map(File::toPath);
  }

  @Override
  public Optional<Path> fileToWrite(String title, Path proposal) {
    String name = String.valueOf(proposal.getFileName());
    String ending = name.substring(name.contains(".") ? name.lastIndexOf('.') : name.length());
    FileChooser chooser = chooser(title, proposal);
    chooser.setInitialFileName(name);
    chooser.getExtensionFilters().add(new FileChooser.ExtensionFilter("*" + ending, "*" + ending));
    File chosen = chooser.showSaveDialog(owner);
    if (chosen == null || chosen.getName().toLowerCase(Locale.ROOT).endsWith(ending)) {
      return Optional.ofNullable(chosen).map(File::toPath);
    }
    // The chooser has asked about replacing the name as typed, not the one with its ending.
    Path completed = Path.of(chosen + ending);
    return Optional.of(completed)
        .filter(
            file ->
                !Files.exists(file)
                    || ask("Replace " + file.getFileName() + "?", "", "Replace", "Cancel")
                        .equals("Replace"));
  }

  @Override
  public String ask(String question, String detail, String... answers) {
    return waitFor(new QuestionCard(question, detail), List.of(answers));
  }

  @Override
  public Optional<String> askText(
      String question,
      String detail,
      String proposal,
      String action,
      Function<String, Optional<String>> objection) {
    QuestionCard card = new QuestionCard(question, detail);
    card.addBox(proposal, objection);
    return waitFor(card, List.of(action, "Cancel")).equals(action)
        ? Optional.of(card.typed())
        : Optional.empty();
  }

  @Override
  public void refuse(String what, String reason) {
    String sentence =
        reason.matches("(?s)\\p{Ll}+ .*")
            ? reason.substring(0, 1).toUpperCase(Locale.ROOT) + reason.substring(1)
            : reason;
    new QuestionCard(what, sentence)
        .show(Overlay.of(owner.getScene()), List.of("OK"), answer -> {});
  }

  private String waitFor(QuestionCard card, List<String> answers) {
    card.show(
        Overlay.of(owner.getScene()),
        answers,
        answer -> Platform.exitNestedEventLoop(card, answer));
    return (String) Platform.enterNestedEventLoop(card);
  }

  private static FileChooser chooser(String title, Path near) {
    FileChooser chooser = new FileChooser();
    chooser.setTitle(title);
    chooser.setInitialDirectory(nearestFolder(near));
    return chooser;
  }

  private static @Nullable File nearestFolder(@Nullable Path path) {
    return path == null
        ? null
        : Files.isDirectory(path) ? path.toFile() : nearestFolder(path.getParent());
  }
}
