package org.psml.app.studio;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import javafx.geometry.Bounds;
import javafx.geometry.Point2D;
import javafx.scene.Node;
import javafx.scene.control.ComboBox;
import javafx.scene.input.KeyCode;
import org.junit.jupiter.api.Test;
import org.psml.engine.geometry.math.Vec3;
import org.psml.engine.render.view.Camera;

/** Faces are pulled with a real pointer. */
class PullingTest extends StudioCase {
  private static final String BLOCK =
      """
      public class Wall extends ShapeGrammar {
          double high = 2;
          double lift = 0;
          public static void main(String[] args) {
              rules {
                  site :: T(0, lift + high / 2, 0) I(box, {4, high, 4}) repeat(y, {~0.5}) {slab};
                  slab :: appearance(diffuse, {0.9, 0.1, 0}) {terminal};
              }
          }
      }
      """;

  private Node grabTheTop() throws IOException {
    Files.writeString(main, BLOCK);
    openWall();
    act(
        () ->
            bench.viewport.setCamera(
                new Camera(new Vec3(0, 2, 0), 20, 30, 18, Camera.NATURAL, false)));
    settle();
    input.click(find("#view"));
    expect("#pull-value", "high");
    eventually(() -> assertThat(choices().getItems()).contains("lift"));
    return find("#pull-handle");
  }

  private ComboBox<String> choices() {
    return robot.lookup("#pull-value").queryComboBox();
  }

  private String text() {
    return bench.documents.text(main);
  }

  private Point2D placeOf(Node node) {
    Bounds box = node.localToScreen(node.getLayoutBounds());
    return new Point2D(box.getCenterX(), box.getCenterY());
  }

  @Test
  void theFaceFollowsThePointerThoughTheRepeatGainsPiecesAndOneUndoTakesItBack()
      throws IOException {
    Node handle = grabTheTop();
    Point2D start = read(() -> placeOf(handle));
    Camera camera = read(bench.viewport::camera);
    input.drag(handle, 0, -100);
    eventually(() -> assertThat(placeOf(handle).getY()).isCloseTo(start.getY() - 100, within(2.0)));
    settle();
    assertThat(read(this::text)).contains("lift = 0;").doesNotContain("high = 2;");
    assertThat(read(() -> model().root().node().terminalCount())).isGreaterThan(5);
    assertThat(read(bench.viewport::camera)).isEqualTo(camera);
    choose("Undo");
    assertThat(read(this::text)).isEqualTo(BLOCK);
  }

  @Test
  void aKeyChoosesAnotherValueAndEscapeRestoresTheText() throws IOException {
    Node handle = grabTheTop();
    input.press(KeyCode.N);
    expect("#pull-value", "lift");
    input.drag(
        handle,
        0,
        -60,
        () -> {
          eventually(() -> assertThat(text()).contains("high = 2;").doesNotContain("lift = 0;"));
          input.press(KeyCode.ESCAPE);
        });
    settle();
    assertThat(read(this::text)).isEqualTo(BLOCK);
  }

  @Test
  void aSizeIsTypedOver() throws IOException {
    grabTheTop();
    expect("#pull-size", "0.5");
    enter(find("#pull-size"), "0,55");
    eventually(() -> assertThat(text()).contains("high = 2.2;"));
    expect("#pull-size", "0.55");
  }

  @Test
  void whereNothingMovesTheFaceThatIsSaid() throws IOException {
    Files.writeString(
        main,
        "import std.*; public class Wall extends ShapeGrammar { public static void main(String[] args) { rules { s :: {Door()}; } } }");
    openWall();
    input.click(find("#view"));
    expect("#pull-note", "No number in your text moves this face");
  }
}
