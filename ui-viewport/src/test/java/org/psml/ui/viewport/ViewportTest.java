package org.psml.ui.viewport;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import atlantafx.base.theme.PrimerLight;
import java.util.IntSummaryStatistics;
import java.util.concurrent.Callable;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import javafx.application.Application;
import javafx.geometry.Rectangle2D;
import javafx.scene.Scene;
import javafx.scene.SubScene;
import javafx.scene.image.Image;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.scene.paint.Color;
import javafx.stage.Stage;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.psml.engine.model.Model;
import org.psml.engine.render.view.Camera;
import org.psml.ui.viewport.preview.MotionRenderer;
import org.testfx.api.FxToolkit;
import org.testfx.util.WaitForAsyncUtils;

/** The view in a window of its own. Software OpenGL stands in for a graphics card. */
@Tag("window")
class ViewportTest {
  private Viewport viewport;
  private Stage stage;

  @BeforeEach
  void open() throws Exception {
    FxToolkit.registerPrimaryStage();
    Model house = TestScenes.derive(TestScenes.HOUSE);
    FxToolkit.setupFixture(
        () -> {
          Application.setUserAgentStylesheet(new PrimerLight().getUserAgentStylesheet());
          viewport = new Viewport();
          viewport.options().grid.set(false);
          viewport.options().motion.set(MotionRenderer.GRAPHICS_CARD);
          stage = new Stage();
          stage.setScene(new Scene(viewport.node(), 420, 340));
          stage.show();
          viewport.show(house);
        });
    await(() -> viewport.shown() != null && viewport.isConverged());
  }

  @AfterEach
  void close() throws Exception {
    FxToolkit.setupFixture(
        () -> {
          viewport.close();
          stage.hide();
        });
  }

  @Test
  void theGraphicsCardShowsAMovingModelWhereTheTracerThenDrawsIt() throws Exception {
    Rectangle2D[] moving = new Rectangle2D[1];
    SubScene meshes = read(() -> (SubScene) viewport.node().lookup("SubScene"));
    await(() -> !meshes.getRoot().lookupAll("MeshView").isEmpty() && !meshes.isVisible());
    FxToolkit.setupFixture(
        () -> {
          viewport
              .node()
              .lookup("#view")
              .fireEvent(
                  new KeyEvent(
                      KeyEvent.KEY_PRESSED, "", "", KeyCode.UP, true, false, false, false));
          assertThat(meshes.isVisible()).isTrue();
          moving[0] = redBox(viewport.picture());
        });
    await(() -> viewport.isSharp() && !meshes.isVisible());
    Rectangle2D traced = read(() -> redBox(viewport.picture()));
    assertThat(moving[0].getMinX()).isCloseTo(traced.getMinX(), within(2.0));
    assertThat(moving[0].getMaxX()).isCloseTo(traced.getMaxX(), within(2.0));
    assertThat(moving[0].getMinY()).isCloseTo(traced.getMinY(), within(2.0));
    assertThat(moving[0].getMaxY()).isCloseTo(traced.getMaxY(), within(2.0));
  }

  @Test
  void aNewModelLeavesTheCameraWhereItIs() throws Exception {
    Camera before = read(viewport::camera);
    Model tower = TestScenes.derive("tower :: I(box, {1, 40, 1}) {terminal};");
    FxToolkit.setupFixture(() -> viewport.show(tower));
    await(() -> tower.equals(viewport.shown()));
    assertThat(read(viewport::camera)).isEqualTo(before);
  }

  private static Rectangle2D redBox(Image picture) {
    IntSummaryStatistics xs = new IntSummaryStatistics();
    IntSummaryStatistics ys = new IntSummaryStatistics();
    for (int y = 0; y < picture.getHeight(); y++) {
      for (int x = 0; x < picture.getWidth(); x++) {
        Color colour = picture.getPixelReader().getColor(x, y);
        if (colour.getRed() > 2 * colour.getBlue() + 0.05) {
          xs.accept(x);
          ys.accept(y);
        }
      }
    }
    assertThat(xs.getCount()).isGreaterThan(5000);
    return new Rectangle2D(
        xs.getMin(), ys.getMin(), xs.getMax() - xs.getMin(), ys.getMax() - ys.getMin());
  }

  private static <T> T read(Callable<T> query) throws Exception {
    return WaitForAsyncUtils.asyncFx(query).get();
  }

  private static void await(Callable<Boolean> condition) throws TimeoutException {
    WaitForAsyncUtils.waitFor(60, TimeUnit.SECONDS, () -> read(condition));
  }
}
