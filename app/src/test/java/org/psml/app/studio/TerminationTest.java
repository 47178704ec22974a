package org.psml.app.studio;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import javafx.scene.input.KeyCode;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.psml.app.Main;

/** A studio in a process of its own, which is told to end as at a logout. */
@EnabledOnOs(OS.LINUX)
class TerminationTest extends StudioCase {
  private Process startStudio(Path log) throws IOException {
    ProcessBuilder builder =
        new ProcessBuilder(
            Path.of(System.getProperty("java.home"), "bin", "java").toString(),
            "-Duser.home=" + folder,
            "-cp",
            System.getProperty("java.class.path"),
            Main.class.getName(),
            main.toString());
    builder.environment().put("XDG_CONFIG_HOME", folder.toString());
    return builder.redirectErrorStream(true).redirectOutput(log.toFile()).start();
  }

  private static String[] journalsIn(Path state) {
    return state.resolve("unsaved").toFile().list((parent, name) -> name.endsWith(".unsaved"));
  }

  @Test
  void itEndsQuietlyAndKeepsItsSettingsAndUnsavedText() throws IOException, InterruptedException {
    Path state = folder.resolve("psml-studio");
    Path log = folder.resolve("studio.log");
    Process studio = startStudio(log);
    try {
      eventually(
          () -> {
            input.pressForAnotherWindow(KeyCode.DIGIT7);
            assertThat(journalsIn(state)).as("the studio has taken a key").isNotEmpty();
          });
      studio.destroy();
      assertThat(studio.waitFor()).isEqualTo(128 + 15);
    } finally {
      studio.destroyForcibly();
    }

    assertThat(log).content().doesNotContain("Exception");
    assertThat(state.resolve("settings.properties")).content().contains("theme=", "inspector=");
    assertThat(journalsIn(state)).hasSize(1);
    assertThat(state.resolve("unsaved").resolve(journalsIn(state)[0]))
        .content()
        .contains("7public class Wall");
    assertThat(Files.readString(main)).isEqualTo(WALL);
  }
}
