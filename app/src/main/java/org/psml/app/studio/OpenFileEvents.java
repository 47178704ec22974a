package org.psml.app.studio;

import com.sun.glass.ui.Application;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.function.Consumer;
import javafx.application.Platform;

/**
 * Receives the files that macOS wants opened: after a double click, or a drop on the Dock's icon.
 *
 * <p>JavaFX has no public way to get them, so this takes the place of the handler that it installs
 * in its window layer, and passes the two events that one answers on to it. Files that arrived
 * before, such as the one whose double click started the studio, are sent again to a new handler.
 */
final class OpenFileEvents extends Application.EventHandler {
  private final Application.EventHandler original;
  private final Consumer<Path> open;

  private OpenFileEvents(Application.EventHandler original, Consumer<Path> open) {
    this.original = original;
    this.open = open;
  }

  /** Call on the UI thread, which is also where {@code open} runs. */
  static void listen(Consumer<Path> open) {
    Application application = Application.GetApplication();
    Application.EventHandler original = application.getEventHandler();
    application.setEventHandler(new OpenFileEvents(original, open));
  }

  @Override
  public void handleOpenFilesAction(Application application, long time, String[] files) {
    for (String name : files) {
      // Started from a terminal, macOS also sends the words of the command line.
      if (exists(name)) {
        Platform.runLater(() -> open.accept(Path.of(name)));
      }
    }
  }

  @Override
  public void handleQuitAction(Application application, long time) {
    original.handleQuitAction(application, time);
  }

  @Override
  public boolean handleThemeChanged(String themeName) {
    return original.handleThemeChanged(themeName);
  }

  private static boolean exists(String name) {
    try {
      return Files.exists(Path.of(name));
    } catch (InvalidPathException noPath) {
      return false;
    }
  }
}
