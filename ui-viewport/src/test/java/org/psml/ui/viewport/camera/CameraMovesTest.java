package org.psml.ui.viewport.camera;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.psml.engine.geometry.math.Vec3;
import org.psml.engine.render.view.Camera;
import org.psml.engine.render.view.NamedView;

class CameraMovesTest {
  @ParameterizedTest
  @EnumSource(NamedView.class)
  void thePointUnderThePointerStaysThereInAZoomAndFollowsInAPan(NamedView view) {
    Camera camera = view.camera();
    Vec3 point = camera.target().plus(camera.right().times(0.4)).plus(camera.up().times(-0.2));
    Vec3 seen = camera.project(point);

    Vec3 zoomed = CameraMoves.zoomed(camera, 0.3, seen.x(), seen.y()).project(point);
    assertThat(zoomed.x()).isCloseTo(seen.x(), within(1e-12));
    assertThat(zoomed.y()).isCloseTo(seen.y(), within(1e-12));

    Vec3 panned = CameraMoves.panned(camera, 0.1, -0.25).project(point);
    assertThat(panned.x()).isCloseTo(seen.x() + 0.1, within(1e-12));
    assertThat(panned.y()).isCloseTo(seen.y() - 0.25, within(1e-12));
  }

  @Test
  void turningTheHeadLeavesTheEyeWhereItIs() {
    Camera camera = NamedView.CORNER.camera();
    assertThat(CameraMoves.turned(camera, 100, -20).eye().minus(camera.eye()).length())
        .isLessThan(1e-12);
  }
}
