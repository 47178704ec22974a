package org.psml.app.studio.dialog;

import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Optional;
import javafx.scene.control.Alert;
import javafx.scene.control.ButtonBar;
import javafx.scene.control.ButtonType;
import javafx.scene.layout.Region;
import javafx.stage.DirectoryChooser;
import javafx.stage.FileChooser;
import javafx.stage.Stage;
import org.jspecify.annotations.Nullable;

/** Asks with the system's file choosers and with dialogs. */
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
    Alert alert = alert(Alert.AlertType.NONE, question, detail);
    for (int i = 0; i < answers.length; i++) {
      ButtonBar.ButtonData role =
          i == answers.length - 1
              ? ButtonBar.ButtonData.CANCEL_CLOSE
              : i == 0 ? ButtonBar.ButtonData.OK_DONE : ButtonBar.ButtonData.LEFT;
      alert.getButtonTypes().add(new ButtonType(answers[i], role));
    }
    return alert.showAndWait().map(ButtonType::getText).orElse(answers[answers.length - 1]);
  }

  @Override
  public void refuse(String what, String reason) {
    alert(Alert.AlertType.WARNING, what, reason).show();
  }

  private Alert alert(Alert.AlertType type, String header, String detail) {
    Alert alert = new Alert(type, detail);
    alert.initOwner(owner);
    alert.setTitle("PSML Studio");
    alert.setHeaderText(header);
    alert.getDialogPane().setMinHeight(Region.USE_PREF_SIZE);
    alert.getDialogPane().setStyle(owner.getScene().getRoot().getStyle());
    return alert;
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
