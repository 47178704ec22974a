package org.psml.ui.editor;

import javafx.scene.control.MenuItem;
import javafx.scene.input.KeyCombination;

/** Something that a menu offers. A shortcut is written as {@link KeyCombination} reads it. */
record Command(String title, String shortcut, Runnable action) {
  MenuItem item() {
    MenuItem item = new MenuItem(title);
    item.setMnemonicParsing(false);
    item.setAccelerator(shortcut.isEmpty() ? null : KeyCombination.valueOf(shortcut));
    item.setOnAction(event -> action.run());
    return item;
  }
}
