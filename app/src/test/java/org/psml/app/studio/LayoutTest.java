package org.psml.app.studio;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.List;
import javafx.geometry.Bounds;
import javafx.scene.control.ToggleButton;
import javafx.scene.input.KeyCode;
import javafx.scene.layout.Region;
import org.junit.jupiter.api.Test;

class LayoutTest extends StudioCase {
  private boolean shows(String selector) {
    return isInSight(stage.getScene().lookup(selector));
  }

  @Test
  void keysShowTheViewAloneOrWithTheCodeAndGoBack() {
    open(main);
    input.press(KeyCode.F11);
    eventually(
        () -> assertThat(boundsOf("#view").getWidth()).isEqualTo(stage.getScene().getWidth()));
    eventually(() -> assertThat(stage.getScene().getFocusOwner().getId()).isEqualTo("view"));
    input.press(KeyCode.SHIFT, KeyCode.F11);
    act(() -> assertThat(List.of(shows(".editor"), shows("#table"))).containsExactly(true, false));
    input.press(KeyCode.SHIFT, KeyCode.F11);
    act(() -> assertThat(List.of(shows(".editor"), shows("#table"))).containsOnly(true));

    input.drag(control(Region.class, "Divider of the controls"), 400, 0);
    assertThat(read(() -> shows("#table"))).isFalse();
    input.click(control(ToggleButton.class, "Show Controls"));
    expect("#table", "brick");
  }

  @Test
  void problemsAndOutputAreFoldedUntilTheyHoldSomething() {
    open(main);
    assertThat(read(bench.layout.messages.open::get)).isFalse();
    replaceText(WALL.replace("{brick}", "{brik}"));
    expect("#messages", "brik");
    replaceText(WALL);
    eventually(() -> assertThat(bench.layout.messages.open.get()).isFalse());
    replaceText(WALL.replace("rules {", "System.out.println(6 * 7);\nrules {"));
    expect("#messages", "42");
  }

  @Test
  void panesThemeAndScaleAreRemembered() {
    open(main);
    choose("Dark Theme");
    choose("125%");
    choose("Files and Tree");
    choose("Code Below the View");
    close();

    open(null);
    expect("#files", "Wall.psm");
    act(
        () -> {
          assertThat(bench.display.scale.get()).isEqualTo(125);
          assertThat(boundsOf(".editor").getMinY())
              .isGreaterThanOrEqualTo(boundsOf("#view").getMaxY());
          assertThat(bench.viewport.picture().getPixelReader().getColor(2, 2).getBrightness())
              .isLessThan(0.3);
        });
  }

  @Test
  void damagedSettingsAreNoObstacle() throws IOException {
    for (String damage :
        List.of("\\u12 \0\1", "scale=NaN\nwindow.width=-4\nrecent.1=\0\npane.code=1e9")) {
      writeSettings(damage);
      open(main);
      expect("#solids", "16 solids");
      close();
    }
  }

  @Test
  void aLowWindowShowsEveryPaneAlsoAtDoubleScale() throws IOException {
    writeSettings("window.width=1560\nwindow.height=690\nscale=200");
    open(main);
    for (String pane :
        List.of(".code-area", "#view", ".controls .slider", "#table", "#export", "#figures")) {
      Bounds box = read(() -> boundsOf(pane));
      assertThat(box.getWidth()).as(pane).isGreaterThan(pane.equals("#view") ? 300 : 60);
      assertThat(box.getMaxX()).as(pane).isLessThanOrEqualTo(1560);
      assertThat(box.getMaxY()).as(pane).isLessThanOrEqualTo(690);
    }
  }
}
