package org.psml.ui.common;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import javafx.scene.Scene;
import javafx.scene.control.ListCell;
import javafx.scene.layout.StackPane;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.testfx.api.FxToolkit;

@Tag("window")
class DropdownTest {
  private final List<String> chosen = new ArrayList<>();

  private Dropdown dropdown() {
    Dropdown dropdown = new Dropdown(List.of(), chosen::add);
    new Scene(new StackPane(dropdown));
    return dropdown;
  }

  /** Lays the dropdown out, as a pulse does, and reads it. */
  private static String paint(Dropdown dropdown) {
    dropdown.getParent().applyCss();
    dropdown.getParent().layout();
    return dropdown.getChildrenUnmodifiable().stream()
        .filter(ListCell.class::isInstance)
        .map(cell -> ((ListCell<?>) cell).getText())
        .toList()
        .get(0);
  }

  private static void onUiThread(Runnable test) throws Exception {
    FxToolkit.registerPrimaryStage();
    FxToolkit.setupFixture(test);
  }

  /** A new group is in the text at once, and among the choices only after the derivation. */
  @Test
  void aValueThatJoinsTheChoicesLaterIsShownWhetherOrNotAPulseComesBetween() throws Exception {
    onUiThread(
        () -> {
          for (boolean pulse : new boolean[] {false, true}) {
            Dropdown groups = dropdown();
            groups.show(List.of("red", "green"), "red");
            paint(groups);
            groups.show(List.of("red", "green"), "fine");
            if (pulse) {
              paint(groups);
            }
            groups.show(List.of("red", "green", "fine"), "fine");
            assertThat(paint(groups)).as("with a pulse: %s", pulse).isEqualTo("fine");
          }
        });
  }

  @Test
  void afterAnyChangesItShowsItsValueAndHasReportedNoChoice() throws Exception {
    onUiThread(
        () -> {
          Random random = new Random(3);
          List<String> words = List.of("a", "b", "c", "d");
          Dropdown dropdown = dropdown();
          for (int step = 0; step < 500; step++) {
            String value = words.get(random.nextInt(words.size()));
            dropdown.show(words.stream().filter(word -> random.nextInt(3) > 0).toList(), value);
            if (random.nextBoolean()) {
              assertThat(paint(dropdown)).as("step %d", step).isEqualTo(value);
            }
          }
          assertThat(chosen).isEmpty();
        });
  }
}
