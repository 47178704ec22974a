package org.psml.ui.viewport.frame;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.psml.engine.base.Cancellation;
import org.psml.engine.geometry.math.Vec3;
import org.psml.engine.model.Colour;
import org.psml.engine.overlay.OverlayPainter;
import org.psml.engine.overlay.ViewOverlay;
import org.psml.engine.render.ProgressiveRender;
import org.psml.engine.render.RenderRequest;
import org.psml.engine.render.view.Camera;
import org.psml.engine.render.view.RenderOptions;
import org.psml.ui.viewport.TestScenes;
import org.psml.ui.viewport.scene.ShownScene;

/** A cube of side 2 about the origin, seen from +z. */
class OverlayPainterTest {
  private static final int SIDE = 100;
  private static final int GREEN = 0x00FF00;

  private final ShownScene cube =
      TestScenes.build(TestScenes.whole("cube :: I(box, {2, 2, 2}) {terminal};"));

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void theModelHidesSurfacesAndPointsBehindItButNoLines(boolean orthographic) {
    Camera camera = new Camera(Vec3.ZERO, 0, 0, 14, Camera.NATURAL, orthographic);
    Vec3 behind = new Vec3(0, 0, -2);
    Vec3 beside = new Vec3(2.5, 0, -2);
    Vec3 before = new Vec3(0, 0, 1);

    ViewOverlay surface = ViewOverlay.NONE.withSurfaces(List.of(triangleAround(behind)));
    assertThat(isGreen(surface, camera, behind)).isFalse();
    assertThat(isGreen(surface, camera, beside)).isTrue();
    assertThat(
            isGreen(ViewOverlay.NONE.withSurfaces(List.of(triangleAround(before))), camera, before))
        .isTrue();

    for (Vec3 at : List.of(behind, beside, before)) {
      ViewOverlay.Vertices one = new ViewOverlay.Vertices(at, new float[3], new int[] {GREEN});
      assertThat(
              isGreen(
                  ViewOverlay.NONE.withPoints(List.of(new ViewOverlay.Points(one, 3))), camera, at))
          .isEqualTo(!at.equals(behind));
    }

    // It starts behind the eye.
    List<Vec3> route = List.of(new Vec3(1, 1, 30), behind, beside);
    ViewOverlay line =
        ViewOverlay.NONE.withLines(
            List.of(new ViewOverlay.Line(route, Colour.of(0, 1, 0), 3, true)));
    assertThat(isGreen(line, camera, new Vec3(0.5, 0, -2))).isTrue();
    assertThat(isGreen(line, camera, new Vec3(0.5, -0.6, -2))).isFalse();
  }

  private static ViewOverlay.Triangles triangleAround(Vec3 middle) {
    float[] corners = {-9, -5, 0, 9, -5, 0, 0, 9, 0};
    return new ViewOverlay.Triangles(
        new ViewOverlay.Vertices(middle, corners, new int[] {GREEN, GREEN, GREEN}));
  }

  private boolean isGreen(ViewOverlay overlay, Camera camera, Vec3 point) {
    RenderRequest request =
        new RenderRequest(cube.scene(), camera, RenderOptions.DEFAULT, SIDE, SIDE, 1);
    ProgressiveRender render = new ProgressiveRender(request);
    render.nextPass(new Cancellation());
    int[] argb = new int[SIDE * SIDE];
    OverlayPainter.paint(overlay, request, render.distances(), argb);
    Vec3 seen = camera.project(point);
    return (argb[SIDE * (int) ((0.5 - seen.y()) * SIDE) + (int) ((0.5 + seen.x()) * SIDE)] & GREEN)
        > 0x8000;
  }
}
