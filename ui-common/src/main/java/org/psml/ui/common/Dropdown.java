package org.psml.ui.common;

import java.util.List;
import java.util.function.Consumer;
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

  public void show(List<String> choices, String value) {
    showing = true;
    if (!getItems().equals(choices)) {
      getItems().setAll(choices);
    }
    setValue(value);
    showing = false;
  }
}
