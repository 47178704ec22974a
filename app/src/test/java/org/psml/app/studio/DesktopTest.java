package org.psml.app.studio;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import javafx.geometry.Rectangle2D;
import javafx.scene.control.Slider;
import javafx.scene.input.KeyCode;
import javafx.scene.layout.Region;
import javafx.stage.Screen;
import org.junit.jupiter.api.Test;
import org.psml.app.studio.dialog.SystemDialogs;

/** What depends on the window manager and the screen. {@code check} runs it on three desktops. */
class DesktopTest extends StudioCase {
  private Rectangle2D place() {
    return new Rectangle2D(
        stage.getX(), stage.getY(), stage.getScene().getWidth(), stage.getScene().getHeight());
  }

  /** Waits for the system's file chooser, and accepts the name that it proposes. */
  private void exportBy(KeyCode... keys) {
    input.pressForAnotherWindow(keys);
    eventually(() -> assertThat(stage.isFocused()).as("the chooser has the keyboard").isFalse());
    input.pressForAnotherWindow(KeyCode.ENTER);
    eventually(() -> assertThat(stage.isFocused()).as("the chooser has gone").isTrue());
  }

  @Test
  void aFirstStartFillsMostOfTheScreenAndTheViewIsItsWidestPane() throws IOException {
    writeSettings("");
    open(main);
    act(
        () -> {
          Rectangle2D screen = Screen.getPrimary().getVisualBounds();
          assertThat(stage.getScene().getWidth()).isGreaterThan(0.9 * screen.getWidth());
          assertThat(stage.getScene().getHeight()).isGreaterThan(0.85 * screen.getHeight());
          assertThat(screen.contains(place())).as("%s holds %s", screen, place()).isTrue();
          assertThat(boundsOf("#view").getWidth())
              .isGreaterThan(0.44 * stage.getScene().getWidth())
              .isGreaterThan(boundsOf(".editor").getWidth());
        });
  }

  @Test
  void laterStartsReturnToTheSamePlaceAndDividers() throws IOException {
    writeSettings("window.x=90\nwindow.y=60\nwindow.width=1100\nwindow.height=600\n");
    open(main);
    assertThat(read(this::place)).isEqualTo(new Rectangle2D(90, 60, 1100, 600));
    double usual = read(() -> boundsOf(".editor").getWidth());
    input.drag(control(Region.class, "Divider of the code"), 80, 0);
    settle();
    double dragged = read(() -> boundsOf(".editor").getWidth());
    assertThat(dragged).isCloseTo(usual + 80, within(2.0));
    act(() -> stage.setWidth(stage.getWidth() + 50));
    eventually(() -> assertThat(stage.getScene().getWidth()).isEqualTo(1150));
    close();

    open(null);
    assertThat(read(this::place)).isEqualTo(new Rectangle2D(90, 60, 1150, 600));
    assertThat(read(() -> boundsOf(".editor").getWidth())).isEqualTo(dragged);
  }

  @Test
  void aMaximisedWindowStaysSoThroughAQuestionAndAFileChooser() throws IOException {
    writeSettings("window=maximized\nwindow.x=9\nwindow.y=9\nwindow.width=800\nwindow.height=500");
    open(main, SystemDialogs::new);
    Runnable isMaximised =
        () -> {
          assertThat(stage.isMaximized()).isTrue();
          assertThat(stage.getScene().getWidth())
              .isCloseTo(Screen.getPrimary().getVisualBounds().getWidth(), within(10.0));
        };
    eventually(isMaximised);
    input.press(KeyCode.CONTROL, KeyCode.N);
    expect("#question", "New class");
    input.press(KeyCode.ESCAPE);
    exportBy(KeyCode.CONTROL, KeyCode.SHIFT, KeyCode.E);
    expect("#message", "Exported Wall.csv");
    act(isMaximised);
  }

  @Test
  void theMainJobIsDoneWithRealKeysAndPointer() throws IOException {
    open(main, SystemDialogs::new);
    expect("#solids", "16 solids");

    typeOver("4, c", "6, c");
    expect("#solids", "24 solids");

    dragToEnd(control(Slider.class, "courses"), true);
    expect("#solids", "54 solids");
    pick(find(".groups"), "green");
    expect("#solids", "27 solids");
    eventually(() -> assertThat(patch(GREEN).area()).isGreaterThan(10_000));

    exportBy(KeyCode.CONTROL, KeyCode.E);
    expect("#message", "Exported Wall.obj");
    exportBy(KeyCode.CONTROL, KeyCode.SHIFT, KeyCode.E);
    expect("#message", "Exported Wall.csv");
    input.press(KeyCode.CONTROL, KeyCode.S);

    assertThat(main).content().contains("courses = 9;", "wall.properties, green", "{6, courses");
    assertThat(main.resolveSibling("Wall.csv")).content().contains("brick,solid,27,54");
    assertThat(
            Files.readAllLines(main.resolveSibling("Wall.obj")).stream()
                .filter(line -> line.startsWith("v "))
                .mapToDouble(line -> Double.parseDouble(line.split(" ", -1)[2]))
                .max())
        .hasValue(9);
  }
}
