package org.psml.app.studio;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import javafx.scene.control.Slider;
import javafx.scene.control.TextField;
import javafx.scene.input.KeyCode;
import javafx.scene.paint.Color;
import org.junit.jupiter.api.Test;
import org.psml.engine.geometry.math.Vec3;
import org.psml.engine.overlay.ViewOverlay;
import org.psml.ui.viewport.Viewport;

class StaticsAndRoutesTest extends StudioCase {
  private static final String LEDGE =
      """
      public class Wall extends ShapeGrammar {
          double shift = 0.2; // [0:0.1:0.9]
          public static void main(String[] args) {
              rules {
                  site :: T(0, 0.5, 0) I(box, {1, 1, 1}) T(shift, 1.5, 0) I(box, {1, 1, 1}) {block};
                  block :: {terminal};
              }
          }
      }
      """;

  /** Two rooms with a door between them at z = 1.5, and a third that is walled up. */
  private static final String ROOMS =
      """
      public class Wall extends ShapeGrammar {
          public static void main(String[] args) {
              rules {
                  site :: T(0, 1.35, 0) I(box, {10, 2.7, 4.4}) split(y, {0.2, ~1}) {floor, storey};
                  storey :: split(z, {0.2, ~1, 0.2}) {wall, row, wall};
                  row :: split(x, {0.2, 3, 0.2, 3, 0.2, ~1, 0.2}) {door, porch, between, parlour, wall, tomb, wall};
                  between :: split(z, {~1, 1}) {wall, door};
                  floor :: appearance(diffuse, {0.9, 0.1, 0}) {terminal};
                  wall :: {terminal}; door :: {terminal};
                  porch :: void(); parlour :: void(); tomb :: void();
              }
          }
      }
      """;

  private static boolean isOrange(Color c) {
    return c.getRed() > 0.6 && c.getGreen() > 0.4 && c.getGreen() < 0.7 && c.getBlue() < 0.25;
  }

  private ViewOverlay overlay() {
    return bench.analyses.overlay().get();
  }

  @Test
  void theVerdictAndTheThrustFollowASliderAndAnErrorMarksThemAsOld() throws IOException {
    Files.writeString(main, LEDGE);
    openWall();
    choose("Statics");
    pick(find("#statics-tilt-toward"), "+x");
    expect("#statics-verdict", "falls if the ground tilts 21.801°");
    assertThat(read(() -> overlay().lines())).anyMatch(ViewOverlay.Line::showsThrough);
    dragToEnd(control(Slider.class, "shift"), true);
    expect(
        "#statics-verdict",
        "It falls. Of 2 blocks with 2 contacts, 1 would move; 1 joint would need tension.");
    eventually(() -> assertThat(patch(StaticsAndRoutesTest::isOrange).area()).isGreaterThan(2000));
    replaceText(LEDGE + "}");
    expect("#statics-stale", "the text has an error");
  }

  @Test
  void roomsAreListedAndAClickOnAFloorDrawsTheWayThere() throws IOException {
    Files.writeString(main, ROOMS);
    openWall();
    choose("Routes");
    expect("#routes-note", "2 of 3 rooms can be reached");
    expect("#routes-rooms", "tomb  ·  no way in");
    expect("#view", "tomb: no way in");
    act(() -> bench.viewport.lookFrom(Viewport.Side.TOP));
    settle();
    input.click(find("#view"));
    expect("#routes-note", "This walk is 5.");
    enter(control(TextField.class, "Width"), "1.2");
    expect("#routes-note", "1 of 3 rooms can be reached");
  }

  @Test
  void aWalkStopsAtAWall() throws IOException {
    Files.writeString(main, ROOMS);
    openWall();
    act(() -> bench.viewport.options().walking.set(true));
    expect("#walk-caption", "W A S D");
    eventually(() -> assertThat(textOf("#walk-caption")).doesNotContain("finding"));
    Vec3 start = read(() -> bench.viewport.camera().eye());
    for (int i = 0; i < 25; i++) {
      input.press(KeyCode.SHIFT, KeyCode.W);
    }
    Vec3 end = read(() -> bench.viewport.camera().eye());
    assertThat(end.minus(start).length()).isGreaterThan(0.3);
    assertThat(Math.abs(end.z())).isLessThan(1.76);
    assertThat(end.x()).isBetween(-4.8, 1.2);
    assertThat(end.y()).isBetween(1.79, 1.81);
  }
}
