package org.psml.app.studio;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** The settings and the journal that the release's studio left behind, when it was killed. */
class ReleasedStateTest extends StudioCase {
  private static final Path RELEASE = Path.of("src/test/resources/org/psml/app/release");

  private void copyState(String name, Path to, Path models) throws IOException {
    String text = Files.readString(RELEASE.resolve("state").resolve(name));
    Files.createDirectories(to.getParent());
    Files.writeString(to, text.replace("@MODELS@", models.toString().replace('\\', '/')));
  }

  @Test
  void theLastModelsTheSettingsAndTheUnsavedTextComeBack() throws IOException {
    Path models = folder.resolve("models");
    try (Stream<Path> files = Files.walk(RELEASE.resolve("models"))) {
      for (Path file : files.toList()) {
        Files.copy(file, models.resolve(RELEASE.resolve("models").relativize(file).toString()));
      }
    }
    copyState("settings.properties", home().state().resolve("settings.properties"), models);
    copyState("journal.unsaved", home().state().resolve("unsaved/left.unsaved"), models);
    open(null);
    Path books = models.resolve("bookcase/Books.psm");
    assertThat(read(bench.projects::recent)).containsExactly(books, models.resolve("Names.psm"));
    assertThat(read(() -> stage.getScene().getWidth())).isEqualTo(1300);
    assertThat(read(() -> bench.layout.sideShown.get())).isTrue();
    assertThat(code().isWrapText()).isFalse();
    input.click(showing(".root", "_Restore"));
    String typed = Files.readString(books) + "// not saved";
    eventually(() -> assertThat(bench.documents.text(books)).isEqualTo(typed));
    dialogs.answer = "Save";
    act(() -> bench.projects.open(models.resolve("Names.psm")));
    assertThat(read(bench.session.seed::get)).isEqualTo(39567);
  }
}
