package org.psml.ui.viewport.camera;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.junit.jupiter.api.Test;
import org.psml.engine.geometry.math.Vec3;
import org.psml.engine.render.view.Camera;
import org.psml.engine.render.view.NamedView;
import org.psml.ui.viewport.TestScenes;
import org.psml.ui.viewport.scene.ShownScene;

class WalkStartTest {
  /** Floors at heights of 0.3 and 3.3, and a roof. */
  private static final String STOREYS =
      """
      site :: T(0, 3.15, 0) I(box, {10, 6.3, 8}) split(y, {0.3, 2.7, 0.3, 2.7, 0.3})
          {slab, room, slab, room, slab};
      slab :: {terminal};
      room :: void();
      """;

  @Test
  void aWalkStartsAtEyeHeightOnTheNearestFloorUnderACeiling() {
    assertThat(eye(STOREYS, Vec3.ZERO).y()).isCloseTo(1.9, within(1e-9));
    assertThat(eye(STOREYS, new Vec3(0, 5, 0)).y()).isCloseTo(4.9, within(1e-9));
    assertThat(eye(STOREYS, new Vec3(0, 9, 0)).y()).isCloseTo(4.9, within(1e-9));
  }

  @Test
  void withNoFloorItStartsOnTheGroundOutside() {
    Vec3 eye = eye("block :: T(0, 5, 0) I(box, {4, 10, 4}) {terminal};", Vec3.ZERO);
    assertThat(eye.y()).isCloseTo(1.6, within(1e-9));
    assertThat(Math.hypot(eye.x(), eye.z())).isGreaterThan(3);
  }

  private static Vec3 eye(String rules, Vec3 interest) {
    ShownScene shown = TestScenes.build(TestScenes.whole(rules));
    Camera camera = WalkStart.near(interest, shown.scene(), NamedView.CORNER.camera());
    assertThat(camera.pitch()).isZero();
    return camera.eye();
  }
}
