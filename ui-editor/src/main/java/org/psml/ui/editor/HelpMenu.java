package org.psml.ui.editor;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import javafx.beans.value.ObservableValue;
import javafx.scene.control.MenuItem;
import javafx.scene.control.SeparatorMenuItem;
import org.jspecify.annotations.Nullable;
import org.psml.engine.assist.Manual;

/** The items that open the manual. Its window is made when it is first wanted. */
final class HelpMenu {
  private final ObservableValue<String> style;
  private @Nullable ManualWindow window;

  HelpMenu(ObservableValue<String> style) {
    this.style = style;
  }

  /** The reference opens at a topic, if there is one at the time. */
  List<MenuItem> items(Supplier<Optional<String>> topic) {
    List<MenuItem> items = new ArrayList<>();
    items.add(
        new Command("Language Reference", "F1", () -> show(topic.get().orElse(Manual.REFERENCE)))
            .item());
    items.add(new SeparatorMenuItem());
    for (String page : Manual.pages()) {
      if (!page.equals(Manual.REFERENCE)) {
        String title = Manual.text(page).lines().findFirst().orElse(page).replaceAll("^# |`", "");
        items.add(new Command(title, "", () -> show(page)).item());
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

  void close() {
    if (window != null) {
      window.close();
    }
  }
}
