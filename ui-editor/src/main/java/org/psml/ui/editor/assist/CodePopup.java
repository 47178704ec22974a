package org.psml.ui.editor.assist;

import java.util.ArrayList;
import java.util.List;
import javafx.geometry.Bounds;
import javafx.geometry.Rectangle2D;
import javafx.scene.Node;
import javafx.scene.input.MouseEvent;
import javafx.scene.input.ScrollEvent;
import javafx.scene.layout.VBox;
import javafx.scene.text.TextFlow;
import javafx.stage.Popup;
import javafx.stage.Screen;
import org.psml.engine.assist.manual.HelpText;
import org.psml.ui.editor.code.CodeView;
import org.psml.ui.editor.widget.EditorStyles;
import org.psml.ui.editor.widget.MarkdownText;

/** A small window by some code, which never takes the keyboard. */
final class CodePopup {
  private static final double WIDTH_IN_EMS = 40;

  private final CodeView view;
  private final VBox box = new VBox();
  private final Popup popup = new Popup();

  CodePopup(CodeView view, String id) {
    this.view = view;
    box.setId(id);
    box.getStyleClass().addAll("psml", "code-card");
    box.getStylesheets().add(EditorStyles.url());
    box.styleProperty().bind(view.styleProperty().concat("-fx-max-width: " + WIDTH_IN_EMS + "em;"));
    popup.getContent().add(box);
    popup.setHideOnEscape(false);
    popup.setAutoFix(false);
    view.focusedProperty().addListener((unused, was, now) -> hide());
    view.addEventFilter(ScrollEvent.SCROLL, event -> hide());
    view.addEventFilter(MouseEvent.MOUSE_PRESSED, event -> hide());
  }

  /** The parts of a help, from the top down. */
  static List<Node> parts(HelpText help) {
    List<Node> parts = new ArrayList<>(List.of(MarkdownText.code(help.signature(), true)));
    if (!help.text().isBlank()) {
      parts.add(MarkdownText.PLAIN.flow(MarkdownText.parse(help.text())));
    }
    if (!help.values().isEmpty()) {
      parts.add(new TextFlow(MarkdownText.styled(String.join("\n", help.values()), "is-value")));
    }
    return parts;
  }

  static VBox section(List<? extends Node> parts) {
    VBox section = new VBox(parts.toArray(Node[]::new));
    section.getStyleClass().add("section");
    return section;
  }

  /** Shows things below a character, or above it if the screen ends. */
  void show(int offset, List<? extends Node> content) {
    Bounds anchor = view.onScreen(offset).orElse(null);
    if (anchor == null) {
      hide();
      return;
    }
    box.getChildren().setAll(content);
    if (!popup.isShowing()) {
      popup.show(view, anchor.getMinX(), anchor.getMaxY());
    }
    box.applyCss();
    box.autosize();
    Rectangle2D screen =
        Screen.getScreensForRectangle(anchor.getMinX(), anchor.getMinY(), 1, 1).stream()
            .findFirst()
            .orElseGet(Screen::getPrimary)
            .getVisualBounds();
    boolean fitsBelow = anchor.getMaxY() + box.getHeight() + 2 <= screen.getMaxY();
    popup.setAnchorX(
        Math.max(
            screen.getMinX(), Math.min(anchor.getMinX() - 8, screen.getMaxX() - box.getWidth())));
    popup.setAnchorY(fitsBelow ? anchor.getMaxY() + 2 : anchor.getMinY() - box.getHeight() - 2);
  }

  boolean isShowing() {
    return popup.isShowing();
  }

  void hide() {
    popup.hide();
  }
}
