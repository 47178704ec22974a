package org.psml.ui.inspector.form;

import java.util.List;
import java.util.function.Consumer;
import javafx.scene.control.CheckMenuItem;
import javafx.scene.control.MenuButton;
import javafx.scene.control.MenuItem;
import org.psml.engine.base.Wording;

/** A menu in which any number of words can be ticked. */
public final class LabelChoice extends MenuButton {
  private final String noun;
  private final Consumer<List<String>> onChanged;
  private List<String> ticked = List.of();

  /** Several words are counted by a noun, such as "label". */
  public LabelChoice(String noun, Consumer<List<String>> onChanged) {
    super("nothing");
    this.noun = noun;
    this.onChanged = onChanged;
    setMnemonicParsing(false);
  }

  /** Sets the words. Those that were ticked stay so. */
  public void offer(List<String> words) {
    if (!words.equals(getItems().stream().map(MenuItem::getText).toList())) {
      getItems().setAll(words.stream().map(this::item).toList());
      read();
    }
  }

  private MenuItem item(String word) {
    CheckMenuItem item = new CheckMenuItem(word);
    item.setMnemonicParsing(false);
    item.setSelected(ticked.contains(word));
    item.selectedProperty().addListener((unused, was, now) -> read());
    return item;
  }

  public List<String> ticked() {
    return ticked;
  }

  private void read() {
    ticked =
        getItems().stream()
            .filter(item -> ((CheckMenuItem) item).isSelected())
            .map(MenuItem::getText)
            .toList();
    setText(
        ticked.isEmpty()
            ? "nothing"
            : ticked.size() == 1 ? ticked.get(0) : Wording.count(ticked.size(), noun));
    onChanged.accept(ticked);
  }
}
