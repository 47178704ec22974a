package org.psml.ui.common;

import atlantafx.base.theme.Styles;
import java.util.function.Consumer;
import javafx.animation.PauseTransition;
import javafx.geometry.Bounds;
import javafx.scene.control.TextField;
import javafx.scene.control.Tooltip;
import javafx.scene.input.KeyCode;
import javafx.stage.PopupWindow;
import javafx.util.Duration;
import org.psml.engine.base.InvalidOptionException;

/**
 * A text box that hands over its text on Enter or on losing the focus, and drops it on Escape. If
 * the text is refused, the reason appears below the box.
 */
public class ValueBox extends TextField {
  private final Consumer<String> onEntered;
  private final Tooltip reason = new Tooltip();
  private final PauseTransition reasonTime = new PauseTransition(Duration.seconds(6));
  private String shown = "";

  /** To refuse a text, {@code onEntered} throws an {@link InvalidValueException} that says why. */
  public ValueBox(String name, Consumer<String> onEntered) {
    this.onEntered = onEntered;
    setAccessibleText(name);
    reason.getStyleClass().add("refusal");
    reason.setWrapText(true);
    reason.setMaxWidth(320);
    reason.setAnchorLocation(PopupWindow.AnchorLocation.CONTENT_TOP_RIGHT);
    reason.setAutoHide(true);
    // The key or click that ends the popup must still do its own work.
    reason.setConsumeAutoHidingEvents(false);
    reasonTime.setOnFinished(event -> reason.hide());
    setOnAction(event -> commit());
    textProperty().addListener((unused, old, now) -> clearRefusal());
    focusedProperty().addListener((unused, was, focused) -> leave(focused));
    setOnKeyPressed(
        event -> {
          if (event.getCode() == KeyCode.ESCAPE && !getText().equals(shown)) {
            setText(shown);
            selectAll();
            event.consume();
          }
        });
  }

  /** Shows a value, unless the user is in the middle of typing another. */
  public final void show(String value) {
    boolean untouched = getText().equals(shown);
    shown = value;
    if (untouched && !value.equals(getText())) {
      setText(value);
    }
  }

  /** Why the last text was refused; empty if it was not, or has been edited since. */
  public final String refusal() {
    return reason.getText();
  }

  private void leave(boolean focused) {
    if (!focused) {
      commit();
      String why = refusal();
      setText(shown);
      if (!why.isEmpty()) {
        explain(why);
      }
    }
  }

  private void commit() {
    if (!getText().equals(shown)) {
      try {
        onEntered.accept(getText());
        setText(shown);
        end();
      } catch (InvalidValueException | InvalidOptionException refused) {
        pseudoClassStateChanged(Styles.STATE_DANGER, true);
        explain(String.valueOf(refused.getMessage()));
      }
    }
  }

  private void explain(String why) {
    reason.setText(Widgets.sentence(why));
    Bounds box = localToScreen(getLayoutBounds());
    if (box != null && getScene().getWindow().isShowing()) {
      reason.show(this, box.getMaxX(), box.getMaxY() + 2);
      reasonTime.playFromStart();
    }
  }

  private void clearRefusal() {
    pseudoClassStateChanged(Styles.STATE_DANGER, false);
    reasonTime.stop();
    reason.hide();
    reason.setText("");
  }
}
