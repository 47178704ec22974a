package org.psml.app.studio;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.function.Predicate;
import javafx.scene.control.Slider;
import javafx.scene.control.ToggleButton;
import javafx.scene.input.KeyCode;
import javafx.scene.paint.Color;
import org.junit.jupiter.api.Test;
import org.psml.engine.geometry.math.Vec3;
import org.psml.engine.model.Lineage;
import org.psml.engine.render.view.Camera;

class LookingTest extends StudioCase {
  @Test
  void voidsAreHiddenSeeThroughOrAloneWithALegend() {
    openWall();
    choose("Top");
    double wall = sharp(RED).area();
    choose("Voids See-Through");
    expect("#legend", "room");
    assertThat(sharp(c -> c.getSaturation() > 0.12).area()).isGreaterThan(2 * wall);
    assertThat(sharp(RED).area()).isGreaterThan(wall / 2);
    choose("Voids Alone");
    assertThat(sharp(RED).area()).isZero();
    choose("Voids Hidden");
    choose("Colour by Label");
    eventually(() -> assertThat(textOf("#legend")).isEqualTo("brick"));
    assertThat(sharp(RED).area()).isZero();
  }

  @Test
  void aRoomShowsThroughGhostedWalls() {
    openWall();
    Patch wall = sharp(RED);
    choose("Voids Through Ghosted Walls");
    assertThat(sharp(c -> c.getBlue() > c.getRed() + 0.1).area()).isGreaterThan(0.8 * wall.area());
  }

  @Test
  void aSectionFollowsItsSliderOrATypedPosition() {
    openWall();
    Patch wall = sharp(RED);
    input.click(control(ToggleButton.class, "Cut a section"));
    enter(find("#section-position"), "0,5*2");
    assertThat(sharp(RED).area()).as("the cut face").isCloseTo(wall.area(), withinPercentage(10));
    enter(find("#section-position"), "0");
    assertThat(sharp(RED).area()).isZero();
    input.click(find("#section-x"));
    assertThat(sharp(RED).area()).isCloseTo(wall.area() / 2, withinPercentage(10));
    input.drag(
        find("#section-slider .thumb"), read(((Slider) find("#section-slider"))::getWidth) / 4, 0);
    assertThat(sharp(RED).area()).isCloseTo(wall.area() * 0.75, withinPercentage(10));
  }

  @Test
  void theDepthSliderGoesFromMassesToBricks() {
    openWall();
    choose("Depth");
    expect(".viewport-3d", "3 of 3");
    dragToEnd(control(Slider.class, "Depth of the derivation"), false);
    expect(".viewport-3d", "1 of 3");
    assertThat(sharp(RED).area()).isZero();
    input.click(find("#view"));
    eventually(
        () ->
            assertThat(bench.selection.selected().get())
                .extracting(Lineage::name)
                .isEqualTo("wall"));
  }

  @Test
  void theRulerSnapsToCorners() {
    openWall();
    Patch wall = sharp(RED);
    choose("Measure");
    input.click(onScreen(wall, 0.74, 0.01));
    input.click(onScreen(wall, 0.01, 0.74));
    expect("#distance", "Distance 4.2426    x 3    y 3    z 0");
  }

  @Test
  void theCameraTakesSidesAndFitsASelection() {
    openWall();
    Patch front = sharp(RED);
    assertThat(front.width()).isCloseTo(front.height(), within(4));
    choose("Side");
    Patch side = sharp(RED);
    assertThat(4.0 * side.width()).isCloseTo(side.height(), withinPercentage(5));
    choose("Front");
    sharp(RED);
    input.click(onScreen(front, 0.1, 0.1));
    sharp(LIT);
    choose("Fit Selection");
    assertThat(sharp(LIT).area()).isGreaterThan(front.area() / 3);
  }

  @Test
  void aWalkStartsAtEyeHeightAndEndsWhereTheCameraWas() {
    openWall();
    Camera before = read(bench.viewport::camera);
    choose("Walk");
    Vec3 start = read(bench.viewport::camera).eye();
    assertThat(start.y()).isCloseTo(1.6, within(1e-9));
    input.press(KeyCode.W);
    assertThat(read(bench.viewport::camera).eye().z()).isLessThan(start.z());
    choose("Walk");
    assertThat(read(bench.viewport::camera)).isEqualTo(before);
  }

  @Test
  void aNamedCameraIsThereAfterARestart() {
    openWall();
    Camera front = read(bench.viewport::camera);
    dialogs.text = "From the street";
    choose("Save Camera…");
    close();
    open(main);
    assertThat(read(bench.viewport::camera)).isNotEqualTo(front);
    choose("From the street");
    assertThat(read(bench.viewport::camera)).isEqualTo(front);
  }

  @Test
  void aSunBehindTheWallLeavesItsFrontInShade() {
    openWall();
    Predicate<Color> sunlit = RED.and(c -> c.getRed() > 0.75);
    input.click(control(ToggleButton.class, "Move the sun"));
    act(() -> ((Slider) stage.getScene().lookup("#sun-azimuth")).setValue(0));
    assertThat(sharp(sunlit).area()).isGreaterThan(sharp(RED).area() / 2);
    dragToEnd(control(Slider.class, "Direction of the sun"), true);
    assertThat(sharp(sunlit).area()).isZero();
  }

  /** The pixels of a colour, once the picture has caught up at full size. */
  private Patch sharp(Predicate<Color> colour) {
    eventually(() -> assertThat(bench.viewport.isSharp()).isTrue());
    return read(() -> patch(colour));
  }
}
