package org.psml.ui.viewport.frame;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.concurrent.BlockingQueue;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.psml.engine.base.Cancellation;
import org.psml.engine.geometry.math.Vec3;
import org.psml.engine.render.RenderRequest;
import org.psml.engine.render.StillPicture;
import org.psml.engine.render.view.Camera;
import org.psml.engine.render.view.NamedView;
import org.psml.engine.render.view.RenderOptions;
import org.psml.ui.viewport.TestScenes;
import org.psml.ui.viewport.scene.SceneRequest;
import org.psml.ui.viewport.scene.ShownScene;
import org.psml.ui.viewport.scene.Target;

class RenderLoopTest implements RenderLoop.Listener {
  private static final int WIDTH = 300;
  private static final int HEIGHT = 200;

  private final BlockingQueue<ViewFrame> frames = new LinkedBlockingQueue<>();
  private final RenderLoop loop = new RenderLoop(false, this);
  private final SceneRequest house = TestScenes.whole(TestScenes.HOUSE);
  private final Camera camera =
      TestScenes.build(house).scene().fit(NamedView.CORNER.camera(), 1.5, null);

  @AfterEach
  void close() {
    loop.close();
  }

  @Test
  void aBurstOfRequestsEndsInTheStillPictureOfTheLast() throws InterruptedException {
    for (int i = 1; i < 20; i++) {
      loop.submit(request(TestScenes.whole("a :: I(box, {%d, 1, 1}) {terminal};".formatted(i))));
    }
    DrawRequest last = request(house);
    loop.submit(last);
    ViewFrame frame =
        await(each -> each.request().equals(last) && each.quality() == ViewFrame.Quality.CONVERGED);
    RenderRequest fresh =
        new RenderRequest(
            TestScenes.build(house).scene(), camera, RenderOptions.DEFAULT, WIDTH, HEIGHT, 1);
    assertThat(frame.pixels().argb)
        .isEqualTo(StillPicture.render(fresh, new Cancellation(), share -> {}));
  }

  @Test
  void aHighlightIsPaintedOverThePictureAtRestAndLeavesNoTrace() throws InterruptedException {
    loop.submit(request(house));
    int[] plain =
        await(each -> each.quality() == ViewFrame.Quality.CONVERGED).pixels().argb.clone();
    loop.highlight(new Target.Named("wing"));
    ViewFrame lit = await(each -> each.highlight() != null);
    assertThat(lit.quality()).isEqualTo(ViewFrame.Quality.CONVERGED);
    assertThat(lit.pixels().argb).isNotEqualTo(plain);
    loop.highlight(null);
    assertThat(await(each -> each.highlight() == null).pixels().argb).isEqualTo(plain);
  }

  @Test
  void aSolidHidesTheStretchOfAnAxisThatLiesInOrBehindIt() throws InterruptedException {
    SceneRequest block = TestScenes.whole("a :: I(box, {1, 8, 1}) {terminal};");
    for (boolean orthographic : new boolean[] {false, true}) {
      Camera front = new Camera(Vec3.ZERO, 0, 0, 5, Camera.NATURAL, orthographic);
      DrawRequest request =
          new DrawRequest(block, front, RenderOptions.DEFAULT.withGrid(true), WIDTH, HEIGHT, 1);
      loop.submit(request);
      WorldAxes axes =
          await(
                  each ->
                      each.request().equals(request) && each.quality() != ViewFrame.Quality.COARSE)
              .axes();
      // In perspective the near face, at 4.5 from the eye, covers more of what lies at 5.
      double edge = orthographic ? 0.5 : 0.5 * 5 / 4.5;
      double shown =
          axes.unhidden().get(0).stream()
              .mapToDouble(line -> line.to().x() - line.from().x())
              .sum();
      assertThat(shown)
          .isCloseTo(2 * axes.gridStep() - edge, within(axes.gridStep() / 12))
          .isPositive();
    }
  }

  @Test
  void aSlowMachineTracesFewerPixelsAndAFastOneAll() {
    AdaptiveQuality quality = new AdaptiveQuality(20);
    IntStream.range(0, 30).forEach(frame -> quality.record(100_000, 50_000_000));
    double scale = quality.scale(1_000_000);
    assertThat(1_000_000 * scale * scale).isBetween(25_000.0, 40_001.0);
    IntStream.range(0, 30).forEach(frame -> quality.record(100_000, 1_000_000));
    assertThat(quality.scale(1_000_000)).isEqualTo(1);
  }

  @Test
  void enlargingInterpolatesBetweenTheMiddlesOfPixels() {
    FrameBuffer large = new FrameBuffer(4, 4);
    Upscaler.enlarge(new int[] {0xFF000000, 0xFF800000, 0xFF000080, 0xFF800080}, 2, 2, large);
    int[] levels = {0, 0x20, 0x60, 0x80};
    for (int i = 0; i < 16; i++) {
      assertThat(large.argb[i]).isEqualTo(0xFF000000 | (levels[i % 4] << 16) | levels[i / 4]);
    }
  }

  private DrawRequest request(SceneRequest scene) {
    return new DrawRequest(scene, camera, RenderOptions.DEFAULT, WIDTH, HEIGHT, 1);
  }

  private ViewFrame await(Predicate<ViewFrame> wanted) throws InterruptedException {
    while (true) {
      ViewFrame frame = frames.poll(60, TimeUnit.SECONDS);
      assertThat(frame).as("a further frame").isNotNull();
      if (wanted.test(frame)) {
        return frame;
      }
    }
  }

  @Override
  public void sceneBuilt(ShownScene shown) {}

  @Override
  public void frameReady(ViewFrame frame) {
    frames.add(frame);
  }

  @Override
  public void failed(DrawRequest request, Throwable cause) {
    throw new AssertionError(cause);
  }
}
