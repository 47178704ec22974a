package org.psml.app.studio;

import java.util.List;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import java.util.stream.Stream;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.IntegerProperty;
import javafx.scene.control.CheckMenuItem;
import javafx.scene.control.Menu;
import javafx.scene.control.MenuItem;
import javafx.scene.control.RadioMenuItem;
import javafx.scene.control.SeparatorMenuItem;
import javafx.scene.input.KeyCombination;

/** Makes the items of menus. A shortcut is written as {@link KeyCombination} reads it, or empty. */
final class Items {
  private Items() {}

  static Menu menu(String title, MenuItem... items) {
    return new Menu(title, null, items);
  }

  static Menu menu(String title, Stream<? extends MenuItem> items) {
    return menu(title, items.toArray(MenuItem[]::new));
  }

  static MenuItem item(String title, String shortcut, Runnable action) {
    MenuItem item = keyed(new MenuItem(title), shortcut);
    item.setOnAction(event -> action.run());
    return item;
  }

  static MenuItem check(String title, String shortcut, BooleanProperty option) {
    CheckMenuItem item = keyed(new CheckMenuItem(title), shortcut);
    item.selectedProperty().bindBidirectional(option);
    return item;
  }

  /** A menu that sets a number to one of some values. */
  static Menu choice(
      String title, IntegerProperty number, List<Integer> values, IntFunction<String> name) {
    Menu menu = menu(title);
    for (int value : values) {
      RadioMenuItem item = new RadioMenuItem(name.apply(value));
      item.setSelected(number.get() == value);
      number.addListener((unused, old, now) -> item.setSelected(now.intValue() == value));
      item.setOnAction(
          event -> {
            number.set(value);
            item.setSelected(true);
          });
      menu.getItems().add(item);
    }
    return menu;
  }

  /** An item whose title is the user's own text. */
  static MenuItem named(String title, Runnable action) {
    MenuItem item = item(title, "", action);
    item.setMnemonicParsing(false);
    return item;
  }

  /** A submenu that gets its items anew each time it opens. */
  static Menu filled(String title, Supplier<Stream<MenuItem>> items) {
    // An empty menu would never open.
    MenuItem none = item("None", "", () -> {});
    none.setDisable(true);
    Menu menu = menu(title, none);
    menu.setOnShowing(
        event -> {
          List<MenuItem> now = items.get().toList();
          menu.getItems().setAll(now.isEmpty() ? List.of(none) : now);
        });
    return menu;
  }

  static MenuItem line() {
    return new SeparatorMenuItem();
  }

  private static <T extends MenuItem> T keyed(T item, String shortcut) {
    item.setMnemonicParsing(item.getText().contains("_"));
    item.setAccelerator(shortcut.isEmpty() ? null : KeyCombination.valueOf(shortcut));
    return item;
  }
}
