package org.psml.app.studio;

import static java.util.Objects.requireNonNull;

import java.nio.file.Path;
import java.util.concurrent.CompletableFuture;
import java.util.function.IntConsumer;
import java.util.logging.Level;
import java.util.logging.Logger;
import javafx.application.Platform;
import javafx.scene.image.Image;
import javafx.stage.Stage;
import javafx.stage.WindowEvent;
import org.jspecify.annotations.Nullable;
import org.psml.app.studio.dialog.SystemDialogs;
import org.psml.app.studio.settings.UserFolders;

/** Opens the studio. */
public final class Studio {
  /** Held here, since a logger that nothing holds forgets its level. */
  private static final Logger CHATTER = Logger.getLogger("javafx");

  private Studio() {}

  /**
   * Shows the window until it is closed.
   *
   * @param fileOrFolder what to open; if null, the last model, or at first an example
   * @param exit ends the process with a status, when the system asks for that
   * @return the exit status
   */
  public static int launch(@Nullable Path fileOrFolder, IntConsumer exit) {
    // JavaFX warns that it is on the class path, which is as intended.
    CHATTER.setLevel(Level.SEVERE);
    System.getProperties().putIfAbsent("prism.lcdtext", "false");
    CompletableFuture<String> ending = new CompletableFuture<>();
    try {
      Platform.startup(() -> open(fileOrFolder, ending, exit));
    } catch (RuntimeException | LinkageError noToolkit) {
      ending.complete(noWindow(noToolkit));
    }
    String trouble = ending.join();

    if (!trouble.isEmpty()) {
      System.err.println("psml: error: " + trouble);
    }
    return trouble.isEmpty() ? 0 : 1;
  }

  /** Ends with what went wrong, or with an empty text. */
  private static void open(
      @Nullable Path fileOrFolder, CompletableFuture<String> ending, IntConsumer exit) {
    try {
      Stage stage = new Stage();
      stage
          .getIcons()
          .add(new Image(requireNonNull(Studio.class.getResource("icon.png")).toString()));
      Workbench workbench = new Workbench(stage, UserFolders.ofUser(), new SystemDialogs(stage));
      Thread.currentThread()
          .setUncaughtExceptionHandler((thread, fault) -> workbench.report(fault));
      stage.addEventHandler(
          WindowEvent.WINDOW_HIDDEN, event -> Platform.runLater(() -> ending.complete("")));
      TerminationSignals.listen(workbench::storeState, exit);
      workbench.start(fileOrFolder);
      OpenFileEvents.listen(workbench.projects::open);
    } catch (RuntimeException | LinkageError fault) {
      ending.complete("the studio could not start: " + fault);
      Platform.exit();
    }
  }

  private static String noWindow(Throwable fault) {
    String cause =
        String.valueOf(fault.getMessage()).contains("DISPLAY")
            ? "there is no display to open the studio on.\nStart it from a desktop, or over 'ssh -X'."
            : "the window system could not be started ("
                + fault.getMessage()
                + ").\nOn Linux it needs GTK 3: the packages libgtk-3-0 and libxtst6.";
    return cause + " 'psml run FILE' needs no window.";
  }
}
