package org.psml.app.studio;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.nio.file.Files;
import java.util.function.Predicate;
import javafx.scene.control.Slider;
import javafx.scene.control.ToggleButton;
import javafx.scene.image.Image;
import javafx.scene.input.KeyCode;
import javafx.scene.paint.Color;
import org.junit.jupiter.api.Test;
import org.psml.engine.model.Lineage;

class LookingTest extends StudioCase {
  static final Predicate<Color> COLOURED = c -> c.getSaturation() > 0.12;
  static final Predicate<Color> CUT =
      c -> c.getRed() > 0.4 && c.getBlue() > c.getGreen() + 0.03 && c.getBlue() < c.getRed() / 2;

  @Test
  void voidsAreHiddenSeeThroughOrAloneWithALegend() {
    openWall();
    choose("Top");
    double wall = read(() -> patch(COLOURED).area());
    choose("Voids See-Through");
    expect("#legend", "room");
    eventually(() -> assertThat(patch(COLOURED).area()).isGreaterThan(2 * wall));
    assertThat(read(() -> patch(RED).area())).isGreaterThan(wall / 2);
    choose("Voids Alone");
    eventually(() -> assertThat(patch(RED).area()).isZero());
    choose("Voids Hidden");
    choose("Colour by Label");
    eventually(() -> assertThat(textOf("#legend")).isEqualTo("brick"));
    assertThat(read(() -> patch(RED).area())).isZero();
  }

  @Test
  void aSeeThroughFaceOnASolidOneDoesNotFlicker() {
    openWall();
    replaceText(
        WALL.replace(
            "split(z, {~1, 1}) {room, wall}",
            "T(0, courses / 2.0, 0) I(box, {4, courses, 3}) {room, wall}"));
    choose("Voids See-Through");
    choose("Edges");
    choose("Perspective");
    settle();
    for (int turn = 0; turn < 4; turn++) {
      robot.drag("#view").moveBy(9, 6).drop();
      assertThat(read(() -> patch(COLOURED).area())).isGreaterThan(20_000);
      assertThat(read(() -> patch(RED).area())).as("bare solid showing through").isZero();
    }
  }

  @Test
  void aSectionFollowsItsSliderWithFilledFaces() {
    openWall();
    Patch wall = read(() -> patch(RED));
    robot.clickOn(control(ToggleButton.class, "Cut a section"));
    eventually(() -> assertThat(patch(CUT).area()).isCloseTo(wall.area(), withinPercentage(10)));
    robot.clickOn("#section-x");
    eventually(
        () -> assertThat(patch(RED).area()).isCloseTo(wall.area() / 2, withinPercentage(10)));
    robot.drag("#section-slider .thumb").moveBy(50, 0);
    eventually(() -> assertThat(patch(RED).area()).isGreaterThan(wall.area() * 0.6));
  }

  @Test
  void theDepthSliderGoesFromMassesToBricks() {
    openWall();
    choose("Depth");
    expect(".viewport-3d", "3 of 3");
    dragToEnd(control(Slider.class, "Depth of the derivation"), false);
    expect(".viewport-3d", "1 of 3");
    assertThat(read(() -> patch(RED).area())).isZero();
    robot.clickOn("#view");
    eventually(
        () ->
            assertThat(bench.selection.selected().get())
                .extracting(Lineage::name)
                .isEqualTo("wall"));
  }

  @Test
  void theRulerSnapsToCorners() {
    openWall();
    Patch wall = read(() -> patch(RED));
    choose("Measure");
    robot.clickOn(onScreen(wall, 0.01, 0.01)).clickOn(onScreen(wall, 0.74, 0.99));
    expect("#distance", "Distance 5    x 3    y 4    z 0");
  }

  @Test
  void theCameraTakesSidesFitsASelectionAndWalksThroughAWall() {
    openWall();
    Patch front = read(() -> patch(RED));
    assertThat(front.width()).isCloseTo(front.height(), within(4));
    choose("Side");
    Patch side = read(() -> patch(RED));
    assertThat(4.0 * side.width()).isCloseTo(side.height(), withinPercentage(5));
    choose("Front");
    robot.clickOn(onScreen(front, 0.1, 0.1));
    settle();
    choose("Fit Selection");
    assertThat(read(() -> patch(LIT).area())).isGreaterThan(front.area() / 3);
    choose("Select Nothing");
    choose("Walk");
    robot.press(KeyCode.SHIFT).type(KeyCode.W, 60).release(KeyCode.SHIFT);
    eventually(() -> assertThat(patch(RED).area()).isZero());
  }

  @Test
  void theViewIsSavedAsAPicture() throws IOException {
    openWall();
    choose("View as PNG…");
    Image saved = new Image(Files.newInputStream(main.resolveSibling("Wall.png")));
    assertThat(Patch.of(saved, RED)).isEqualTo(read(() -> patch(RED)));
  }
}
