package org.psml.app.studio.command;

import java.text.Normalizer;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import javafx.event.Event;
import javafx.scene.control.CheckMenuItem;
import javafx.scene.control.Menu;
import javafx.scene.control.MenuItem;
import javafx.scene.control.RadioMenuItem;
import javafx.scene.control.SeparatorMenuItem;

/**
 * An item of the menus that does something.
 *
 * @param menus the titles of the menus that lead to it, joined by ›
 */
public record MenuCommand(String menus, MenuItem item) {
  private static final Pattern SPACES = Pattern.compile("\\s+");
  private static final int NO_MATCH = 9;

  /** All the commands of some menus. A menu that fills itself when it opens is asked to. */
  public static List<MenuCommand> listOf(List<Menu> menus) {
    return menus.stream().flatMap(menu -> below("", menu)).toList();
  }

  private static Stream<MenuCommand> below(String menus, MenuItem item) {
    if (item instanceof Menu menu) {
      if (menu.getOnShowing() != null) {
        menu.getOnShowing().handle(new Event(Menu.ON_SHOWING));
      }
      String path = (menus.isEmpty() ? "" : menus + " › ") + Mnemonics.title(menu);
      return menu.getItems().stream().flatMap(child -> below(path, child));
    }
    return item instanceof SeparatorMenuItem || !item.isVisible()
        ? Stream.of()
        : Stream.of(new MenuCommand(menus, item));
  }

  /** The commands that hold every word sought, or have it as initials; the best first. */
  static List<MenuCommand> matching(List<MenuCommand> all, String sought) {
    String words = plain(sought).strip();
    return all.stream()
        .filter(command -> command.rank(words) < NO_MATCH)
        .sorted(
            Comparator.comparingInt((MenuCommand command) -> command.rank(words))
                .thenComparing(command -> command.item().isDisable()))
        .toList();
  }

  public String title() {
    return Mnemonics.title(item);
  }

  /** Does what a click on the item does. */
  public void run() {
    if (item instanceof CheckMenuItem check) {
      check.setSelected(!check.isSelected());
    } else if (item instanceof RadioMenuItem radio) {
      radio.setSelected(true);
    }
    item.fire();
  }

  private int rank(String words) {
    String title = plain(title()).strip();
    String whole = plain(menus) + " " + title;
    if (words.isEmpty() || title.equals(words)) {
      return 0;
    } else if (title.startsWith(words)) {
      return 1;
    } else if (SPACES.splitAsStream(words).allMatch(word -> (" " + title).contains(" " + word))) {
      return 2;
    } else if (SPACES.splitAsStream(words).allMatch(word -> (" " + whole).contains(" " + word))) {
      return 3;
    } else if (SPACES.splitAsStream(words).allMatch(whole::contains)) {
      return 4;
    }
    return title.replaceAll("(\\S)\\S*\\s*", "$1").startsWith(words) ? 5 : NO_MATCH;
  }

  /** In lower case, without accents or punctuation. */
  private static String plain(String text) {
    return Normalizer.normalize(text, Normalizer.Form.NFD)
        .replaceAll("\\p{M}", "")
        .replaceAll("[^\\p{L}\\p{N}]+", " ")
        .toLowerCase(Locale.ROOT);
  }
}
