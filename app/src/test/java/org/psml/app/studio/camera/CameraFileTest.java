package org.psml.app.studio.camera;

import static java.nio.charset.StandardCharsets.UTF_16;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.psml.engine.geometry.math.Vec3;
import org.psml.engine.render.view.Camera;

class CameraFileTest {
  private static final Camera ON_THE_MAP =
      new Camera(new Vec3(5_247_000.123456789, 1e-4, -3), -33.3, 0.1 + 0.2, 12, 32, false);
  private static final Camera PLAN = new Camera(Vec3.ZERO, 0, 90, 5, 32, true);

  @TempDir Path folder;

  @Test
  void camerasComeBackExactlyAndInOrderUnderAnyName() throws IOException {
    CameraFile file = new CameraFile(folder.resolve(CameraFile.NAME));
    file.put("Tür = 門_1", PLAN);
    file.put("Plan", PLAN);
    file.put("Gone", PLAN);
    file.put("Tür = 門_1", ON_THE_MAP);
    file.remove("Gone");
    assertThat(file.read().cameras())
        .containsExactly(Map.entry("Tür = 門_1", ON_THE_MAP), Map.entry("Plan", PLAN));
    assertThat(file.read().faults()).isEmpty();
  }

  @Test
  void aFileSavedByAnotherEditorIsReadAndItsOtherLinesAreKept() throws IOException {
    String text =
        "# mine\r\n Façade= 0, 0, 0\t0 90 5 32 orthographic \r\nflat = 0 0 0 0 0 0 32 perspective\r\n";
    for (Charset charset : List.of(UTF_8, UTF_16, Charset.forName("windows-1252"))) {
      String stored = (charset.equals(UTF_8) ? "\uFEFF" : "") + text;
      CameraFile file =
          new CameraFile(Files.writeString(folder.resolve("cameras"), stored, charset));
      file.put("New", PLAN);
      assertThat(file.read().cameras()).isEqualTo(Map.of("Façade", PLAN, "New", PLAN));
      assertThat(file.read().faults()).containsExactly("named-cameras.txt:3 is not a camera");
      assertThat(Files.readString(file.path(), charset)).startsWith(stored);
    }
  }
}
