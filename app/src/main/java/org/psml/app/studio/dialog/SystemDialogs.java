package org.psml.app.studio.dialog;

import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Function;
import javafx.application.Platform;
import javafx.scene.control.Label;
import javafx.stage.DirectoryChooser;
import javafx.stage.FileChooser;
import javafx.stage.Stage;
import javafx.stage.Window;
import org.jspecify.annotations.Nullable;
import org.psml.ui.common.Widgets;

/** Asks with the system's file choosers, and with cards inside the window. */
public record SystemDialogs(Stage owner) implements Dialogs {
  private static final boolean LINUX = System.getProperty("os.name").startsWith("Linux");

  @Override
  public Optional<Path> fileToOpen(Path folder) {
    FileChooser chooser = chooser("Open", folder);
    chooser
        .getExtensionFilters()
        .addAll(
            new FileChooser.ExtensionFilter(
                "Models and attributes", "*.psm", "*.psml", "*.properties"),
            new FileChooser.ExtensionFilter("All files", "*"));
    return choose(chooser::showOpenDialog);
  }

  @Override
  public Optional<Path> fileToRead(String title, Path folder) {
    return choose(chooser(title, folder)::showOpenDialog);
  }

  @Override
  public Optional<Path> folderToOpen(Path folder) {
    DirectoryChooser chooser = new DirectoryChooser();
    chooser.setTitle("Open Folder");
    chooser.setInitialDirectory(nearestFolder(folder));
    return choose(chooser::showDialog);
  }

  @Override
  public Optional<Path> fileToWrite(String title, Path proposal) {
    String name = String.valueOf(proposal.getFileName());
    String ending = name.substring(name.contains(".") ? name.lastIndexOf('.') : name.length());
    FileChooser chooser = chooser(title, proposal);
    chooser.setInitialFileName(name);
    chooser.getExtensionFilters().add(new FileChooser.ExtensionFilter("*" + ending, "*" + ending));
    Optional<Path> chosen = choose(chooser::showSaveDialog);
    if (chosen.isEmpty() || chosen.get().toString().toLowerCase(Locale.ROOT).endsWith(ending)) {
      return chosen;
    }
    // The chooser has asked about replacing the name as typed, not the one with its ending.
    Path completed = Path.of(chosen.get() + ending);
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
    new QuestionCard(what, reason.matches("(?s)\\p{Ll}+ .*") ? Widgets.sentence(reason) : reason)
        .show(ModalLayer.of(owner.getScene()), List.of("OK"), answer -> {});
  }

  /**
   * On Linux, JavaFX blocks a chooser's owner by fixing its size, which ends its maximised state.
   * So there the chooser of a maximised window gets no owner, and a card blocks the window.
   */
  private Optional<Path> choose(Function<@Nullable Window, @Nullable File> chooser) {
    if (!LINUX || !owner.isMaximized()) {
      return Optional.ofNullable(chooser.apply(owner)).map(File::toPath);
    }
    Label card = new Label("Waiting for the file chooser, which has a window of its own");
    card.setId("waiting");
    Runnable close = ModalLayer.of(owner.getScene()).open(card, List.of(card), () -> {});
    try {
      return Optional.ofNullable(chooser.apply(null)).map(File::toPath);
    } finally {
      close.run();
    }
  }

  private String waitFor(QuestionCard card, List<String> answers) {
    card.show(
        ModalLayer.of(owner.getScene()),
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
