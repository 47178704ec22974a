package org.psml.ui.common.analysis;

import static java.util.Objects.requireNonNull;

import atlantafx.base.theme.Styles;
import java.util.List;
import javafx.animation.PauseTransition;
import javafx.beans.binding.Bindings;
import javafx.beans.value.ObservableBooleanValue;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.MenuButton;
import javafx.scene.control.MenuItem;
import javafx.scene.control.ProgressBar;
import javafx.scene.control.ScrollPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.VBox;
import javafx.util.Duration;
import org.psml.ui.common.Widgets;

/** The layout that analyses share: options, the row that runs it, the result, and a note. */
final class AnalysisPanel extends ScrollPane {
  final ProgressBar progress = new ProgressBar();

  final Label note = Widgets.wrappingLabel();

  private final Label staleMark = Widgets.wrappingLabel();
  private final PauseTransition markDelay = new PauseTransition(Duration.millis(200));
  private final Button run = new Button();
  private final MenuButton export = new MenuButton("Export");
  private final HBox commands = Widgets.row(run, staleMark, Widgets.wide(progress), export);
  private final VBox parts = new VBox();

  AnalysisPanel(AnalysisCommand command, ObservableBooleanValue busy, Runnable runOrStop) {
    run.setId(command.id() + "-run");
    export.setId(command.id() + "-export");
    note.setId(command.id() + "-note");
    staleMark.setId(command.id() + "-stale");
    run.getStyleClass().add(Styles.ACCENT);
    run.setMinWidth(USE_PREF_SIZE);
    export.setMinWidth(USE_PREF_SIZE);
    run.textProperty().bind(Bindings.when(busy).then("Stop").otherwise(command.action()));
    run.setOnAction(event -> runOrStop.run());
    if (command.runsByItself()) {
      commands.getChildren().remove(run);
    }

    progress.visibleProperty().bind(busy);
    progress.getStyleClass().add(Styles.SMALL);
    note.getStyleClass().add("note");
    staleMark.getStyleClass().add("stale-mark");
    VBox content = new VBox(parts, note);
    VBox.setVgrow(parts, Priority.ALWAYS);
    parts.getStyleClass().add("parts");
    content.getStyleClass().add("content");
    setContent(content);
    setFitToWidth(true);
    setFitToHeight(true);
    getStyleClass().addAll("analysis", command.id());
    getStylesheets()
        .add(requireNonNull(AnalysisPanel.class.getResource("analysis.css")).toExternalForm());
  }

  void arrange(Node options, Node result, List<MenuItem> exports) {
    export.getItems().setAll(exports);
    if (exports.isEmpty()) {
      commands.getChildren().remove(export);
    }
    VBox.setVgrow(result, Priority.ALWAYS);
    parts.getChildren().setAll(options, commands, result);
  }

  void moveBesideCommands(Node options) {
    parts.getChildren().remove(options);
    commands.getChildren().add(0, options);
    HBox.setHgrow(options, Priority.ALWAYS);
    HBox.setHgrow(progress, Priority.NEVER);
    progress.setPrefWidth(40);
    Widgets.showWhile(note, note.textProperty().isNotEmpty());
  }

  /**
   * Marks the result as out of date, or with an empty cause as valid.
   *
   * @param mayPass whether the cause may be over in a moment, so that the mark would only flicker
   */
  void showCause(String cause, boolean mayPass) {
    if (mayPass) {
      markDelay.setOnFinished(event -> showCause(cause, false));
      markDelay.play();
    } else {
      markDelay.stop();
      staleMark.setText(cause.isEmpty() ? "" : "Out of date: " + cause);
    }
  }

  void setExportable(boolean exportable) {
    export.setDisable(!exportable);
  }

  /** Leaves only the note usable. */
  void disableParts() {
    parts.setDisable(true);
  }
}
