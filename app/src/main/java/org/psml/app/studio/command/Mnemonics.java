package org.psml.app.studio.command;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import javafx.collections.ListChangeListener;
import javafx.event.EventHandler;
import javafx.scene.AccessibleAction;
import javafx.scene.Node;
import javafx.scene.Scene;
import javafx.scene.control.ContextMenu;
import javafx.scene.control.Menu;
import javafx.scene.control.MenuBar;
import javafx.scene.control.MenuItem;
import javafx.scene.input.KeyEvent;

/**
 * Underlines a letter in each item of the menus, and chooses the item when that letter is typed.
 * JavaFX does the latter only while Alt is held.
 */
public final class Mnemonics {
  private static final Object TITLE = new Object();

  private final MenuBar bar;
  private final EventHandler<KeyEvent> chooser = this::choose;
  private boolean swallowsTyped;

  private Mnemonics(MenuBar bar) {
    this.bar = bar;
  }

  /** Serves a menu bar, whose own titles have their mnemonics, and all items that it will have. */
  public static void install(MenuBar bar, Scene scene) {
    Mnemonics mnemonics = new Mnemonics(bar);
    bar.getMenus().forEach(mnemonics::serve);
    // The letter that chose an item must not also be typed into the code.
    scene.addEventFilter(
        KeyEvent.ANY,
        event -> {
          if (mnemonics.swallowsTyped && event.getEventType() == KeyEvent.KEY_TYPED) {
            event.consume();
          }
          mnemonics.swallowsTyped = false;
        });
  }

  /** An item's title as it is read. */
  public static String title(MenuItem item) {
    return item.getProperties().get(TITLE) instanceof String title
        ? title
        : item.isMnemonicParsing() ? item.getText().replaceFirst("_", "") : item.getText();
  }

  private void serve(Menu menu) {
    assign(menu);
    menu.getItems().addListener((ListChangeListener<MenuItem>) change -> assign(menu));
  }

  /** Each item gets the first letter of a word if one is free, and otherwise any free letter. */
  private void assign(Menu menu) {
    List<MenuItem> waiting = new ArrayList<>();
    Set<Character> taken = new HashSet<>();
    for (MenuItem item : menu.getItems()) {
      if (item.getText() != null && !item.getProperties().containsKey(TITLE)) {
        item.getProperties().put(TITLE, title(item));
        item.setMnemonicParsing(item.isMnemonicParsing() && item.getText().contains("_"));
        item.parentPopupProperty().addListener((unused, old, popup) -> listenTo(popup));
        if (item instanceof Menu inner) {
          serve(inner);
        }
      }
      if (item.getText() != null && !item.textProperty().isBound()) {
        letterOf(item).ifPresentOrElse(taken::add, () -> waiting.add(item));
      }
    }
    waiting.removeIf(item -> mark(item, taken, true));
    waiting.forEach(item -> mark(item, taken, false));
  }

  private static boolean mark(MenuItem item, Set<Character> taken, boolean initialsOnly) {
    String title = title(item);
    // A file's name may hold an underscore, which must stay one.
    int at =
        IntStream.range(0, title.contains("_") ? 0 : title.length())
            .filter(i -> title.charAt(i) < 128 && Character.isLetterOrDigit(title.charAt(i)))
            .filter(i -> !initialsOnly || i == 0 || title.charAt(i - 1) == ' ')
            .filter(i -> !taken.contains(Character.toUpperCase(title.charAt(i))))
            .findFirst()
            .orElse(-1);
    if (at >= 0) {
      taken.add(Character.toUpperCase(title.charAt(at)));
      item.setText(title.substring(0, at) + "_" + title.substring(at));
      item.setMnemonicParsing(true);
    }
    return at >= 0;
  }

  /** The underlined letter of an item, in upper case. */
  public static Optional<Character> letterOf(MenuItem item) {
    int at = item.isMnemonicParsing() && item.getText() != null ? item.getText().indexOf('_') : -1;
    return at < 0
        ? Optional.empty()
        : Optional.of(Character.toUpperCase(item.getText().charAt(at + 1)));
  }

  private void listenTo(ContextMenu popup) {
    if (popup != null && popup.getProperties().put(this, true) == null) {
      popup.addEventFilter(KeyEvent.KEY_PRESSED, chooser);
    }
  }

  private void choose(KeyEvent event) {
    String key = event.getCode().getChar();
    if (event.isShortcutDown()
        || !(event.getCode().isLetterKey() || event.getCode().isDigitKey())) {
      return;
    }
    event.consume();
    swallowsTyped = true;
    deepestOpen(bar.getMenus()).stream()
        .flatMap(menu -> menu.getItems().stream())
        .filter(item -> !item.isDisable() && letterOf(item).equals(Optional.of(key.charAt(0))))
        .findFirst()
        .ifPresent(Mnemonics::activate);
  }

  private static void activate(MenuItem item) {
    Node row = item.getStyleableNode();
    if (row != null) {
      row.requestFocus();
      if (item instanceof Menu inner) {
        inner.show();
      } else {
        row.executeAccessibleAction(AccessibleAction.FIRE);
      }
    }
  }

  private static Optional<Menu> deepestOpen(List<? extends MenuItem> items) {
    return items.stream()
        .filter(item -> item instanceof Menu menu && menu.isShowing())
        .map(Menu.class::cast)
        .findFirst()
        .map(menu -> deepestOpen(menu.getItems()).orElse(menu));
  }
}
