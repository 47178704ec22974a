package org.psml.app.studio;

import java.io.File;
import java.util.List;
import javafx.application.Platform;
import javafx.scene.Scene;
import javafx.scene.control.TextInputControl;
import javafx.scene.input.DragEvent;
import javafx.scene.input.KeyCombination;
import javafx.scene.input.KeyEvent;
import javafx.scene.input.TransferMode;
import org.psml.ui.editor.Editor;

/**
 * Input that belongs to the whole window: dropped files, and undo from a box with none of its own.
 */
final class WindowInput {
  private static final KeyCombination UNDO = KeyCombination.valueOf("Shortcut+Z");
  private static final KeyCombination REDO = KeyCombination.valueOf("Shortcut+Shift+Z");
  private static final KeyCombination OTHER_REDO = KeyCombination.valueOf("Shortcut+Y");

  private WindowInput() {}

  static void install(Scene scene, Workbench bench) {
    scene.addEventFilter(
        KeyEvent.KEY_PRESSED,
        event -> {
          if (!bench.overlay.inUse().get()) {
            undoOrRedo(event, scene, bench.editor);
          }
        });
    scene.addEventFilter(
        DragEvent.DRAG_OVER,
        event -> {
          if (event.getDragboard().hasFiles()) {
            event.acceptTransferModes(TransferMode.COPY);
            event.consume();
          }
        });
    scene.addEventFilter(
        DragEvent.DRAG_DROPPED,
        event -> {
          if (event.getDragboard().hasFiles()) {
            List<File> files = event.getDragboard().getFiles();
            Platform.runLater(() -> files.forEach(file -> bench.projects.open(file.toPath())));
            event.setDropCompleted(true);
            event.consume();
          }
        });
  }

  private static void undoOrRedo(KeyEvent event, Scene scene, Editor editor) {
    TextInputControl box = scene.getFocusOwner() instanceof TextInputControl own ? own : null;
    if (UNDO.match(event) && (box == null || !box.isUndoable())) {
      editor.undo();
      event.consume();
    } else if ((REDO.match(event) || OTHER_REDO.match(event))
        && (box == null || !box.isRedoable())) {
      editor.redo();
      event.consume();
    }
  }
}
