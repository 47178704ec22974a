package org.psml.ui.editor;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Map;
import java.util.Properties;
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

  @ParameterizedTest
  @CsvSource({"Restore, // lost", "Discard, // saved"})
  void unsavedTextIsOfferedBack(String answer, String shown) throws IOException {
    Document document = open("M.psm", "// saved");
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
    click(".button", answer);
    soon(() -> assertThat(visible(".banner")).isEmpty());
    shows(shown);
    assertThat(journal).doesNotExist();
  }
}
