package org.psml.app.gallery;

import atlantafx.base.theme.PrimerLight;
import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.image.BufferedImage;
import java.awt.image.DataBufferInt;
import java.util.concurrent.CompletableFuture;
import java.util.function.Consumer;
import java.util.function.Supplier;
import javafx.application.Application;
import javafx.application.Platform;
import javafx.scene.Group;
import javafx.scene.Scene;
import javafx.scene.image.Image;
import javafx.scene.image.PixelFormat;
import javafx.scene.layout.Region;
import javafx.stage.Stage;
import org.psml.engine.geometry.math.Vec3;
import org.psml.engine.model.Model;
import org.psml.ui.viewport.ViewOptions;
import org.psml.ui.viewport.Viewport;

/** Takes pictures with the studio's own 3D view. It needs a display, which may be virtual. */
final class GalleryCamera implements AutoCloseable {
  /** Pictures are taken this many times too large, and scaled down to smooth their edges. */
  private static final int OVERSIZE = 2;

  private final Viewport viewport;
  private final Stage stage;

  GalleryCamera() {
    Platform.startup(() -> {});
    viewport = onScreenThread(Viewport::new);
    stage = onScreenThread(Stage::new);
    run(
        () -> {
          viewport.node().setManaged(false);
          Application.setUserAgentStylesheet(new PrimerLight().getUserAgentStylesheet());
          stage.setScene(new Scene(new Group(viewport.node()), 16, 16));
          stage.show();
        });
  }

  /** Shows a model, and waits for its meshes. */
  void show(Model model, Consumer<ViewOptions> settings) throws InterruptedException {
    run(
        () -> {
          viewport.reset();
          settings.accept(viewport.options());
          viewport.show(model);
        });
    while (onScreenThread(() -> viewport.busy().get() || !model.equals(viewport.shown()))) {
      Thread.sleep(50);
    }
  }

  /** What an eye sees, with a vertical field of view in degrees. */
  BufferedImage take(Vec3 eye, Vec3 target, double angle, int width, int height) {
    Image picture =
        onScreenThread(
            () -> {
              Region view = viewport.node();
              view.applyCss();
              view.resize(OVERSIZE * width, OVERSIZE * height);
              view.layout();
              double toolbars =
                  view.getHeight() - view.lookup("#view").getLayoutBounds().getHeight();
              view.resize(OVERSIZE * width, OVERSIZE * height + toolbars);
              view.layout();
              viewport.lookFrom(eye, target, angle);
              return viewport.picture();
            });
    BufferedImage large =
        new BufferedImage(
            (int) picture.getWidth(), (int) picture.getHeight(), BufferedImage.TYPE_INT_RGB);
    int[] pixels = ((DataBufferInt) large.getRaster().getDataBuffer()).getData();
    picture
        .getPixelReader()
        .getPixels(
            0,
            0,
            large.getWidth(),
            large.getHeight(),
            PixelFormat.getIntArgbInstance(),
            pixels,
            0,
            large.getWidth());
    BufferedImage small = new BufferedImage(width, height, BufferedImage.TYPE_INT_RGB);
    Graphics2D pen = small.createGraphics();
    pen.setRenderingHint(
        RenderingHints.KEY_INTERPOLATION, RenderingHints.VALUE_INTERPOLATION_BILINEAR);
    pen.drawImage(large, 0, 0, width, height, null);
    pen.dispose();
    return small;
  }

  private static void run(Runnable work) {
    CompletableFuture.runAsync(work, Platform::runLater).join();
  }

  private static <T> T onScreenThread(Supplier<T> work) {
    return CompletableFuture.supplyAsync(work, Platform::runLater).join();
  }

  @Override
  public void close() {
    run(viewport::close);
    Platform.exit();
  }
}
