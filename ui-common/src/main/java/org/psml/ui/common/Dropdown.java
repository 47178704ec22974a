package org.psml.ui.common;

import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Stream;
import javafx.scene.control.ComboBox;

/** A choice among words, which reports only what the user chooses. */
public final class Dropdown extends ComboBox<String> {
  private boolean showing;

  public Dropdown(List<String> choices, Consumer<String> onChosen) {
    getItems().setAll(choices);
    setMinWidth(0);
    valueProperty()
        .addListener(
            (unused, old, chosen) -> {
              if (!showing && getItems().contains(chosen)) {
                onChosen.accept(chosen);
              }
            });
  }

  /** Offers other choices; the one that was chosen stays if it can, or else the first is. */
  public void offer(List<String> choices) {
    show(
        choices,
        getValue() != null && choices.contains(getValue())
            ? getValue()
            : choices.stream().findFirst().orElse(""));
  }

  public void showValue(String value) {
    show(List.copyOf(getItems()), value);
  }

  /**
   * Shows a value, which is offered too if it is none of the choices. JavaFX shows the row of a
   * value, and looks for that row only when the value changes: so it would go on showing the old
   * one for a value that comes before its row, as a new group does.
   */
  public void show(List<String> choices, String value) {
    List<String> rows =
        choices.contains(value) || value.isEmpty()
            ? choices
            : Stream.concat(choices.stream(), Stream.of(value)).toList();
    showing = true;
    if (!getItems().equals(rows)) {
      setValue(null);
      getItems().setAll(rows);
    }
    setValue(value);
    showing = false;
  }
}
