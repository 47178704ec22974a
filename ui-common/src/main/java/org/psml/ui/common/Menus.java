package org.psml.ui.common;

import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import java.util.stream.Stream;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.IntegerProperty;
import javafx.beans.property.Property;
import javafx.beans.value.ObservableValue;
import javafx.scene.control.CheckMenuItem;
import javafx.scene.control.Menu;
import javafx.scene.control.MenuItem;
import javafx.scene.control.RadioMenuItem;
import javafx.scene.control.SeparatorMenuItem;
import javafx.scene.input.KeyCombination;

/**
 * Makes menus and their items. An underscore in a title marks its mnemonic. A shortcut is written
 * as {@link KeyCombination} reads it, or is empty.
 */
public final class Menus {
  private Menus() {}

  public static Menu menu(String title, MenuItem... items) {
    return new Menu(title, null, items);
  }

  public static Menu menu(String title, Stream<? extends MenuItem> items) {
    return menu(title, items.toArray(MenuItem[]::new));
  }

  public static MenuItem item(String title, Runnable action) {
    return item(title, "", action);
  }

  public static MenuItem item(String title, String shortcut, Runnable action) {
    MenuItem item = keyed(new MenuItem(title), shortcut);
    item.setOnAction(event -> action.run());
    return item;
  }

  /** An item whose title is the user's own text, so that its underscores are shown. */
  public static MenuItem named(String title, Runnable action) {
    MenuItem item = item(title, action);
    item.setMnemonicParsing(false);
    return item;
  }

  public static MenuItem check(String title, String shortcut, BooleanProperty option) {
    CheckMenuItem item = keyed(new CheckMenuItem(title), shortcut);
    item.selectedProperty().bindBidirectional(option);
    return item;
  }

  /** An item for each value that a property can be set to; the present one is ticked. */
  public static <T> List<MenuItem> radios(
      Property<T> chosen, List<T> values, Function<T, String> title) {
    return values.stream()
        .map(value -> radio(title.apply(value), value, chosen, chosen::setValue))
        .toList();
  }

  /** A menu that sets a number to one of some values. */
  public static Menu choice(
      String title, IntegerProperty number, List<Integer> values, IntFunction<String> name) {
    return menu(
        title,
        values.stream()
            .map(value -> Menus.<Number>radio(name.apply(value), value, number, number::setValue)));
  }

  /** A submenu that gets its items anew each time it opens. */
  public static Menu filled(String title, Supplier<Stream<MenuItem>> items) {
    // An empty menu would never open.
    MenuItem none = item("None", () -> {});
    none.setDisable(true);
    Menu menu = menu(title, none);
    menu.setOnShowing(
        event -> {
          List<MenuItem> now = items.get().toList();
          menu.getItems().setAll(now.isEmpty() ? List.of(none) : now);
        });
    return menu;
  }

  public static MenuItem line() {
    return new SeparatorMenuItem();
  }

  private static <T> MenuItem radio(
      String title, T value, ObservableValue<T> chosen, Consumer<T> choose) {
    RadioMenuItem item = keyed(new RadioMenuItem(title), "");
    item.setSelected(value.equals(chosen.getValue()));
    chosen.addListener((unused, old, now) -> item.setSelected(value.equals(now)));
    item.setOnAction(
        event -> {
          choose.accept(value);
          item.setSelected(true);
        });
    return item;
  }

  private static <T extends MenuItem> T keyed(T item, String shortcut) {
    item.setMnemonicParsing(item.getText().contains("_"));
    item.setAccelerator(shortcut.isEmpty() ? null : KeyCombination.valueOf(shortcut));
    return item;
  }
}
