package org.psml.ui.editor.widget;

import javafx.scene.control.MenuItem;
import javafx.scene.input.KeyCombination;

/** Something that a menu offers. A shortcut is written as {@link KeyCombination} reads it. */
public record EditorCommand(String title, String shortcut, Runnable action) {
  private static final boolean MAC = System.getProperty("os.name").startsWith("Mac");

  /** The name of the key that shortcuts are made with. */
  public static final String SHORTCUT = keys("Ctrl", "Cmd");

  /** Keys that are not the same on every system. */
  public static String keys(String usual, String onMac) {
    return MAC ? onMac : usual;
  }

  public MenuItem item() {
    MenuItem item = new MenuItem(title);
    item.setMnemonicParsing(false);
    item.setAccelerator(shortcut.isEmpty() ? null : KeyCombination.valueOf(shortcut));
    item.setOnAction(event -> action.run());
    return item;
  }
}
