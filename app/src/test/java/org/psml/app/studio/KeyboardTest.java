package org.psml.app.studio;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import javafx.event.Event;
import javafx.scene.Node;
import javafx.scene.control.ButtonBase;
import javafx.scene.control.ComboBoxBase;
import javafx.scene.control.Menu;
import javafx.scene.control.MenuItem;
import javafx.scene.control.Slider;
import javafx.scene.control.TextField;
import javafx.scene.input.Clipboard;
import javafx.scene.input.DataFormat;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.scene.layout.Region;
import org.junit.jupiter.api.Test;
import org.psml.app.studio.command.Mnemonics;

class KeyboardTest extends StudioCase {
  @Test
  void oneKeyGoesRoundThePanesAndOutlinesEach() {
    open(main);
    for (String pane : List.of("#messages", "#view", ".controls", "#table", ".editor")) {
      input.press(KeyCode.F6);
      assertThat(read(() -> stage.getScene().lookup(pane).isFocusWithin())).as(pane).isTrue();
    }
    find(
        ".outline",
        outline -> ((Region) outline).getBorder() != null && outline.getParent().isFocusWithin());

    act(control(Slider.class, "courses")::requestFocus);
    input.press(KeyCode.RIGHT);
    expect("#solids", "28 solids");
  }

  @Test
  void thePaletteRunsACommandAndGivesTheKeyboardBack() {
    open(main);
    Node before = read(() -> stage.getScene().getFocusOwner());
    input.press(KeyCode.CONTROL, KeyCode.SHIFT, KeyCode.P);
    input.type("lab col");
    expect("#commands", "Colour by Label");
    input.press(KeyCode.ENTER);
    eventually(() -> assertThat(bench.viewport.options().colourByLabel.get()).isTrue());
    assertThat(read(() -> stage.getScene().getFocusOwner())).isSameAs(before);
    assertThat(read(() -> bench.documents.text(main))).isEqualTo(WALL);
  }

  @Test
  void mnemonicsReachAnItemAndTypeNothing() {
    open(main);
    input.press(KeyCode.ALT, KeyCode.V);
    menuRow("Section");
    input.press(KeyCode.S);
    eventually(() -> assertThat(bench.viewport.options().section.get()).isTrue());
    assertThat(read(() -> bench.documents.text(main))).isEqualTo(WALL);
  }

  @Test
  void controlsHaveNamesAndNoShortcutOrMnemonicIsTakenTwice() {
    open(main);
    act(
        () -> {
          assertThat(stage.getScene().getRoot().lookupAll("*"))
              .filteredOn(KeyboardTest::needsAName)
              .isNotEmpty()
              .allMatch(node -> node.getAccessibleText() != null);
          assertThat(commands())
              .map(command -> command.item().getAccelerator())
              .filteredOn(Objects::nonNull)
              .hasSizeGreaterThan(30)
              .doesNotHaveDuplicates();
          expectUnlikeMnemonics(bench.menus.getMenus());
        });
  }

  private static boolean needsAName(Node node) {
    return node instanceof ButtonBase button
        ? button.getText() == null || button.getText().isEmpty()
        : node instanceof Slider || node instanceof TextField || node instanceof ComboBoxBase;
  }

  private static void expectUnlikeMnemonics(List<? extends MenuItem> items) {
    assertThat(items.stream().flatMap(item -> Mnemonics.letterOf(item).stream()))
        .doesNotHaveDuplicates();
    for (MenuItem item : items) {
      if (item instanceof Menu menu) {
        expectUnlikeMnemonics(menu.getItems());
      }
    }
  }

  /** JavaFX 21 lets the system menu bar fire its item even for a key that a control has used. */
  @Test
  void aShortcutThatTheMacOsMenuBarRepeatsActsOnce() {
    open(main);
    act(() -> Clipboard.getSystemClipboard().setContent(Map.of(DataFormat.PLAIN_TEXT, "//")));
    replaceText(WALL + "\n");
    act(() -> pressAsOnMacOs(KeyCode.V, "Paste"));
    assertThat(read(() -> bench.documents.text(main).replace("//", "#")))
        .hasSize(WALL.length() + 1);
    act(() -> pressAsOnMacOs(KeyCode.Z, "Undo"));
    assertThat(read(() -> bench.documents.text(main))).isEqualTo(WALL + "\n");
  }

  private void pressAsOnMacOs(KeyCode key, String command) {
    Event.fireEvent(
        stage.getScene().getFocusOwner(),
        new KeyEvent(KeyEvent.KEY_PRESSED, "", "", key, false, true, false, false));
    choose(command);
  }
}
