package org.psml.ui.inspector.form;

import java.util.List;
import java.util.function.Consumer;
import javafx.scene.control.CheckBox;
import javafx.scene.control.CustomMenuItem;
import javafx.scene.control.MenuButton;
import javafx.scene.control.MenuItem;
import javafx.scene.layout.HBox;
import org.psml.engine.base.Wording;

/** A menu in which any number of words can be ticked. */
public final class LabelChoice extends MenuButton {
  private final String noun;
  private final Consumer<List<String>> onChanged;
  private List<CheckBox> boxes = List.of();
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
    if (!words.equals(boxes.stream().map(CheckBox::getText).toList())) {
      boxes = words.stream().map(this::box).toList();
      getItems().setAll(boxes.stream().map(LabelChoice::item).toList());
      read();
    }
  }

  private CheckBox box(String word) {
    CheckBox box = new CheckBox(word);
    box.setMnemonicParsing(false);
    box.setSelected(ticked.contains(word));
    box.selectedProperty().addListener((unused, was, now) -> read());
    return box;
  }

  /** The menu stays open for the next tick. Its item takes both the click and the key. */
  private static MenuItem item(CheckBox box) {
    box.setMouseTransparent(true);
    box.setFocusTraversable(false);
    CustomMenuItem item = new CustomMenuItem(new HBox(box), false);
    item.setOnAction(event -> box.setSelected(!box.isSelected()));
    return item;
  }

  public List<String> ticked() {
    return ticked;
  }

  private void read() {
    ticked = boxes.stream().filter(CheckBox::isSelected).map(CheckBox::getText).toList();
    setText(
        ticked.isEmpty()
            ? "nothing"
            : ticked.size() == 1 ? ticked.get(0) : Wording.count(ticked.size(), noun));
    onChanged.accept(ticked);
  }
}
