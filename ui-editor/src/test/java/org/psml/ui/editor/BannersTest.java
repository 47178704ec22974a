package org.psml.ui.editor;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.Properties;
import javafx.geometry.Bounds;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.psml.engine.exchange.output.StagedFiles;
import org.psml.ui.editor.document.Document;
import org.psml.ui.editor.document.UnsavedText;

class BannersTest extends EditorWindowCase {
  @ParameterizedTest
  @CsvSource({
    "Keep Mine, // mine1, M.psm.disk.bak, // theirs",
    "Load Theirs, // theirs, M.psm.mine.bak, // mine1"
  })
  void aConflictAsksAndKeepsTheOtherVersionBesideTheFile(
      String answer, String shown, String copy, String kept) {
    open("M.psm", "// mine¦");
    type("1");
    shows("mine1");
    write("M.psm", "// theirs");
    run(documents::syncWithDisk);
    click(".button", answer);
    soon(() -> assertThat(visible(".banner")).isEmpty());
    shows(shown);
    assertThat(folder.resolve(copy)).hasContent(kept);
  }

  @Test
  void aCleanFileReloadsWithTheCaretAtItsText() {
    open("M.psm", "one\ntwo ¦here\nthree\n");
    write("M.psm", "zero\none\ntwo here\nthree!\n");
    run(documents::syncWithDisk);
    shows("zero\none\ntwo ¦here\nthree!");
    assertThat(get(() -> visible(".banner").count())).isZero();
  }

  private Path offer(Document document) throws IOException {
    Path journal = folder.resolve("state/old.unsaved");
    Properties keys = new Properties();
    keys.putAll(
        Map.of(
            "version",
            "1",
            "0.file",
            document.path().toString(),
            "0.base",
            UnsavedText.digest("// saved"),
            "0.text",
            "// lost"));
    StagedFiles.write(journal, out -> keys.store(out, ""));
    run(() -> editor.keepUnsavedTextIn(journal.getParent()));
    soon(() -> assertThat(words("#recovery")).contains("M.psm"));
    return journal;
  }

  @ParameterizedTest
  @CsvSource({"Restore, // lost", "Discard, // saved"})
  void unsavedTextIsOfferedBack(String answer, String shown) throws IOException {
    Path journal = offer(open("M.psm", "// saved"));
    click(".button", answer);
    soon(() -> assertThat(visible(".banner")).isEmpty());
    shows(shown);
    assertThat(journal).doesNotExist();
  }

  @ParameterizedTest
  @CsvSource({
    "Keep Current, // saved1, M.psm.recovered.bak, // lost",
    "Use Recovered, // lost, M.psm.mine.bak, // saved1"
  })
  void restoreAsksBeforeItReplacesTextTypedSinceTheStart(
      String answer, String shown, String copy, String kept) throws IOException {
    offer(open("M.psm", "// saved¦"));
    type("1");
    shows("saved1");
    click(".button", "Restore");
    soon(() -> assertThat(words("#recovery")).contains("other unsaved text"));
    shows("saved1");
    click(".button", answer);
    soon(() -> assertThat(visible(".banner")).isEmpty());
    shows(shown);
    assertThat(folder.resolve(copy)).hasContent(kept);
  }

  @Test
  void theAnswersAreWhollyVisibleInANarrowEditor() throws IOException {
    offer(open("M.psm", "// saved"));
    run(() -> editor.node().setMaxWidth(130));
    soon(
        () ->
            assertThat(visible("#recovery .button"))
                .hasSize(2)
                .allSatisfy(
                    button -> {
                      Bounds box =
                          editor.node().sceneToLocal(button.localToScene(button.getLayoutBounds()));
                      assertThat(box.getWidth()).isGreaterThanOrEqualTo(button.prefWidth(-1));
                      assertThat(box.getMaxX()).isLessThanOrEqualTo(130);
                    }));
  }

  @Test
  void aFileDeletedOutsideShowsAsSuchUntilItIsSavedAgain() throws IOException {
    Document document = open("M.psm", "// saved");
    Files.delete(document.path());
    run(documents::syncWithDisk);
    soon(() -> assertThat(words(".tab")).contains("M.psm (deleted)"));
    click(".button", "Save Again");
    soon(() -> assertThat(words(".tab")).isEqualTo("M.psm"));
    assertThat(document.path()).hasContent("// saved");
  }
}
