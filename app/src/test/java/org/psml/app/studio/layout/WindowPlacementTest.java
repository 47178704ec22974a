package org.psml.app.studio.layout;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import javafx.geometry.Rectangle2D;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.psml.app.studio.settings.Settings;
import org.psml.app.studio.settings.UserFolders;

class WindowPlacementTest {
  private static final Rectangle2D LAPTOP = new Rectangle2D(0, 0, 1366, 740);
  private static final Rectangle2D BESIDE = new Rectangle2D(1366, -200, 2560, 1440);

  @TempDir Path folder;

  private Settings saved(double x, double y, double width, double height) {
    Settings settings = new Settings(new UserFolders(folder, folder));
    settings.set("window.x", x);
    settings.set("window.y", y);
    settings.set("window.width", width);
    settings.set("window.height", height);
    return settings;
  }

  @Test
  void aPlaceOnASecondScreenIsKeptOnlyWhileThatScreenIsThere() {
    Settings settings = saved(1500, -100, 2000, 1200);
    assertThat(WindowPlacement.placeOn(List.of(LAPTOP, BESIDE), settings))
        .isEqualTo(new Rectangle2D(1500, -100, 2000, 1200));
    assertThat(LAPTOP.contains(WindowPlacement.placeOn(List.of(LAPTOP), settings))).isTrue();
  }

  @Test
  void anySavedPlaceEndsUpWholeOnTheScreen() {
    Random random = new Random(1);
    for (int i = 0; i < 1000; i++) {
      Settings settings =
          saved(
              random.nextInt(-3000, 3000),
              random.nextInt(-2000, 2000),
              random.nextInt(3000),
              random.nextInt(2000));
      Rectangle2D place = WindowPlacement.placeOn(List.of(LAPTOP), settings);
      assertThat(LAPTOP.contains(place)).as("%s", place).isTrue();
      assertThat(place.getWidth()).isGreaterThanOrEqualTo(600);
    }
  }

  @Test
  void theShrunkenSizeThatTheFirstReleaseSavedIsNotKept() {
    Settings settings = saved(Double.NaN, Double.NaN, 638, 375);
    assertThat(WindowPlacement.placeOn(List.of(LAPTOP), settings).getWidth()).isGreaterThan(1300);
  }
}
