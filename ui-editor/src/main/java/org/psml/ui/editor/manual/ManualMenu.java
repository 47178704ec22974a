package org.psml.ui.editor.manual;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import javafx.beans.value.ObservableValue;
import javafx.scene.control.MenuItem;
import org.jspecify.annotations.Nullable;
import org.psml.engine.assist.manual.Manual;
import org.psml.ui.common.Menus;

/** The items that open the manual. Its window is made when it is first wanted. */
public final class ManualMenu {
  private final ObservableValue<String> style;
  private @Nullable ManualWindow window;

  public ManualMenu(ObservableValue<String> style) {
    this.style = style;
  }

  /** The reference opens at a topic, if there is one at the time. */
  public List<MenuItem> items(Supplier<Optional<String>> topic) {
    List<MenuItem> items = new ArrayList<>();
    items.add(
        Menus.item("Language Reference", "F1", () -> show(topic.get().orElse(Manual.REFERENCE))));
    items.add(Menus.line());
    for (String page : Manual.pages()) {
      if (!page.equals(Manual.REFERENCE)) {
        String title = Manual.text(page).lines().findFirst().orElse(page).replaceAll("^# |`", "");
        items.add(Menus.named(title, () -> show(page)));
      }
    }
    return items;
  }

  private void show(String topic) {
    if (window == null) {
      window =
          new ManualWindow(
              Manual.pages().stream().map(name -> ManualPage.of(name, Manual.text(name))).toList(),
              style);
    }
    window.show(topic);
  }

  public void close() {
    if (window != null) {
      window.close();
    }
  }
}
