package org.psml.ui.editor.document;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class DocumentsTest {
  private final Documents documents = new Documents();
  private @TempDir Path folder;

  private Document open(String name, String text) throws IOException {
    return documents.open(Files.writeString(folder.resolve(name), text));
  }

  @ParameterizedTest
  @CsvSource({
    "UTF-8, false, CRLF",
    "UTF-8, true, LF",
    "UTF-16LE, true, CRLF",
    "UTF-16BE, true, LF",
    "windows-1252, false, CR"
  })
  void aSaveKeepsEncodingAndLineEndsAndLeavesNoOtherFile(
      Charset charset, boolean marked, String ends) throws IOException {
    String end = ends.replace("CR", "\r").replace("LF", "\n");
    String stored = (marked ? "\uFEFF" : "") + "// é" + end;
    Path file = Files.write(folder.resolve("M.psm"), stored.getBytes(charset));
    Document document = documents.open(file);
    documents.typed(document, document.text() + "// ü\n", null);
    document.save();
    assertThat(file).hasBinaryContent((stored + "// ü" + end).getBytes(charset));
    assertThat(folder.toFile().list()).containsExactly("M.psm");
  }

  @Test
  void aSaveReplacesTheFileWholeAndNeverWritesIntoIt() throws IOException {
    Document document = open("M.psm", "old");
    Path sameBytes = Files.createLink(folder.resolve("link"), document.path());
    documents.typed(document, "new", null);
    document.save();
    assertThat(document.path()).hasContent("new");
    assertThat(sameBytes).hasContent("old");
  }

  @Test
  void aSaveDoesNotDestroyAnOutsideEditThatWasNotNoticedYet() throws IOException {
    Document document = open("M.psm", "old");
    documents.typed(document, "mine", null);
    Files.writeString(document.path(), "theirs");
    assertThatThrownBy(document::save).hasMessageContaining("another program");
    assertThat(document.path()).hasContent("theirs");
    assertThat(documents.reconciler().resolve(document, true)).hasContent("theirs");
    document.save();
    assertThat(document.path()).hasContent("mine");
  }

  @Test
  void aFileReplacedByRenameReloadsAndOneThatIsDeletedKeepsItsText() throws IOException {
    Document document = open("M.psm", "old");
    Files.move(
        Files.writeString(folder.resolve("tmp"), "new"),
        document.path(),
        StandardCopyOption.REPLACE_EXISTING);
    documents.syncWithDisk();
    assertThat(document.text()).isEqualTo("new");
    assertThat(document.dirty().get()).isFalse();
    Files.delete(document.path());
    documents.syncWithDisk();
    assertThat(document.dirty().get()).isTrue();
    document.save();
    assertThat(document.path()).hasContent("new");
  }

  @Test
  void undoAndRedoFromOutsideTheCodeGoThroughAllFilesInOrder() throws IOException {
    Document a = open("A.psm", "a");
    Document b = open("B.psm", "b");
    documents.typed(a, "a0", null);
    documents.undoOrRedo(a, true);
    documents.change(Map.of(b.path(), "b1"), "drag");
    documents.change(Map.of(b.path(), "b2"), "drag");
    documents.undoOrRedoAnywhere(true);
    assertThat(a.text() + b.text()).isEqualTo("ab");
    documents.undoOrRedoAnywhere(false);
    assertThat(a.text() + b.text()).isEqualTo("ab2");
  }

  @Test
  void aStepInSeveralFilesWaitsForLaterStepsInAnyOfThem() throws IOException {
    Document a = open("A.psm", "a");
    Document b = open("B.psm", "b");
    documents.change(Map.of(a.path(), "a1", b.path(), "b1"), null);
    documents.typed(b, "b2", null);
    assertThat(documents.blockingDocument(a, true)).contains(b);
    documents.undoOrRedo(b, true);
    assertThat(documents.blockingDocument(a, true)).isEmpty();
    documents.undoOrRedo(a, true);
    assertThat(a.text() + b.text()).isEqualTo("ab");
    documents.undoOrRedo(b, false);
    assertThat(a.text() + b.text()).isEqualTo("a1b1");
  }
}
