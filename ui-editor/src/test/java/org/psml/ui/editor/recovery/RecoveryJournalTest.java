package org.psml.ui.editor.recovery;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.File;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.psml.engine.project.TextFile;
import org.psml.ui.editor.document.DiskState;
import org.psml.ui.editor.document.Document;
import org.psml.ui.editor.document.Documents;
import org.psml.ui.editor.document.UnsavedText;
import org.testfx.util.WaitForAsyncUtils;

class RecoveryJournalTest {
  private static final String TEXT = "// 🧱 é = \\u0041\n\tunsaved ";

  private final Documents documents = new Documents();
  private final List<String> failures = new CopyOnWriteArrayList<>();
  private @TempDir Path folder;
  private Path state;
  private Path file;

  /** A studio that changes a file, and then waits to be killed. */
  static final class KilledStudio {
    public static void main(String[] args) throws IOException {
      Documents documents = new Documents();
      try (RecoveryJournal journal =
          new RecoveryJournal(Path.of(args[0]), documents, trouble -> System.exit(1))) {
        documents.change(Map.of(Path.of(args[1]), TEXT + journal.recoverableFiles().size()), null);
        System.exit(System.in.read());
      }
    }
  }

  @BeforeEach
  void start() throws IOException {
    state = folder.resolve("state");
    file = Files.writeString(folder.resolve("M.psm"), "saved");
  }

  private RecoveryJournal journal() {
    return new RecoveryJournal(state, documents, failures::add);
  }

  private Path abandonedJournal(String base) throws IOException {
    Path journal = state.resolve("old.unsaved");
    JournalFormat.write(
        List.of(new UnsavedText(file, UnsavedText.digest(base), TEXT, null)), journal);
    return journal;
  }

  private long journals() {
    return Stream.ofNullable(state.toFile().list())
        .flatMap(Stream::of)
        .filter(name -> name.endsWith(".unsaved"))
        .count();
  }

  @Test
  void textIsNotTakenFromAStudioThatRunsAndSurvivesItsKill() throws Exception {
    String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
    Process studio =
        new ProcessBuilder(
                java,
                "-cp",
                System.getProperty("java.class.path"),
                KilledStudio.class.getName(),
                state.toString(),
                file.toString())
            .start();
    try {
      WaitForAsyncUtils.waitFor(60, TimeUnit.SECONDS, () -> journals() == 1);
      try (RecoveryJournal second = journal()) {
        assertThat(second.recoverableFiles()).isEmpty();
      }
    } finally {
      studio.destroyForcibly().waitFor();
    }
    try (RecoveryJournal next = journal()) {
      assertThat(next.recoverableFiles()).containsExactly(file);
      Document restored = next.restore().get(0);
      assertThat(restored.text()).isEqualTo(TEXT + 0);
      assertThat(restored.conflicted().get()).isFalse();
      assertThat(journals()).as("the restored text is kept in its turn").isOne();
    }
    assertThat(file).hasContent("saved");
    assertThat(state).isEmptyDirectory();
  }

  @Test
  void anOfferGoesToOneStudioAndIsMadeAgainIfItIsNotAnswered() throws IOException {
    abandonedJournal("saved");
    try (RecoveryJournal first = journal();
        RecoveryJournal second = journal()) {
      assertThat(first.recoverableFiles()).containsExactly(file);
      assertThat(second.recoverableFiles()).isEmpty();
    }
    try (RecoveryJournal later = journal()) {
      assertThat(later.recoverableFiles()).containsExactly(file);
    }
  }

  @Test
  void textMadeFromAnOlderVersionOfItsFileComesBackAsAConflict() throws IOException {
    abandonedJournal("older");
    try (RecoveryJournal journal = journal()) {
      assertThat(journal.restore().get(0).conflicted().get()).isTrue();
    }
  }

  @Test
  void theTextOfAFileThatIsGoneComesBackAndTextThatIsOnDiskIsNotOffered() throws IOException {
    abandonedJournal("saved");
    Files.delete(file);
    try (RecoveryJournal journal = journal()) {
      journal.restore().get(0).save();
      journal.flush();
      assertThat(journals()).isZero();
    }
    abandonedJournal("saved");
    try (RecoveryJournal journal = journal()) {
      assertThat(journal.recoverableFiles()).isEmpty();
    }
  }

  @ParameterizedTest
  @CsvSource({
    "version=1, version=2, another version",
    "0.text, 0.te, damaged",
    "unsaved, \\u12, damaged"
  })
  void aJournalThatCannotBeReadIsLeftAlone(String old, String now, String reason)
      throws IOException {
    Path left = abandonedJournal("saved");
    Files.writeString(left, Files.readString(left).replace(old, now));
    try (RecoveryJournal journal = journal()) {
      assertThat(journal.recoverableFiles()).isEmpty();
    }
    assertThat(failures).singleElement().asString().contains(reason);
    assertThat(left).exists();
  }

  @Test
  void aFolderThatCannotBeWrittenIsReported() throws Exception {
    Files.createFile(state);
    try (RecoveryJournal journal = journal()) {
      assertThat(journal.recoverableFiles()).isEmpty();
      documents.change(Map.of(file, TEXT), null);
      WaitForAsyncUtils.waitFor(60, TimeUnit.SECONDS, () -> !failures.isEmpty());
    }
    assertThat(failures.get(0)).contains("not safe");
  }

  /** Restores, and returns the journal that a crash right afterwards would leave. */
  private byte[] restoreAndCrash() throws IOException {
    try (RecoveryJournal journal = new RecoveryJournal(state, new Documents(), failures::add)) {
      journal.restore();
      File[] left = state.toFile().listFiles((dir, name) -> name.endsWith(".unsaved"));
      return Files.readAllBytes(left[0].toPath());
    }
  }

  @Test
  void aFileThatReturnsAfterTheRestoreDoesNotReplaceTheRecoveredText() throws IOException {
    abandonedJournal("saved");
    Files.delete(file);
    try (RecoveryJournal journal = journal()) {
      Document restored = journal.restore().get(0);
      Files.writeString(file, "saved");
      documents.syncWithDisk();
      assertThat(restored.text()).isEqualTo(TEXT);
      assertThat(restored.dirty().get()).isTrue();
      assertThat(restored.conflicted().get()).isFalse();
    }
  }

  @Test
  void aConflictOutlastsASecondCrash() throws IOException {
    abandonedJournal("older");
    Files.write(state.resolve("second.unsaved"), restoreAndCrash());
    try (RecoveryJournal journal = journal()) {
      Document restored = journal.restore().get(0);
      assertThatThrownBy(restored::save).hasMessageContaining("another program");
      assertThat(file).hasContent("saved");
    }
  }

  @Test
  void aFileOfNulBytesStopsNeitherTheRestoreNorTheSave() throws IOException {
    Path other = Files.writeString(folder.resolve("N.psm"), "saved");
    String base = UnsavedText.digest("saved");
    JournalFormat.write(
        List.of(new UnsavedText(file, base, TEXT, null), new UnsavedText(other, base, "n", null)),
        state.resolve("old.unsaved"));
    Files.write(file, new byte[5]);
    try (RecoveryJournal journal = journal()) {
      List<Document> restored = journal.restore();
      assertThat(restored).extracting(Document::text).containsExactly(TEXT, "n");
      assertThat(restored.get(0).diskState().get()).isEqualTo(DiskState.DAMAGED);
      restored.get(0).save();
    }
    assertThat(file).usingCharset(UTF_8).hasContent(TEXT);
    assertThat(folder.resolve("M.psm.damaged.bak")).hasBinaryContent(new byte[5]);
  }

  @Test
  void theEncodingOfAFileThatIsGoneComesBackWithItsText() throws IOException {
    Charset japanese = Charset.forName("Shift_JIS");
    TextFile stored = TextFile.decode("// 煉瓦の壁、高さ\r\nh = 1;\r\n".getBytes(japanese));
    JournalFormat.write(
        List.of(
            new UnsavedText(
                file,
                UnsavedText.digest(stored.text()),
                stored.text().replace("= 1", "= 2"),
                stored)),
        state.resolve("old.unsaved"));
    Files.delete(file);
    try (RecoveryJournal journal = journal()) {
      journal.restore().get(0).save();
    }
    assertThat(file).hasBinaryContent("// 煉瓦の壁、高さ\r\nh = 2;\r\n".getBytes(japanese));
  }
}
