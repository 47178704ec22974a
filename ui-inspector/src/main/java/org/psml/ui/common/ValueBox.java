package org.psml.ui.common;

import atlantafx.base.theme.Styles;
import java.util.function.Predicate;
import javafx.scene.control.TextField;
import javafx.scene.input.KeyCode;

/** A text box that hands over its text on Enter or on losing the focus, and drops it on Escape. */
public final class ValueBox extends TextField {
  private final Predicate<String> taker;
  private String shown = "";

  /** A box whose {@code taker} returns whether a text was a valid value. */
  public ValueBox(String name, Predicate<String> taker) {
    this.taker = taker;
    setAccessibleText(name);
    setOnAction(event -> commit());
    textProperty()
        .addListener((unused, old, now) -> pseudoClassStateChanged(Styles.STATE_DANGER, false));
    focusedProperty()
        .addListener(
            (unused, was, focused) -> {
              if (!focused) {
                commit();
                setText(shown);
              }
            });
    setOnKeyPressed(
        event -> {
          if (event.getCode() == KeyCode.ESCAPE) {
            setText(shown);
          }
        });
  }

  /** Shows a value, unless the user is in the middle of typing another. */
  public void show(String value) {
    boolean untouched = getText().equals(shown);
    shown = value;
    if (untouched && !value.equals(getText())) {
      setText(value);
    }
  }

  private void commit() {
    if (!getText().equals(shown)) {
      boolean valid = taker.test(getText());
      if (valid) {
        setText(shown);
        end();
      }
      pseudoClassStateChanged(Styles.STATE_DANGER, !valid);
    }
  }
}
